using System.Text.RegularExpressions;
using Judge.Core.Packages;
using Judge.Core.Sources;

namespace Judge.Worker.Languages;

/// <summary>Chooses the source file that a compiler or interpreter starts from.</summary>
internal static partial class MainFile
{
    /// <summary>
    /// The one that the package names, one with a usual name or a main function, or the first. A driver that
    /// the problem includes goes before the submitted files.
    /// </summary>
    public static string? Find(ProgramSource program, List<string> sources, PackageFiles files)
    {
        if (sources is [var only])
            return only;
        return sources.Find(path => path == program.EntryPoint)
            ?? sources
                .Where(path =>
                    HasUsualName(path)
                    || MainFunction.IsMatch(files[path].Excerpt(PackageLimits.TextBytes))
                )
                .OrderBy(path => (files[path] == program.Files.Find(path), !HasUsualName(path)))
                .FirstOrDefault()
            ?? sources.FirstOrDefault();
    }

    private static bool HasUsualName(string path) =>
        Path.GetFileNameWithoutExtension(path).ToLowerInvariant() is "main" or "program" or "index";

    [GeneratedRegex(@"^(\w+ )?main ?(\(|=|::)|\[<EntryPoint>\]", RegexOptions.Multiline)]
    private static partial Regex MainFunction { get; }
}
