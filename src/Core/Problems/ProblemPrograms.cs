using System.Text.RegularExpressions;
using Judge.Core.Packages;
using Judge.Core.Sources;

namespace Judge.Core.Problems;

/// <summary>The programs that come with a problem, with its constants filled in.</summary>
public sealed partial class ProblemPrograms
{
    private bool? _hasDriver;

    internal ProblemPrograms() { }

    /// <summary>All must accept an output. With none, the default comparison decides.</summary>
    public required IReadOnlyList<ProgramSource> Checkers { get; init; }

    public required ProgramSource? Grader { get; init; }

    public required IReadOnlyList<ProgramSource> InputValidators { get; init; }

    public required IReadOnlyList<ExampleSolution> Examples { get; init; }

    internal PackageFiles Includes { get; init; } = PackageFiles.Empty;

    /// <summary>The files that are laid over a submission before it is compiled.</summary>
    public PackageFiles IncludesFor(LanguageInfo language) =>
        Includes.Under(Includes.ContainsFolder(language.Family) ? language.Family : "default");

    /// <summary>Whether an included file starts the program, and calls what the student has written.</summary>
    internal bool HasDriver =>
        _hasDriver ??= Includes.Any(file =>
            ProgramText.IsSource(file.Key)
            && (
                Path.GetFileNameWithoutExtension(file.Key)
                    is "main"
                        or "Main"
                        or "__main__"
                        or "Program"
                || MainFunction().IsMatch(file.Value.Excerpt(1 << 16))
            )
        );

    [GeneratedRegex(@"\b(int|void)\s+[mM]ain\s*\(")]
    private static partial Regex MainFunction();
}
