using System.Collections.Concurrent;
using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Scoring;
using Judge.Core.Sources;
using Judge.Worker.Building;
using Judge.Worker.Containers;
using Judge.Worker.Languages;

namespace Judge.Worker.Diagnosis;

/// <summary>Proves a toolchain by building and running its starter, which echoes its input.</summary>
internal sealed class ToolchainProbe(Compiler compiler)
{
    private const string Greeting = "Grüße 42\n";
    private const int MemoryMiB = 256;

    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(20);

    /// <summary>For each language, the state of the toolchains in which it last worked.</summary>
    private readonly ConcurrentDictionary<string, string> _provenIn = [];

    /// <summary>Null if it works. Only success is remembered, so a repair takes effect at once.</summary>
    /// <param name="state">From <see cref="InstalledLanguages.ReadState"/>. A proof holds until that changes.</param>
    public async Task<string?> FindFaultAsync(InstalledLanguage language, string state = "")
    {
        if (_provenIn.GetValueOrDefault(language.Info.Id) == state)
            return null;
        var fault = await TryAsync(language, language.Info.Starter);
        if (fault is null)
            _provenIn[language.Info.Id] = state;
        return fault;
    }

    public async Task<string?> TryAsync(
        InstalledLanguage language,
        string echoProgram,
        CancellationToken cancellation = default
    )
    {
        var source = new ProgramSource(
            "echo",
            PackageFiles
                .Empty.With("echo" + language.Info.Extensions[0], Content.FromText(echoProgram))
                // A build from the cache would prove nothing about the compiler.
                .With("unique.txt", Content.FromText($"{Guid.NewGuid()}"))
        );
        try
        {
            using var program = await compiler.BuildAsync(
                source,
                PackageFiles.Empty,
                language,
                CompileLimits.Default,
                isCached: false,
                cancellation
            );
            using var sandbox = program.CreateSandbox(MemoryMiB, mayStartProcesses: false);
            var invocation = program.Invoke([], MemoryMiB, TimeLimit, TimeLimit, 1 << 16);
            var run = await KillRetry.RunAsync(
                _ =>
                {
                    sandbox.Reset();
                    return sandbox.RunAsync(invocation, Content.FromText(Greeting), cancellation);
                },
                cancellation
            );
            return run.ExitCode != 0 ? $"An echo program {run.Account}"
                : run.Output.Excerpt(100) != Greeting
                    ? $"An echo program printed '{run.Output.Excerpt(100)}'."
                : null;
        }
        catch (Exception exception)
            when (exception is CompileErrorException or JudgeFailureException)
        {
            return $"An echo program does not build: {exception.Message}";
        }
    }
}
