using System.Text.RegularExpressions;
using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Sources;
using Judge.Worker.Building;
using Judge.Worker.Languages;

namespace Judge.Worker.Counting;

/// <summary>
/// Builds a copy of a solution that counts how often each of its lines runs. Every such copy writes
/// /results/counts when it ends, or once it has used JUDGE_STOP_AFTER_MS of CPU time; see <see cref="RunCounts"/>.
/// </summary>
/// <param name="plain">The solution as it is built for judging.</param>
internal sealed partial class CountingBuilder(
    Compiler compiler,
    Problem problem,
    ProgramSource source,
    BuiltProgram plain,
    bool isCached
)
{
    public const string NativeRuntime = "judge_counting";

    private static readonly string[] StepCounterFiles =
    [
        "Judge.StepCounter.dll",
        "Mono.Cecil.dll",
        "Mono.Cecil.Rocks.dll",
    ];

    private static readonly string[] JavaRuntime = ["CountingLoader.java", "Steps.java"];

    private static readonly string[] AsmExports =
    [
        "--add-exports=java.base/jdk.internal.org.objectweb.asm=ALL-UNNAMED",
        "--add-exports=java.base/jdk.internal.org.objectweb.asm.tree=ALL-UNNAMED",
    ];

    private Language Own => plain.Language.Definition;

    /// <summary>Null for a language whose steps cannot be counted.</summary>
    /// <exception cref="CompileErrorException" />
    public async Task<BuiltProgram?> BuildAsync(CancellationToken cancellation) =>
        Own.Info.Family switch
        {
            "c" or "cpp" => await RebuildAsync(ForGcov(), PackageFiles.Empty, cancellation),
            "csharp" => await RewriteAssemblyAsync(cancellation),
            "java" => await AddClassLoaderAsync(cancellation),
            "python3" => AddPythonLauncher(),
            _ => null,
        };

    /// <summary>With any optimisation, GCC removes or merges loops before it places the counters.</summary>
    private Language ForGcov() =>
        Own with
        {
            Compile =
            [
                .. Own.Compile,
                "-O0",
                "--coverage",
                "-fprofile-update=single",
                @"-fprofile-exclude-files=^/usr/;\.judge/",
                // Unoptimised C has no definition of a plain inline function.
                .. Own.Info.Family == "c" ? ["-fgnu89-inline"] : Array.Empty<string>(),
                "-x",
                "c",
                $".judge/{NativeRuntime}.c",
            ],
            PrecompileHeader = null,
            Arrange = files => WithoutOptimisePragmas(Own.Arrange(files)),
            SupportFiles = files =>
                new(Own.SupportFiles(files))
                {
                    [$"{NativeRuntime}.c"] = Resources.ReadText("counting.c"),
                },
        };

    private static PackageFiles WithoutOptimisePragmas(PackageFiles files) =>
        files.With(
            from file in files
            where file.Value.Length <= PackageLimits.TextBytes
            let text = file.Value.Excerpt(PackageLimits.TextBytes)
            where OptimisePragma.IsMatch(text)
            select KeyValuePair.Create(file.Key, Content.FromText(OptimisePragma.Replace(text, "")))
        );

    private Task<BuiltProgram> RewriteAssemblyAsync(CancellationToken cancellation) =>
        RebuildAsync(
            Own with
            {
                Compile =
                [
                    "{tool}",
                    "exec",
                    "--runtimeconfig",
                    ".judge/main.runtimeconfig.json",
                    $".judge/{StepCounterFiles[0]}",
                    ".judge/plain.dll",
                    "/results",
                ],
                CompileEnvironment = [.. Own.CompileEnvironment, "DOTNET_TieredCompilation=1"],
                CompilerServer = null,
            },
            new PackageFiles(
                StepCounterFiles.Select(name =>
                    KeyValuePair.Create(
                        $".judge/{name}",
                        Content.FromFile(Path.Combine(AppContext.BaseDirectory, name))
                    )
                )
            ).With(".judge/plain.dll", plain.Files[".judge/main.dll"]),
            cancellation
        );

    private async Task<BuiltProgram> AddClassLoaderAsync(CancellationToken cancellation)
    {
        const string Loader = "judge.CountingLoader";
        using var runtime = await compiler.BuildAsync(
            new ProgramSource(
                Loader,
                new PackageFiles(
                    JavaRuntime.Select(name =>
                        KeyValuePair.Create(name, Content.FromText(Resources.ReadText(name)))
                    )
                )
            )
            {
                EntryPoint = Loader,
            },
            PackageFiles.Empty,
            plain.Language with
            {
                Definition = Own with { Compile = [.. Own.Compile, .. AsmExports] },
            },
            CompileLimits.Default,
            isCached: true,
            cancellation
        );
        var classes = runtime
            .Files.Under(".judge")
            .Select(file => KeyValuePair.Create($".judge/counting/{file.Key}", file.Value));
        var command = Own
            .Run.Skip(1)
            .SelectMany(
                IEnumerable<string> (argument) =>
                    argument switch
                    {
                        "/program/.judge" => ["/program/.judge/counting"],
                        "{entry}" => [Loader, argument],
                        _ => [argument],
                    }
            );
        // Without these, the heap's size would include buffers that are not yet used, and dead objects.
        string[] exactHeap = ["-XX:-UseTLAB", "-XX:MarkSweepDeadRatio=0"];
        return plain.CopyWith(
            new PackageFiles(classes),
            Own with
            {
                Run = [Own.Run[0], .. AsmExports, .. exactHeap, .. command],
            }
        );
    }

    private BuiltProgram AddPythonLauncher()
    {
        const string Launcher = ".judge/judge_counting.py";
        return plain.CopyWith(
            PackageFiles.Empty.With(Launcher, Content.FromText(Resources.ReadText("counting.py"))),
            Own with
            {
                Run = [.. Own.Run.SkipLast(1), $"/program/{Launcher}", Own.Run[^1]],
                // Sets of strings then keep their order, so that counts repeat.
                RunEnvironment = [.. Own.RunEnvironment, "PYTHONHASHSEED=0"],
            }
        );
    }

    private Task<BuiltProgram> RebuildAsync(
        Language definition,
        PackageFiles added,
        CancellationToken cancellation
    ) =>
        compiler.BuildAsync(
            source,
            problem.Programs.IncludesFor(Own.Info).With(added),
            plain.Language with
            {
                Definition = definition,
            },
            CompileLimits.Of(problem),
            isCached,
            cancellation
        );

    [GeneratedRegex(
        @"^[ \t]*#[ \t]*pragma[ \t]+GCC[ \t]+optimize\b[^\n]*",
        RegexOptions.Multiline | RegexOptions.NonBacktracking
    )]
    private static partial Regex OptimisePragma { get; }
}
