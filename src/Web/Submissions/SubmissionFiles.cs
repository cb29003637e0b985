using System.Text;

namespace Judge.Web.Submissions;

internal static class SubmissionFiles
{
    public static void MapSubmissionFiles(this IEndpointRouteBuilder routes) =>
        routes
            .MapGet(Urls.CourseRoute + "/submissions/{id:int}/source", SendSourceAsync)
            .Needs(AccessLevel.Member);

    private static async Task<IResult> SendSourceAsync(
        int id,
        RequestContext current,
        SiteSettings settings
    ) =>
        await current
            .Submissions.Include(submission => submission.Code)
            .SingleOrDefaultAsync(submission => submission.Id == id)
            is { } found
            ? Results.File(
                Encoding.UTF8.GetBytes(found.Code.Text),
                "text/plain; charset=utf-8",
                $"submission-{id}{settings.ExtensionOf(found.Language)}"
            )
            : Results.NotFound();
}
