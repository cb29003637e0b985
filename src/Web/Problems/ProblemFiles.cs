using Judge.Core.Blobs;
using Judge.Core.Catalogue;
using Judge.Core.Problems;
using Judge.Core.Statements;
using Judge.Core.Storage;
using Microsoft.AspNetCore.StaticFiles;

namespace Judge.Web.Problems;

/// <summary>
/// The files of a problem that a browser may fetch. Each kind has its own lookup, so that an address
/// cannot name an arbitrary file of the package.
/// </summary>
internal static class ProblemFiles
{
    private static readonly FileExtensionContentTypeProvider ContentTypes = new();

    public static string FilesUrlOf(
        this Course course,
        Exercise exercise,
        ProblemVersion version
    ) => $"{course.UrlOf(exercise)}/files/{version.Number}";

    public static void MapProblemFiles(this IEndpointRouteBuilder routes) =>
        routes
            .MapGet(Urls.ProblemRoute + "/files/{number:int}/{kind}/{**path}", SendAsync)
            .Needs(AccessLevel.Member);

    private static async Task<IResult> SendAsync(
        int number,
        string kind,
        string? path,
        RequestContext current,
        JudgeDb db,
        ProblemShelf shelf,
        HttpResponse response
    )
    {
        var exercise = current.Exercise;
        var version = await db.FindVersionAsync(exercise, number);
        if (
            version is null
            || path is null
            || (!current.IsStaff && version.Id != exercise.VersionId)
        )
            return Results.NotFound();
        var problem = shelf.Open(version);
        response.Headers.CacheControl = "private, max-age=600";
        return kind switch
        {
            "statement" => Show(problem.Statements, path, response),
            "editorial" when current.SeesSolutionOf(exercise) => Show(
                problem.Editorials,
                path,
                response
            ),
            "sample" => Download(FindSample(problem, $"sample/{path}"), path),
            "attachments" => Download(problem.Attachments.Find(path), path),
            "data" when current.IsStaff => Download(problem.Files.Find($"data/{path}"), path),
            _ => Results.NotFound(),
        };
    }

    private static Content? FindSample(Problem problem, string path) =>
        problem
            .Samples.Select(sample =>
                path == $"{sample.Name}.in" ? sample.InputDownload
                : path == $"{sample.Name}.ans" ? sample.OutputDownload
                : null
            )
            .FirstOrDefault(file => file is not null);

    private static IResult Download(Content? file, string path) =>
        file is null
            ? Results.NotFound()
            : Results.File(file.OpenRead(), "application/octet-stream", Path.GetFileName(path));

    private static IResult Show(
        IReadOnlyList<Statement> statements,
        string path,
        HttpResponse response
    )
    {
        var image = statements
            .Select(statement =>
                statement.Format == StatementFormat.Pdf && path == $"{statement.Language}.pdf"
                    ? statement.File
                    : statement.Images.Find(path)
            )
            .FirstOrDefault(file => file is not null);
        if (image is null || !ContentTypes.TryGetContentType(path, out var type))
            return Results.NotFound();
        // Browsers' PDF viewers do not start under a stricter policy.
        response.Headers.ContentSecurityPolicy =
            type == "application/pdf" ? "frame-ancestors 'self'" : SecurityHeaders.InertPolicy;
        if (type != "image/svg+xml")
            return Results.File(image.OpenRead(), type);
        using var file = image.OpenRead();
        return Svg.Sanitise(file) is { } drawing ? Results.Text(drawing, type) : Results.NotFound();
    }
}
