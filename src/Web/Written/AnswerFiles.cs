using Judge.Core.Storage;
using Judge.Core.Teams;
using Judge.Core.Written;

namespace Judge.Web.Written;

/// <summary>
/// Serves the files of written answers. They come from students, so none may act as a page of the site.
/// </summary>
internal static class AnswerFiles
{
    public static string UrlOf(this Course course, AnswerFile file) =>
        $"{course.Url()}/answer-files/{file.Id}";

    public static void MapAnswerFiles(this IEndpointRouteBuilder routes) =>
        routes
            .MapGet(Urls.CourseRoute + "/answer-files/{id:int}", SendAsync)
            .Needs(AccessLevel.Member);

    public static async Task<List<AnswerFile>> FilesOfAsync(this JudgeDb db, Answer? answer) =>
        answer is null
            ? []
            : await db
                .AnswerFiles.Where(file => file.AnswerId == answer.Id && !file.IsReplaced)
                .OrderBy(file => file.Id)
                .ToListAsync();

    private static async Task<IResult> SendAsync(
        int id,
        RequestContext current,
        JudgeDb db,
        DataFolder data,
        HttpResponse response
    )
    {
        var file = await db
            .AnswerFiles.Include(known => known.Answer)
            .SingleOrDefaultAsync(known => known.Id == id && !known.IsReplaced);
        if (
            current.Outline.Exercises.FirstOrDefault(exercise =>
                exercise.Id == file?.Answer.ExerciseId
            )
                is not { } owner
            || !(await db.FindTeamAsync(owner.SheetId, file!.Answer.UserId)).Exists(
                current.Reach.Includes
            )
        )
            return Results.NotFound();
        response.Headers.ContentSecurityPolicy = SecurityHeaders.InertPolicy;
        response.Headers.CacheControl = "private, no-cache";
        // The page draws a PDF as pictures, so no browser is asked to open it.
        return file.ContentType == AnswerFile.PdfType
            ? Results.File(file.Read(data.SharedBlobs), "application/octet-stream", file.SafeName)
            : Results.File(file.Read(data.SharedBlobs), file.ContentType);
    }
}
