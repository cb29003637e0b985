using Judge.Core.Problems;
using Judge.Core.Sources;
using Judge.Core.Submissions;

namespace Judge.Web.Problems;

/// <summary>The files that somebody has chosen in a form, or sent to the API, as a program.</summary>
internal static class ChosenFiles
{
    /// <summary>Whether the sources have to be picked out of them.</summary>
    public static bool AreProject(IReadOnlyList<IFormFile> files) =>
        files is not [var only] || SentFile.HasZipName(only.FileName);

    /// <param name="language">Null to tell it from the files.</param>
    public static async Task<Upload> ReadProjectAsync(
        IReadOnlyList<IFormFile> files,
        Problem problem,
        SiteSettings settings,
        LanguageInfo? language = null
    )
    {
        var sent = new List<SentFile>();
        foreach (var file in files)
            sent.Add(new SentFile(file.FileName, await file.ReadBytesAsync()));
        return Upload.OfProject(problem, settings.Languages, sent, language);
    }
}
