using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Supervisor.Protocol;
using Judge.Worker.Building;
using Judge.Worker.Containers;

namespace Judge.Worker.Judging;

/// <summary>A solution in its sandbox, under a problem's limits.</summary>
/// <param name="timeLimit">With the language's allowance.</param>
internal sealed class SolutionRunner(Problem problem, BuiltProgram program, TimeSpan timeLimit)
    : IDisposable
{
    private const int SIGSEGV = 11;

    /// <summary>The system call filter's answer to an allocation larger than the machine.</summary>
    private const int SIGSYS = 31;

    public Sandbox Sandbox { get; } =
        program.CreateSandbox(MemoryBeforeAllowance(problem, program), mayStartProcesses: false);

    /// <summary>The submitted and included files.</summary>
    public PackageFiles Sources => program.Sources;

    public TimeSpan TimeLimit => timeLimit;

    /// <summary>The processor core that studies pin it to.</summary>
    public int? Core { get; init; }

    /// <summary>Lets it run on to this multiple of the limit, to see how slow it is. Verdicts stay the same.</summary>
    public double Overrun { get; set; } = 1;

    // Talking to an interactor means waiting for it.
    private TimeSpan WaitingTime =>
        (timeLimit + TimeSpan.FromSeconds(1)) * (problem.IsInteractive ? 2 : 1);

    private long MemoryLimitKiB => (long)problem.MemoryLimitMiBFor(program.Language.Info) << 10;

    /// <summary>Returns the sandbox to a clean state and sets it up for the test.</summary>
    public async Task<Invocation> PrepareAsync(TestCase test, CancellationToken cancellation)
    {
        // Passes must not be able to signal to each other, however faintly.
        Sandbox.Reset(replaceContainer: problem.IsMultiPass);
        var cpuTime = timeLimit * Overrun;
        var wallTime = cpuTime + WaitingTime;
        var invocation = program.Invoke(
            test.Arguments,
            MemoryBeforeAllowance(problem, program),
            cpuTime,
            wallTime,
            problem.Limits.OutputBytes
        ) with
        {
            OutputIncludesErrors = problem.Limits.OutputIncludesErrors,
            Core = Core,
        };
        var files = problem.Files.Under(test.FilesPath);
        return files.Any() || problem.AllowsFileWriting
            ? await Sandbox.InWritableFolderAsync(invocation, files, cancellation)
            : invocation;
    }

    public async Task<RunOutcome> RunAsync(
        TestCase test,
        Content input,
        CancellationToken cancellation
    ) => await Sandbox.RunAsync(await PrepareAsync(test, cancellation), input, cancellation);

    /// <summary>The verdict of a run that has failed whatever it printed, or null if its output decides.</summary>
    public Verdict? FindFailure(RunOutcome run) =>
        run.Report switch
        {
            _ when run.ExceededOutput => Verdict.OLE,
            { StopReason: StopReason.Memory } or { Signal: SIGSYS } => Verdict.MLE,
            var report when report.PeakMemoryKiB > MemoryLimitKiB => Verdict.MLE,
            // The kernel cannot load such a program, and says so with a segmentation fault.
            { Signal: SIGSEGV } when program.StaticDataBytes >> 10 > MemoryLimitKiB => Verdict.MLE,
            _ when run.ExitCode != 0 && ReportsOutOfMemory(run) => Verdict.MLE,
            { StopReason: StopReason.CpuTime or StopReason.WallTime } => Verdict.TLE,
            var report when report.CpuTime > timeLimit => Verdict.TLE,
            var report when Overrun > 1 && report.WallTime > timeLimit + WaitingTime => Verdict.TLE,
            _ when run.ExitCode != 0 => Verdict.RTE,
            _ => null,
        };

    /// <summary>Also true when only a second thread has died of it, and the program exits as if all were well.</summary>
    public bool ReportsOutOfMemory(RunOutcome run) =>
        program.Language.Definition.OutOfMemoryMarks.Any(("\n" + run.Errors).Contains);

    public void Dispose() => Sandbox.Dispose();

    /// <summary>In a problem without allowances, the runtime's share comes out of the problem's own limit.</summary>
    private static int MemoryBeforeAllowance(Problem problem, BuiltProgram program)
    {
        var language = program.Language.Info;
        return Math.Max(problem.MemoryLimitMiBFor(language) - language.ExtraMemoryMiB, 1);
    }
}
