using Judge.Core.Catalogue;
using Judge.Core.Packages;
using Judge.Core.Storage;
using Microsoft.AspNetCore.Http.Features;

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
        // ZipArchive still writes each entry's trailer synchronously.
        http.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        return Results.Stream(
            body => PackageZip.WriteAsync(shelf.Open(version).Files, body, http.RequestAborted),
            "application/zip",
            $"{version.Name}.zip"
        );
    }
}
