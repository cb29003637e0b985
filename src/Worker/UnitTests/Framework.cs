using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Worker.Containers;
using Judge.Worker.Languages;

namespace Judge.Worker.UnitTests;

/// <summary>A test framework, and how it changes the commands of its language.</summary>
/// <param name="RequiredFile">There exactly if the framework is installed.</param>
internal sealed record Framework(
    string Language,
    string Name,
    string RequiredFile,
    string HowToInstall
)
{
    private const string JarFolder = "/usr/share/java";
    private const string DoctestFolder = "/usr/include/doctest";

    private static readonly string[] XunitLibraries =
    [
        "xunit.abstractions.dll",
        "xunit.assert.dll",
        "xunit.core.dll",
        "xunit.execution.dotnet.dll",
    ];

    /// <summary>With the vintage engine, JUnit 5 also runs tests that were written for JUnit 4.</summary>
    private static readonly string JUnitClassPath = string.Join(
        ':',
        """
        junit-jupiter-api junit-jupiter-engine junit-jupiter-params junit-platform-commons junit-platform-engine
        junit-platform-launcher junit-vintage-engine junit4 hamcrest opentest4j apiguardian-api univocity-parsers
        """.Split([' ', '\n']).Select(name => $"{JarFolder}/{name}.jar")
    );

    public static IReadOnlyList<Framework> All { get; } =
    [
        new("csharp", "xUnit", OwnFile("xunit.core.dll"), "Build Judge again."),
        new("cpp", "doctest", $"{DoctestFolder}/doctest.h", "sudo apt-get install doctest-dev"),
        new(
            "java",
            "JUnit",
            $"{JarFolder}/junit-platform-launcher.jar",
            "sudo apt-get install junit5"
        ),
        new(
            "python3",
            "pytest",
            "/usr/lib/python3/dist-packages/pytest/__init__.py",
            "sudo apt-get install python3-pytest"
        ),
    ];

    public bool IsInstalled => File.Exists(RequiredFile);

    /// <summary>The runner and its libraries, by their paths beside the submission. doctest's is built first.</summary>
    public PackageFiles RunnerFiles(PackageFiles tests)
    {
        Dictionary<string, Content> files = Language switch
        {
            "csharp" => new(
                XunitLibraries
                    .Append("Judge.XunitRunner.dll")
                    .ToDictionary(name => name, name => Content.FromFile(OwnFile(name)))
            )
            {
                ["xunit.cs"] = Content.FromText("global using global::Xunit;"),
            },
            "java" => new()
            {
                ["JUnitRunner.java"] = Content.FromText(Resources.ReadText("JUnitRunner.java")),
            },
            "python3" => new()
            {
                ["pytest_runner.py"] = Content.FromText(Resources.ReadText("pytest_runner.py")),
                ["test_files.txt"] = Content.FromText(string.Join('\n', tests.Paths)),
            },
            _ => [],
        };
        return new PackageFiles(
            files.Select(file => KeyValuePair.Create($".judge/{file.Key}", file.Value))
        );
    }

    /// <summary>The language with commands that build the tests with the submission, and start the runner.</summary>
    public InstalledLanguage Adapt(InstalledLanguage language)
    {
        var (own, toolchain) = (language.Definition, language.Toolchain);
        var (compiler, options) = (own.Compile[0], own.Compile.Skip(1));
        return Language switch
        {
            "csharp" => new(
                own with
                {
                    Compile =
                    [
                        .. own.Compile,
                        "-target:library",
                        .. XunitLibraries.Select(name => $"-r:.judge/{name}"),
                    ],
                    CompilerServer = null,
                    Run =
                    [
                        "{tool}",
                        "exec",
                        "--runtimeconfig",
                        "/program/.judge/main.runtimeconfig.json",
                        "/program/.judge/Judge.XunitRunner.dll",
                    ],
                },
                toolchain
            ),
            "cpp" => new(
                own with
                {
                    Compile =
                    [
                        compiler,
                        ".judge/runner.o",
                        "-Wl,--wrap=main",
                        $"-I{DoctestFolder}",
                        .. options,
                    ],
                },
                toolchain
            ),
            "java" => new(
                own with
                {
                    Compile = [compiler, "-cp", JUnitClassPath, .. options],
                    // JUnit comes first, so that no class of the submission can stand in for one of its own.
                    Run =
                    [
                        .. own.Run.Select(argument =>
                            argument == "/program/.judge"
                                ? $"{JUnitClassPath}:{argument}"
                                : argument
                        ),
                    ],
                    FindEntryPoint = (_, _) => "judge.JUnitRunner",
                },
                toolchain with
                {
                    Mounts = [.. toolchain.Mounts, Mount.Unchanged(JarFolder)],
                }
            ),
            _ => new(own with { FindEntryPoint = (_, _) => ".judge/pytest_runner.py" }, toolchain),
        };
    }

    private static string OwnFile(string name) => Path.Combine(AppContext.BaseDirectory, name);
}
