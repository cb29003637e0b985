using Judge.Core.Catalogue;
using Judge.Core.Packages;
using Judge.Core.Storage;

namespace Judge.Web.Authoring;

internal static class PackageDownload
{
    public static void MapPackageDownload(this IEndpointRouteBuilder routes) =>
        routes
            .MapGet(Urls.ProblemRoute + "/versions/{number:int}/package.zip", SendAsync)
            .Needs(AccessLevel.Tutor);

    private static async Task<IResult> SendAsync(
        int number,
        HttpContext http,
        RequestContext current,
        JudgeDb db,
        ProblemShelf shelf
    )
    {
        if (await db.FindVersionAsync(current.Exercise, number) is not { } version)
            return Results.NotFound();
        return Exports.Downloads.Zip(http, $"{version.Name}.zip", body =>
            PackageZip.WriteAsync(shelf.Open(version).Files, body, http.RequestAborted)
        );
    }
}
