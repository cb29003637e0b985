using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;

namespace Judge.Core.Sources;

/// <summary>The files of one program: a submission, an example, a checker or a generator.</summary>
/// <param name="Name">For messages: the program's path in its package.</param>
public sealed record ProgramSource(string Name, PackageFiles Files)
{
    /// <summary>The language's id, or null to tell it from the files' extensions.</summary>
    public string? Language { get; init; }

    /// <summary>The file or class to start, where there could be several.</summary>
    public string? EntryPoint { get; init; }

    /// <summary>What a student's single file was called. It tells which of several Java classes to start.</summary>
    internal string? SubmittedFileName { get; init; }

    /// <summary>A student's single file.</summary>
    /// <param name="fileName">
    /// Kept only where the problem has included files or unit tests, which may import it by name, and only
    /// if it is a plain identifier. The name of the problem's starter file goes before it.
    /// </param>
    public static ProgramSource Submission(
        Problem problem,
        LanguageInfo language,
        string text,
        string? fileName = null
    )
    {
        var stem = Path.GetFileNameWithoutExtension(fileName) ?? "";
        var isKept =
            (problem.HasUnitTests || problem.Programs.IncludesFor(language).Any())
            && stem.Length is > 0 and <= 100
            && stem.All(character => char.IsAsciiLetterOrDigit(character) || character == '_');
        var name =
            isKept && problem.StarterNameFor(language) is null
                ? stem + language.Extensions[0]
                : problem.DefaultFileNameFor(language);
        return new("submission", PackageFiles.Empty.With(name, Content.FromText(text)))
        {
            Language = language.Id,
            SubmittedFileName = fileName,
        };
    }

    /// <summary>A student's program of one file or more. Several files keep their names.</summary>
    internal static ProgramSource Submission(
        Problem problem,
        LanguageInfo language,
        string text,
        string? fileName,
        IReadOnlyList<SourceFile>? otherFiles
    ) =>
        otherFiles is null or []
            ? Submission(problem, language, text, fileName)
            : new(
                "submission",
                new PackageFiles(
                    otherFiles
                        .Prepend(new SourceFile(fileName!, text))
                        .Select(file => KeyValuePair.Create(file.Path, Content.FromText(file.Text)))
                )
            )
            {
                Language = language.Id,
                SubmittedFileName = fileName,
            };

    /// <summary>A submission of several files, from a folder.</summary>
    public static ProgramSource FromFolder(string path) =>
        new(
            Path.GetFileName(path),
            ProgramText.Normalise(new DiskTree(Path.GetFullPath(path)).ReadFolder(""), text => text)
        );
}
