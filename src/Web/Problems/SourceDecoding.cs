using Judge.Core.Catalogue;
using Judge.Core.Sources;

namespace Judge.Web.Problems;

/// <summary>
/// Opens files into the editor. The server decodes them, so that they read the same here as through the API.
/// </summary>
internal static class SourceDecoding
{
    public static void MapSourceDecoding(this IEndpointRouteBuilder routes) =>
        routes.MapPost(Urls.ProblemRoute + "/decode", DecodeAsync).Needs(AccessLevel.Member);

    private static async Task<IResult> DecodeAsync(
        IFormFileCollection files,
        RequestContext current,
        ProblemShelf shelf,
        SiteSettings settings
    )
    {
        if (current.Exercise.Version is not { } version)
            return Results.NotFound();
        var problem = shelf.Open(version);
        try
        {
            if (!ChosenFiles.AreProject(files))
                return Results.Json(
                    new
                    {
                        Text = SourceText.Decode(
                            await files[0].ReadBytesAsync(),
                            problem.Limits.CodeBytes
                        ),
                        Language = LanguageInfo.ForFile(settings.Languages, files[0].FileName)?.Id,
                    }
                );
            var upload = await ChosenFiles.ReadProjectAsync(files, problem, settings);
            var code = upload.Decode(problem);
            return Results.Json(
                new
                {
                    code.Text,
                    Language = upload.Language.Id,
                    code.FileName,
                    OtherFiles = code.OtherFiles ?? [],
                }
            );
        }
        catch (Exception refusal) when (refusal is SourceRefusedException or RefusedException)
        {
            return Results.UnprocessableEntity(new { Error = refusal.Message });
        }
    }
}
