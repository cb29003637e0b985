using Judge.Core.Blobs;
using Judge.Core.Packages;

namespace Judge.Core.Sources;

internal static class ProgramText
{
    private static readonly string[] SourceExtensions =
    [
        ".c",
        ".cc",
        ".cpp",
        ".cxx",
        ".c++",
        ".h",
        ".hh",
        ".hpp",
        ".cs",
        ".java",
        ".py",
        ".py3",
        ".rs",
        ".go",
        ".js",
        ".hs",
        ".fs",
        ".kt",
        ".sh",
    ];

    /// <summary>Brings a program's sources into UTF-8 with line feeds. Its data files stay as they are.</summary>
    public static PackageFiles Normalise(PackageFiles files, Func<string, string> edit) =>
        files.With(
            files
                .Where(file => IsSource(file.Key) && file.Value.Length <= PackageLimits.TextBytes)
                .Select(file =>
                    (Path: file.Key, Text: SourceText.Normalise(file.Value.ReadBytes()))
                )
                .Where(file => !SourceText.IsBinary(file.Text))
                .Select(file => KeyValuePair.Create(file.Path, Content.FromText(edit(file.Text))))
        );

    public static bool IsSource(string path) =>
        path is "build" or "run"
        || SourceExtensions.Contains(Path.GetExtension(path).ToLowerInvariant());
}
