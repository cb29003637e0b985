using System.Text.RegularExpressions;
using Judge.Core.Packages;
using Judge.Core.Sources;

namespace Judge.Worker.Languages;

/// <summary>Chooses the source file that a compiler or interpreter starts from.</summary>
internal static partial class MainFile
{
    private static readonly string[] UsualNames = ["main", "program", "index"];

    /// <summary>
    /// The one that the package names, one with a usual name, one with a main function, or the first.
    /// </summary>
    public static string? Find(ProgramSource program, List<string> sources, PackageFiles files) =>
        sources is [var only]
            ? only
            : sources.Find(path => path == program.EntryPoint)
                ?? sources.Find(path =>
                    UsualNames.Contains(Path.GetFileNameWithoutExtension(path).ToLowerInvariant())
                )
                ?? sources.Find(path =>
                    MainFunction.IsMatch(files[path].Excerpt(PackageLimits.TextBytes))
                )
                ?? sources.FirstOrDefault();

    [GeneratedRegex(
        @"^(\w+ )*main ?(\(|=|::)|\[<EntryPoint>\]",
        RegexOptions.Multiline | RegexOptions.NonBacktracking
    )]
    private static partial Regex MainFunction { get; }
}
