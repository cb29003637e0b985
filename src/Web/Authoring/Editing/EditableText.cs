using Judge.Core.Blobs;
using Judge.Core.Catalogue;
using Judge.Core.Sources;
using Judge.Core.Storage;

namespace Judge.Web.Authoring.Editing;

/// <summary>The files of a package that can be opened in a text area.</summary>
internal static class EditableText
{
    private const int MaxBytes = 256 << 10;

    /// <summary>Null for a file that is binary or too large.</summary>
    public static string? Of(Content? file) =>
        file is { Length: <= MaxBytes }
        && TextDecoding.Decode(file.ReadBytes()) is var text
        && !SourceText.IsBinary(text)
            ? text
            : null;

    public static void MapEditableText(this IEndpointRouteBuilder routes) =>
        routes
            .MapGet(Urls.ProblemRoute + "/versions/{number:int}/text", SendAsync)
            .Needs(AccessLevel.Tutor);

    private static async Task<IResult> SendAsync(
        int number,
        string path,
        RequestContext current,
        JudgeDb db,
        ProblemShelf shelf
    )
    {
        if (await db.FindVersionAsync(current.Exercise, number) is not { } version)
            return Results.NotFound();
        var file = shelf.Open(version).Files.Find(path);
        if (Of(file) is { } text)
            return Results.Json(new { Text = text });
        var reason = file is null
            ? "has not been generated yet. Wait for the verification"
            : $"is binary or larger than {MaxBytes >> 10} KiB. To change it, delete it and upload another";
        return Results.UnprocessableEntity(new { Error = $"{path} {reason}." });
    }
}
