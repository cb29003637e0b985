using System.CommandLine;
using System.Text.Json.Nodes;
using Judge.Cli.Output;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Packages;

namespace Judge.Cli.Site;

internal static class ImportCommand
{
    private static readonly Option<string> CourseSlug = Installation.CourseOption(isRequired: true);
    private static readonly Option<bool> Draft = new("--draft")
    {
        Description = "Hide a contest's sheet from students.",
    };

    public static Command Create()
    {
        var command = new Command(
            "import",
            "Publish a package for practice, or a contest as a sheet. Nothing is verified."
        )
        {
            CommonOptions.Problem,
            CourseSlug,
            Draft,
            CommonOptions.Json,
            CommonOptions.Data,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        using var set = PackageSet.Open(
            BundledProblems.PathOf(parsed.GetRequiredValue(CommonOptions.Problem))
        );
        return await (
            set.IsContest ? ImportContestAsync(parsed, set) : ImportProblemAsync(parsed, set)
        );
    }

    private static async Task<int> ImportProblemAsync(ParseResult parsed, PackageSet set)
    {
        if (parsed.GetValue(Draft))
            throw new UsageException(
                "--draft hides a contest's sheet, but this is one problem. Leave it out."
            );
        using var package = set.OpenPackage(set.RequireSingle());
        var problem = package.ReadProblem();
        await using var site = await Installation.OpenAsync(parsed);
        var course = await site.FindCourseAsync(parsed.GetRequiredValue(CourseSlug));
        var exercise = await site.Get<ExerciseOperations>()
            .ImportAsync(Actor.CommandLine(course), Slug.From(package.Name), problem);
        Warn(problem.Warnings);
        if (parsed.GetValue(CommonOptions.Json))
            JsonOutput.Write(
                new JsonObject
                {
                    ["course"] = course.Slug,
                    ["problem"] = exercise.Slug,
                    ["version"] = exercise.Version!.Number,
                }
            );
        else
            Announce(course, exercise.Version!);
        return ExitCode.Success;
    }

    private static async Task<int> ImportContestAsync(ParseResult parsed, PackageSet set)
    {
        await using var site = await Installation.OpenAsync(parsed);
        var course = await site.FindCourseAsync(parsed.GetRequiredValue(CourseSlug));
        await Console.Error.WriteLineAsync($"Storing {set.Packages.Count} problems...");
        var (sheet, versions, refused) = await site.Get<ContestOperations>()
            .ImportAsync(Actor.CommandLine(course), set, parsed.GetValue(Draft));
        Warn(set.Warnings);
        foreach (var version in versions)
            Warn(
                (version.Findings?.Warnings ?? []).Select(warning => $"{version.Name}: {warning}")
            );
        foreach (var refusal in refused)
            await Console.Error.WriteLineAsync(Terminal.Printable($"{refusal}"));

        if (parsed.GetValue(CommonOptions.Json))
        {
            JsonOutput.Write(
                new JsonObject
                {
                    ["course"] = course.Slug,
                    ["sheet"] = sheet.Title,
                    ["problems"] = JsonOutput.ArrayOf(versions, version => new JsonObject
                    {
                        ["problem"] = version.Name,
                        ["version"] = version.Number,
                    }),
                    ["refused"] = JsonOutput.ArrayOf(refused, refusal => new JsonObject
                    {
                        ["name"] = refusal.Name,
                        ["error"] = refusal.Reason,
                    }),
                }
            );
        }
        else
        {
            foreach (var version in versions)
                Announce(course, version);
            var hidden = sheet.IsDraft ? ", which is hidden from students" : "";
            Console.WriteLine(Terminal.Printable($"They are on the sheet {sheet.Title}{hidden}."));
        }
        return refused.Count == 0 ? ExitCode.Success : ExitCode.Unusable;
    }

    private static void Warn(IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
            Console.Error.WriteLine($"warning: {Terminal.Printable(warning)}");
    }

    private static void Announce(Course course, ProblemVersion version) =>
        Console.WriteLine(
            $"Published version {version.Number} of {version.Name} at /courses/{course.Slug}/problems/{version.Name}"
        );
}
