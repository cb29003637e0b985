using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Sources;

namespace Judge.Worker.Languages;

/// <summary>The languages that Judge knows: the bundled ones, and those of the operator's file.</summary>
internal static class LanguageTable
{
    public const string FileName = "languages.yaml";

    private const string SystemPath = "PATH=/usr/bin:/bin";

    private static readonly Setting BundledEntries = Setting.Parse(
        FileName,
        Resources.ReadText(FileName)
    );

    public static IReadOnlyList<Language> Bundled { get; } =
        new LanguageReader(BundledEntries, Setting.Absent(FileName)).ReadAll();

    public static Language CSharp => Find("csharp");

    public static Language Cpp => Find("cpp");

    public static Language Python => Find("python3");

    public static Language PyPy => Find("pypy3");

    /// <summary>
    /// For a package's own programs that bring <c>build</c> and <c>run</c> scripts. Never offered to
    /// students.
    /// </summary>
    public static Language Scripts { get; } =
        new()
        {
            Info = new LanguageInfo(
                "shell",
                "Shell scripts",
                [".sh"],
                "cat",
                TimeSpan.Zero,
                ExtraMemoryMiB: 0
            ),
            FindToolchain = () => Toolchain.At("/usr/bin/sh"),
            HowToInstall = "sudo apt-get install dash",
            Compile =
            [
                "{tool}",
                "-ec",
                "cp -R /program/. /results; cd /results; if [ -f build ]; then ./build; fi",
            ],
            CompileEnvironment = [SystemPath],
            // Through the shell, which also starts a script that has no #! line.
            Run =
            [
                "{tool}",
                "-c",
                "cd /program/.judge && exec \"$0\" \"$@\"",
                "/program/.judge/{entry}",
            ],
            RunEnvironment = [SystemPath],
            FindEntryPoint = (source, built) =>
                built.Contains(".judge/run") ? "run"
                : source.Files.Paths is [var only] ? only
                : null,
        };

    public static Language Find(string id) => Bundled.Single(language => language.Info.Id == id);

    /// <summary>The bundled languages, as the data folder's file changes and extends them.</summary>
    /// <exception cref="PackageException">The file has a mistake.</exception>
    public static IReadOnlyList<Language> Load(string dataFolder)
    {
        var path = Path.Combine(dataFolder, FileName);
        if (!File.Exists(path))
            return Bundled;
        var text = PackageFiles
            .Empty.With(FileName, Content.FromFile(path))
            .ReadText(FileName, PackageLimits.YamlBytes);
        return new LanguageReader(BundledEntries, Setting.Parse(path, text))
        {
            DataFolder = dataFolder,
        }.ReadAll();
    }
}
