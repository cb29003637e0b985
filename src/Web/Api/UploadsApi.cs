using Judge.Core.Packages;
using Judge.Core.Rosters;

namespace Judge.Web.Api;

/// <summary>Takes a tutor's files: packages and rosters.</summary>
internal static class UploadsApi
{
    private const string Multipart = "multipart/form-data";
    private const string HowToSend =
        "Send it in the multipart field `file`, as `curl -F file=@NAME` does.";

    public static void Map(RouteGroupBuilder course)
    {
        course
            .MapPost("/problems", PublishAsync)
            .Needs(AccessLevel.Tutor)
            .WithMetadata(new UploadLimitAttribute(2048))
            .Accepts<PackageForm>(Multipart)
            .WithName("publishPackage")
            .WithSummary(
                "Publishes a zipped package at once, unverified, as a new problem or the next version of one."
            );
        course
            .MapPost("/roster", ImportRosterAsync)
            .Needs(AccessLevel.Tutor)
            .Accepts<RosterForm>(Multipart)
            .WithName("importRoster")
            .WithSummary("Imports a class list. Rows with a tutor's role need `staff=true`.");
    }

    private static async Task<PublishedProblem> PublishAsync(
        HttpRequest request,
        RequestContext current,
        ExerciseOperations exercises
    )
    {
        var form = new Posted(await request.ReadFormOrRefuseAsync(HowToSend));
        var file = form.File("file")
            ?? throw new RefusedException($"The package is missing. {HowToSend}");
        var points = form.OptionalNumber("points", "`points`", 0, PointRules.MaxPoints);
        var sheet = form["sheet"] == "" ? null : current.FindSheet(form.Id("sheet") ?? 0);
        try
        {
            return await file.WithPathAsync(async path =>
            {
                using var set = PackageSet.Open(path, Path.GetFileName(file.FileName));
                using var package = set.OpenPackage(set.RequireSingle());
                var (problem, slug) = (
                    package.ReadProblem(),
                    form.OptionalText("slug", "`slug`") ?? Slug.From(package.Name)
                );
                var exercise = await exercises.ImportAsync(
                    current.Actor,
                    slug,
                    problem,
                    new Placement(sheet ?? current.Outline.Find(slug)?.Sheet, points)
                );
                return new PublishedProblem(
                    exercise.Slug,
                    exercise.Version!.Number,
                    problem.Warnings
                );
            });
        }
        catch (PackageException fault)
        {
            throw new RefusedException(fault.Message);
        }
    }

    private static async Task<ImportedRoster> ImportRosterAsync(
        HttpRequest request,
        RequestContext current,
        MemberOperations members
    )
    {
        var form = new Posted(await request.ReadFormOrRefuseAsync(HowToSend));
        var roster = RosterReader.Read(
            await (
                form.File("file")
                ?? throw new RefusedException($"The class list is missing. {HowToSend}")
            ).ReadBytesAsync()
        );
        if (roster.Students.Count == 0)
            throw new RefusedException(string.Join(' ', roster.Problems));
        if (form["staff"] != "true" && roster.Students.Any(person => person.Role != Role.Student))
            throw new RefusedException(
                "The list names lecturers or assistants. Send `staff=true` to give them those roles."
            );
        await members.ImportRosterAsync(current.Actor, roster.Students);
        return new ImportedRoster(
            roster.Students.Count,
            roster.Problems,
            [.. roster.IgnoredColumns]
        );
    }

    private sealed record PackageForm(
        IFormFile File,
        string? Slug = null,
        int? Sheet = null,
        decimal? Points = null
    );

    private sealed record RosterForm(IFormFile File, bool Staff = false);

    private sealed record PublishedProblem(
        string Slug,
        int Version,
        IReadOnlyList<string> Warnings
    );

    private sealed record ImportedRoster(
        int Imported,
        IReadOnlyList<string> Problems,
        IReadOnlyList<string> IgnoredColumns
    );
}
