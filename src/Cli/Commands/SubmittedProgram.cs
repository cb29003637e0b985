using Judge.Core.Problems;
using Judge.Core.Sources;

namespace Judge.Cli.Commands;

/// <summary>Reads the program that FILE arguments name.</summary>
internal static class SubmittedProgram
{
    private const int MaxSentMiB = 7;

    /// <summary>One file or folder, or the sources among several files or in a zip.</summary>
    public static ProgramSource Read(
        string[] paths,
        string? languageId,
        Problem problem,
        IReadOnlyList<LanguageInfo> languages
    )
    {
        if (paths is [var only] && !(SentFile.HasZipName(only) && File.Exists(only)))
            return Read(only, languageId, problem, languages);
        var named = languageId is null ? null : Choose(languages, languageId, [], paths[0]);
        return Decode(
            problem,
            languages,
            new ProjectFiles(problem, languages).Select(ReadAll(paths), named)
        );
    }

    /// <summary>By their paths from the folder that they share.</summary>
    public static List<SentFile> ReadAll(string[] paths)
    {
        if (Array.Find(paths, path => !File.Exists(path)) is { } missing)
            throw new UsageException(
                $"There is no file {missing}. Name your program's source files, or a zip of them."
            );
        if (paths.Sum(path => new FileInfo(path).Length) > MaxSentMiB << 20)
            throw new UsageException(
                $"{string.Join(", ", paths)} is larger than {MaxSentMiB} MiB. Name the source file, "
                    + "not the compiled program."
            );
        var full = Array.ConvertAll(paths, Path.GetFullPath);
        var shared = Directory.GetParent(full[0])!;
        while (
            shared.Parent is { } parent
            && !Array.TrueForAll(full, path =>
                path.StartsWith($"{shared.FullName}/", StringComparison.Ordinal)
            )
        )
            shared = parent;
        return
        [
            .. full.Select(path => new SentFile(
                Path.GetRelativePath(shared.FullName, path),
                File.ReadAllBytes(path)
            )),
        ];
    }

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
        if (folder is not null && folder.Files.Paths.Any(ProjectFiles.IsProjectFile))
        {
            var named = languageId is null ? null : Choose(languages, languageId, [], path);
            return Decode(
                problem,
                languages,
                new ProjectFiles(problem, languages).Select(folder.Files, named)
            );
        }
        var language = Choose(languages, languageId, folder?.Files.Paths ?? [path], path);
        RequireAllowed(problem, languages, language);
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

    private static ProgramSource Decode(
        Problem problem,
        IReadOnlyList<LanguageInfo> languages,
        (LanguageInfo Language, List<SentFile> Files) project
    )
    {
        RequireAllowed(problem, languages, project.Language);
        var files = SourceFiles.Decode(project.Files, problem.Limits.CodeBytes);
        return ProgramSource.Submission(
            problem,
            project.Language,
            files[0].Text,
            files[0].Path,
            files[1..]
        );
    }

    private static void RequireAllowed(
        Problem problem,
        IReadOnlyList<LanguageInfo> languages,
        LanguageInfo language
    )
    {
        if (!problem.Allows(language))
        {
            var allowed = languages.Where(problem.Allows).Select(other => other.Name);
            throw new UsageException(
                $"{problem.Name} does not take {language.Name}. Use {string.Join(" or ", allowed)}."
            );
        }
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
