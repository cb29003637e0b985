using Judge.Core.Problems;
using Judge.Core.Sources;

namespace Judge.Cli.Commands;

/// <summary>Reads the program that a FILE argument names.</summary>
internal static class SubmittedProgram
{
    public static ProgramSource Read(
        string path,
        string? languageId,
        Problem problem,
        IReadOnlyList<LanguageInfo> languages
    )
    {
        if (!Path.Exists(path))
            throw new UsageException($"There is no file '{path}'. Check its name and folder.");
        var folder = Directory.Exists(path) ? ProgramSource.FromFolder(path) : null;
        var language = Choose(languages, languageId, folder?.Files.Paths ?? [path], path);
        if (!problem.Allows(language))
        {
            var allowed = languages.Where(problem.Allows).Select(other => other.Name);
            throw new UsageException(
                $"{problem.Name} does not take {language.Name}. Use {string.Join(" or ", allowed)}."
            );
        }
        if (folder is not null)
        {
            return folder.Files.Sum(file => file.Value.Length) > problem.Limits.CodeBytes
                ? throw new UsageException(
                    $"The files in '{path}' are larger than the limit of {problem.Limits.CodeBytes >> 10} KiB. "
                        + "Remove those that are not source code."
                )
                : folder with
                {
                    Language = language.Id,
                };
        }

        using var file = File.OpenRead(path);
        var bytes = new byte[SourceText.BytesWorthReading(problem.Limits.CodeBytes)];
        var length = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return ProgramSource.Submission(
            problem,
            language,
            SourceText.Decode(bytes.AsSpan(0, length), problem.Limits.CodeBytes),
            Path.GetFileName(path)
        );
    }

    private static LanguageInfo Choose(
        IReadOnlyList<LanguageInfo> languages,
        string? id,
        IEnumerable<string> fileNames,
        string path
    )
    {
        var chosen = id is null
            ? fileNames
                .Select(name => LanguageInfo.ForFile(languages, name))
                .FirstOrDefault(language => language is not null)
            : languages.FirstOrDefault(language =>
                language.Id.Equals(id, StringComparison.OrdinalIgnoreCase)
            );
        if (chosen is not null)
            return chosen;

        var cause = id is null
            ? $"The name '{path}' belongs to no installed language"
            : $"There is no installed language '{id}'";
        var installed = languages.Select(language => $"{language.Id} ({language.Extensions[0]})");
        throw new UsageException(
            $"{cause}. Use --language with one of: {string.Join(", ", installed)}."
        );
    }
}
