using System.Diagnostics;
using System.Text;
using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Supervisor.Protocol;
using Judge.Worker.Building;
using Judge.Worker.Containers;
using Judge.Worker.Languages;

namespace Judge.Worker.Explaining.Search;

/// <param name="ExitCode">Null if it crashed or was stopped.</param>
/// <param name="Output">Cut at <see cref="RepeatedProgram.MaxOutputBytes"/>.</param>
internal sealed record QuickRun(int? ExitCode, string Output, bool WasTooSlow = false);

/// <summary>
/// A program that is run on hundreds of small inputs. A C# program stays in one process for them, under
/// src/RepeatRunner, so its results are only hints until <see cref="RunAloneAsync"/> has repeated them.
/// </summary>
internal sealed class RepeatedProgram(
    BuiltProgram program,
    bool isTool,
    int memoryMiB,
    TimeSpan timeLimit,
    WorkMeter meter
) : IAsyncDisposable
{
    public const int MaxOutputBytes = 1 << 16;
    private const string RunnerName = "Judge.RepeatRunner.dll";

    /// <summary>A program with static variables leaves a copy of itself behind after each run.</summary>
    private const int MaxUses = 500;

    private readonly Sandbox _sandbox = program.CreateSandbox(memoryMiB, mayStartProcesses: isTool);
    private MessageProcess? _runner;

    /// <summary>How often the shared process may still go wrong before every run gets its own.</summary>
    private int _chances = program.Language.Info.Id == LanguageTable.CSharp.Info.Id ? 3 : 0;

    private TimeSpan WallLimit => 4 * timeLimit + TimeSpan.FromSeconds(2);

    /// <param name="files">The program finds them in <see cref="ContainerPaths.Given"/>.</param>
    public async Task<QuickRun> RunAsync(
        IReadOnlyList<string> arguments,
        string input,
        PackageFiles? files = null
    )
    {
        if (_chances == 0)
            return await RunAloneAsync(arguments, input, files);
        await meter.GiveWayAsync();
        if (_runner is { Uses: >= MaxUses })
            await StopRunnerAsync();
        _runner ??= StartRunner();
        Give(_runner.Sandbox, files);
        var clock = Stopwatch.StartNew();
        var reply = await _runner.AskAsync(
            arguments.Prepend(input).Select(text => ("", Encoding.UTF8.GetBytes(text))),
            WallLimit,
            meter.Cancellation
        );
        if (reply is [(_, { Length: 4 } exitCode), (_, { Length: 8 } ticks), var (_, output)])
        {
            meter.Add(
                TimeSpan.FromTicks(Math.Clamp(BitConverter.ToInt64(ticks), 0, clock.Elapsed.Ticks)),
                clock.Elapsed
            );
            return new QuickRun(
                output.Length > MaxOutputBytes ? null : BitConverter.ToInt32(exitCode),
                Content.FromBytes(output).Excerpt(MaxOutputBytes)
            );
        }
        meter.Add(clock.Elapsed < timeLimit ? clock.Elapsed : timeLimit, clock.Elapsed);
        await StopRunnerAsync();
        var alone = await RunAloneAsync(arguments, input, files);
        // It ends its process itself, as with Environment.Exit.
        if (alone.ExitCode is not null)
            _chances--;
        return alone;
    }

    public async Task<QuickRun> RunAloneAsync(
        IReadOnlyList<string> arguments,
        string input,
        PackageFiles? files = null
    )
    {
        await meter.GiveWayAsync();
        var run = await KillRetry.RunAsync(
            _ =>
            {
                _sandbox.Reset();
                Give(_sandbox, files);
                return _sandbox.RunAsync(
                    Invoke(arguments),
                    Content.FromText(input),
                    meter.Cancellation
                );
            },
            meter.Cancellation
        );
        meter.Add(run.Report.CpuTime, run.Report.WallTime);
        return new QuickRun(
            run.ExitCode,
            run.Output.Excerpt(MaxOutputBytes),
            run.Report.StopReason is StopReason.CpuTime or StopReason.WallTime
        );
    }

    /// <summary>Call it when a result did not hold up. The program may not bear sharing a process.</summary>
    public async Task DistrustAsync()
    {
        _chances = 0;
        await StopRunnerAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await StopRunnerAsync();
        _sandbox.Dispose();
    }

    private Invocation Invoke(IReadOnlyList<string> arguments) =>
        program.Invoke(arguments, memoryMiB, timeLimit, WallLimit, MaxOutputBytes);

    private static void Give(Sandbox sandbox, PackageFiles? files)
    {
        foreach (var (name, content) in files ?? PackageFiles.Empty)
            sandbox.Give(name, content);
    }

    private MessageProcess StartRunner()
    {
        var (sandbox, usual) = (
            program.CreateSandbox(memoryMiB, mayStartProcesses: isTool),
            Invoke([])
        );
        var runner = sandbox.Give(
            RunnerName,
            Content.FromFile(Path.Combine(AppContext.BaseDirectory, RunnerName))
        );
        var assembly = usual.Command[^1];
        return new MessageProcess(
            sandbox,
            [
                usual.Command[0],
                "exec",
                "--runtimeconfig",
                Path.ChangeExtension(assembly, "runtimeconfig.json"),
                runner,
                assembly,
                $"{(int)timeLimit.TotalMilliseconds}",
            ],
            [.. usual.Environment, "DOTNET_TieredCompilation=1", "DOTNET_TieredPGO=0"],
            usual.WorkingDirectory
        );
    }

    private async Task StopRunnerAsync()
    {
        if (_runner is not null)
            await _runner.DisposeAsync();
        _runner = null;
    }
}
