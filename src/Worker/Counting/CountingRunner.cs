using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Scoring;
using Judge.Core.Sources;
using Judge.Supervisor.Protocol;
using Judge.Worker.Building;
using Judge.Worker.Containers;
using Judge.Worker.Judging;

namespace Judge.Worker.Counting;

/// <summary>Runs an instrumented solution in a container of its own, which it takes over.</summary>
internal sealed class CountingRunner(Problem problem, ProgramSource source, BuiltProgram program)
    : IDisposable
{
    public static readonly TimeSpan TimeToFindBusyLine = TimeSpan.FromSeconds(1);

    /// <summary>For saving the counts after the program has been told to stop.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private readonly Dictionary<string, string> _ownFiles = FindOwnFiles(problem, source, program);

    /// <summary>Null if the run leaves no counts, as after a crash.</summary>
    /// <param name="cpuTime">After this it is stopped, and gives its counts so far.</param>
    public async Task<RunCounts?> RunAsync(
        TestCase test,
        Content input,
        TimeSpan cpuTime,
        CancellationToken cancellation
    )
    {
        try
        {
            return await KillRetry.RunAsync(
                _ => RunOnceAsync(test, input, cpuTime, cancellation),
                cancellation
            );
        }
        catch (JudgeFailureException)
        {
            // gcov is missing, or the program has left files that cannot be read.
            return null;
        }
    }

    public void Dispose() => program.Dispose();

    /// <summary>
    /// The submitted path of each file, by the name that its counts have. Java's files are renamed, and known
    /// only by their last part. Files that the problem lays over the submission are not the program's own.
    /// </summary>
    private static Dictionary<string, string> FindOwnFiles(
        Problem problem,
        ProgramSource source,
        BuiltProgram program
    )
    {
        var language = program.Language.Definition;
        var included = language.Arrange(problem.Programs.IncludesFor(language.Info));
        var paths = new Dictionary<string, string>();
        foreach (var file in source.Files)
        {
            var built = language.Arrange(new PackageFiles([file])).Paths[0];
            if (!included.Contains(built))
                paths[language.Info.Family == "java" ? Path.GetFileName(built) : built] = file.Key;
        }
        return paths;
    }

    private async Task<RunCounts?> RunOnceAsync(
        TestCase test,
        Content input,
        TimeSpan cpuTime,
        CancellationToken cancellation
    )
    {
        using var runner = new SolutionRunner(problem, program, cpuTime + Grace);
        var invocation = await runner.PrepareAsync(test, cancellation);
        var run = await runner.Sandbox.RunAsync(
            invocation with
            {
                Environment =
                [
                    .. invocation.Environment,
                    $"JUDGE_STOP_AFTER_MS={(long)cpuTime.TotalMilliseconds}",
                ],
            },
            input,
            cancellation
        );
        if (run.ExitCode != 0)
            return null;

        var saved = await runner.Sandbox.RunAsync(
            Invocation.OfUtility("/usr/bin/cat", $"{ContainerPaths.Results}/counts") with
            {
                OutputBytes = RunCounts.MaxFileBytes,
                WallTime = Grace,
            },
            Content.Empty,
            cancellation
        );
        if (
            saved.ExitCode != 0
            || RunCounts.Parse(saved.Output.Excerpt(RunCounts.MaxFileBytes)) is not { } counts
        )
            return null;

        var lines = Gcov.IsNeededFor(program)
            ? await Gcov.ReadAsync(program, runner.Sandbox, cancellation)
            : counts.Lines;
        var own = lines
            ?.Where(line => _ownFiles.ContainsKey(line.Key.File))
            .ToDictionary(
                line => line.Key with { File = _ownFiles[line.Key.File] },
                line => line.Value
            );
        return own?.Count > 0 ? counts with { Lines = own, CpuTime = run.Report.CpuTime } : null;
    }
}
