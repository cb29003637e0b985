using Judge.Core.Blobs;
using Judge.Core.Problems;
using Judge.Core.Sources;

namespace Judge.Core.Similarity.Checks;

/// <summary>The programs in a problem's package that a comparison needs.</summary>
internal static class ProblemCode
{
    private const int MaxFileBytes = 1 << 20;

    private static readonly string[] GivenFolders =
    [
        "starter",
        "include",
        "attachments",
        "unit_tests",
    ];

    public static List<SourceFile> FilesOf(ExampleSolution solution)
    {
        var files = TextsOf(solution.Program.Files).ToList();
        // Data files lie beside some solutions, and an operator's language has an extension of its own.
        return files.FindAll(file => ProgramText.IsSource(file.Path)) is [_, ..] sources
            ? sources
            : files;
    }

    public static ComparedProgram ProgramOf(
        ExampleSolution solution,
        IReadOnlyList<LanguageInfo> languages
    )
    {
        var files = FilesOf(solution);
        var language = languages.FirstOrDefault(known => known.Id == solution.Program.Language)
            ?? files
                .Select(file => LanguageInfo.ForFile(languages, file.Path))
                .FirstOrDefault(known => known is not null);
        return new ComparedProgram(files, language?.Family) { IsSolution = true };
    }

    /// <summary>What students start from or may download, and the drivers and tests that call their code.</summary>
    public static IEnumerable<ComparedProgram> GivenCode(
        Problem problem,
        IReadOnlyList<LanguageInfo> languages
    )
    {
        foreach (var language in languages)
        {
            yield return new([new SourceFile("starter", language.Starter)], language.Family);
            var files = GivenFolders.SelectMany(folder =>
                TextsOf(
                    problem
                        .Files.Under(folder)
                        .Where(file => ProjectFiles.BelongsTo(language, file.Key))
                )
            );
            yield return new([.. files], language.Family);
        }
    }

    private static IEnumerable<SourceFile> TextsOf(
        IEnumerable<KeyValuePair<string, Content>> files
    ) =>
        files
            .Where(file => file.Value.Length <= MaxFileBytes)
            .Select(file => new SourceFile(file.Key, SourceText.Normalise(file.Value.ReadBytes())))
            .Where(file => !SourceText.IsBinary(file.Text));
}
