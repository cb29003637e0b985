using Judge.Core.Catalogue;
using Judge.Core.Sources;

namespace Judge.Web.Problems;

/// <summary>
/// Opens a file into the editor. The server decodes it, so that it reads the same here as through the API.
/// </summary>
internal static class SourceDecoding
{
    public static void MapSourceDecoding(this IEndpointRouteBuilder routes) =>
        routes.MapPost(Urls.ProblemRoute + "/decode", DecodeAsync).Needs(AccessLevel.Member);

    private static async Task<IResult> DecodeAsync(
        IFormFile file,
        RequestContext current,
        ProblemShelf shelf,
        SiteSettings settings
    )
    {
        if (current.Exercise.Version is not { } version)
            return Results.NotFound();
        try
        {
            var text = SourceText.Decode(
                await file.ReadBytesAsync(),
                shelf.Open(version).Limits.CodeBytes
            );
            return Results.Json(
                new
                {
                    Text = text,
                    Language = LanguageInfo.ForFile(settings.Languages, file.FileName)?.Id,
                }
            );
        }
        catch (SourceRefusedException refusal)
        {
            return Results.UnprocessableEntity(new { Error = refusal.Message });
        }
    }
}
