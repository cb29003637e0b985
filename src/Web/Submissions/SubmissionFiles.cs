using System.IO.Compression;
using System.Text;
using Judge.Core.Catalogue;
using Judge.Core.Sources;
using Judge.Core.Storage;

namespace Judge.Web.Submissions;

internal static class SubmissionFiles
{
    public static void MapSubmissionFiles(this IEndpointRouteBuilder routes)
    {
        var submission = routes
            .MapGroup(Urls.CourseRoute + "/submissions/{id:int}")
            .Needs(AccessLevel.Member);
        submission.MapGet("/source", SendSourceAsync);
        submission.MapGet("/failing-input", SendFailingInputAsync);
    }

    private static async Task<IResult> SendFailingInputAsync(
        int id,
        RequestContext current,
        JudgeDb db,
        ProblemShelf shelf
    )
    {
        var view = await SubmissionView.FindAsync(db, current, id);
        return
            view?.FindOpenHiddenFailure() is { } test
            && shelf.Open(view.Judging.Version).Files.Find($"data/{test.Name}.in") is { } input
            ? Results.File(input.OpenRead(), "application/octet-stream", $"submission-{id}.in")
            : Results.NotFound();
    }

    private static async Task<IResult> SendSourceAsync(
        int id,
        RequestContext current,
        SiteSettings settings
    )
    {
        var found = await current
            .Submissions.Include(submission => submission.Code)
            .SingleOrDefaultAsync(submission => submission.Id == id);
        if (found is null)
            return Results.NotFound();
        return found.Code.OtherFiles is null
            ? Results.File(
                Encoding.UTF8.GetBytes(found.Code.Text),
                "text/plain; charset=utf-8",
                $"submission-{id}{settings.ExtensionOf(found.Language)}"
            )
            : Results.File(Zip(found.Code.ListFiles()), "application/zip", $"submission-{id}.zip");
    }

    private static byte[] Zip(List<SourceFile> files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var file in files)
            {
                using var entry = zip.CreateEntry(file.Path).Open();
                entry.Write(Encoding.UTF8.GetBytes(file.Text));
            }
        }
        return bytes.ToArray();
    }
}
