using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Scoring;
using Judge.Core.Sources;
using Judge.Supervisor.Protocol;
using Judge.Worker.Containers;
using Judge.Worker.Languages;
using Judge.Worker.UnitTests;

namespace Judge.Worker.Building;

/// <summary>Builds programs, in containers that see no file of any other program.</summary>
internal sealed class Compiler(ContainerHost host, InstalledLanguages languages, FileSetCache cache)
    : IAsyncDisposable
{
    public const string LogFile = "compiler.log";

    private const int ScratchMiB = 256;
    private const int MaxLogBytes = 1 << 18;
    private const long MaxOutputBytes = 8 << 20;

    private readonly PrecompiledHeader _header = new(host, PrecompiledHeader.DefaultCacheFolder);
    private readonly RecentBuilds _recent = new();

    public WarmCompilers Warm { get; } = new(host);

    /// <summary>Builds a solution, with the files that the problem includes and with its unit tests.</summary>
    /// <param name="isCached">For the package's own solutions, which are built again and again.</param>
    /// <exception cref="CompileErrorException" />
    public Task<BuiltProgram> BuildSolutionAsync(
        Problem problem,
        ProgramSource source,
        InstalledLanguage language,
        bool isCached,
        CancellationToken cancellation
    ) =>
        problem.HasUnitTests
            ? new UnitTestBuilder(this, problem, language, isCached, cancellation).BuildAsync(
                source
            )
            : BuildAsync(
                source,
                problem.Programs.IncludesFor(language.Info),
                language,
                CompileLimits.Of(problem),
                isCached,
                cancellation
            );

    /// <summary>Builds one of the package's helper programs, whose failure is the problem's fault.</summary>
    /// <exception cref="JudgeFailureException" />
    public async Task<BuiltProgram> BuildToolAsync(
        Problem problem,
        ProgramSource source,
        CancellationToken cancellation
    )
    {
        var language = languages.Of(source)
            ?? throw new JudgeFailureException(
                $"{source.Name} cannot be run: {languages.ExplainAbsence(source)}."
            );
        var isSolution =
            source == problem.Recipe.Reference
            || source.Name.StartsWith("submissions/", StringComparison.Ordinal);
        var includes = isSolution
            ? problem.Programs.IncludesFor(language.Info)
            : PackageFiles.Empty;
        try
        {
            return await BuildAsync(
                source,
                includes,
                language,
                CompileLimits.Of(problem),
                isCached: true,
                cancellation
            );
        }
        catch (CompileErrorException error)
        {
            throw new JudgeFailureException($"{source.Name} does not compile:\n{error.Message}");
        }
    }

    public async Task<BuiltProgram> BuildAsync(
        ProgramSource source,
        PackageFiles includes,
        InstalledLanguage language,
        CompileLimits limits,
        bool isCached,
        CancellationToken cancellation
    )
    {
        var definition = language.Definition;
        var files = definition.Arrange(source.Files).With(definition.Arrange(includes));
        var sources = files.Paths.Where(definition.IsSource).ToList();
        var main = MainFile.Find(source, sources, files);
        files = files.With(
            definition
                .SupportFiles(files)
                .Select(file =>
                    KeyValuePair.Create($".judge/{file.Key}", Content.FromText(file.Value))
                )
        );
        var command = language.Expand(
            definition.Compile,
            new()
            {
                ["sources"] = AsArguments(sources),
                ["main"] = AsArguments(sources.Where(path => path == main)),
                ["others"] = AsArguments(sources.Where(path => path != main)),
            }
        );

        async Task<PackageFiles> Compile() =>
            await Warm.TryCompileAsync(
                language,
                [.. files.Where(file => definition.IsSource(file.Key))],
                limits,
                cancellation
            )
            ?? await KillRetry.RunAsync(
                _ => CompileAsync(files, command, language, limits, cancellation),
                cancellation
            );
        string[] description =
        [
            "build",
            language.Toolchain.Fingerprint,
            files.ComputeHash(),
            .. command,
            .. definition.CompileEnvironment,
        ];
        var results = await (
            isCached
                ? cache.GetOrAddAsync(description, Compile)
                : _recent.GetOrAddAsync([.. description, $"{limits}"], Compile)
        );
        var built = files.With(
            results.Select(file => KeyValuePair.Create($".judge/{file.Key}", file.Value))
        );
        var entryPoint = (definition.FindEntryPoint is { } find ? find(source, built) : main)
            ?? throw new CompileErrorException(
                "The program has no file to start. Name its main file as the package format asks."
            );
        return new BuiltProgram(host, source.Name, language, built, entryPoint);
    }

    public Task PrecompileHeaderAsync(InstalledLanguage language, CancellationToken cancellation) =>
        _header.MountsAsync(language).WaitAsync(cancellation);

    public async ValueTask DisposeAsync()
    {
        await Warm.DisposeAsync();
        await _header.DisposeAsync();
        _recent.Dispose();
    }

    private async Task<PackageFiles> CompileAsync(
        PackageFiles files,
        List<string> command,
        InstalledLanguage language,
        CompileLimits limits,
        CancellationToken cancellation
    )
    {
        var header = PrecompiledHeader.IsWanted(language, files)
            ? await _header.MountsAsync(language).WaitAsync(cancellation)
            : [];
        var folder = host.Scratch.NewFolder();
        try
        {
            Scratch.Write(folder, files);
            using var sandbox = new Sandbox(
                host,
                new ContainerSpec(
                    [
                        .. language.Toolchain.Mounts,
                        .. header,
                        new Mount(folder, ContainerPaths.Program),
                    ],
                    limits.MemoryMiB,
                    ScratchMiB,
                    MayStartProcesses: true
                )
            );
            var invocation = new Invocation(command, limits.Time, limits.Time, MaxOutputBytes)
            {
                Environment = language.Expand(language.Definition.CompileEnvironment, []),
                OutputIncludesErrors = true,
            };
            var outcome = await sandbox.RunAsync(invocation, Content.Empty, cancellation);
            if (CompileMessages.ReportsKilledPart(outcome))
                throw ContainerException.OutsideKill($"The machine killed a part of {command[0]}.");
            // Warnings must never be what fails a program.
            if (outcome.ExceededOutput && language.Definition.HasGccWarnings)
                outcome = await sandbox.RunAsync(
                    invocation with
                    {
                        Command = [.. command, "-w"],
                    },
                    Content.Empty,
                    cancellation
                );
            if (outcome.ExitCode != 0)
                throw new CompileErrorException(CompileMessages.Explain(outcome, limits));
            var results = await sandbox.CollectResultsAsync(cancellation);
            return language.Definition.HasGccWarnings && outcome.Errors != ""
                ? results.With(
                    LogFile,
                    Content.FromText(ErrorLog.Shorten(outcome.Errors, MaxLogBytes))
                )
                : results;
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>The ./ keeps a name from being read as an option.</summary>
    private static string[] AsArguments(IEnumerable<string> paths) =>
        [.. paths.Select(path => $"./{path}")];
}
