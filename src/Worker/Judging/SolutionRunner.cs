using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Sources;
using Judge.Supervisor.Protocol;
using Judge.Worker.Building;
using Judge.Worker.Containers;
using Judge.Worker.Languages;

namespace Judge.Worker.Judging;

/// <summary>A solution in its sandbox, under a problem's limits.</summary>
/// <param name="timeLimit">With the language's allowance.</param>
/// <param name="sandbox">One that holds the program already. The runner takes it over.</param>
internal sealed class SolutionRunner(
    Problem problem,
    BuiltProgram program,
    TimeSpan timeLimit,
    Sandbox? sandbox = null
) : IDisposable
{
    private const int SIGSEGV = 11;

    private bool? _mayWriteByteOrderMark;
    private SolutionRunner? _forSecretTests;

    public Sandbox Sandbox { get; } =
        sandbox
        ?? program.CreateSandbox(
            MemoryBeforeAllowance(problem, program.Language.Info),
            mayStartProcesses: false
        );

    /// <summary>The submitted and included files.</summary>
    public PackageFiles Sources => program.Sources;

    public Language Language => program.Language.Definition;

    public TimeSpan TimeLimit => timeLimit;

    /// <summary>The processor core that studies pin it to.</summary>
    public int? Core { get; init; }

    /// <summary>Lets it run on to this multiple of the limit, to see how slow it is. Verdicts stay the same.</summary>
    public double Overrun { get; set; } = 1;

    // Talking to an interactor means waiting for it.
    private TimeSpan WaitingTime =>
        (timeLimit + TimeSpan.FromSeconds(1)) * (problem.IsInteractive ? 2 : 1);

    private long MemoryLimitKiB => (long)problem.MemoryLimitMiBFor(program.Language.Info) << 10;

    /// <summary>
    /// Dropping the mark slows an interaction down, so that is done only where the source suggests one.
    /// </summary>
    private bool MayWriteByteOrderMark =>
        _mayWriteByteOrderMark ??= Sources.Any(file =>
            Language.ByteOrderMarkSigns.Any(file.Value.Excerpt(PackageLimits.TextBytes).Contains)
        );

    /// <summary>The runner of the build that holds the given unit test.</summary>
    public SolutionRunner ForUnitTest(TestCase test)
    {
        if (test.IsSample || program.ForSecretTests is not { } secret)
            return this;
        _forSecretTests ??= new SolutionRunner(problem, secret, timeLimit);
        _forSecretTests.Overrun = Overrun;
        return _forSecretTests;
    }

    /// <summary>Returns the sandbox to a clean state and sets it up for the test.</summary>
    public async Task<Invocation> PrepareAsync(TestCase test, CancellationToken cancellation)
    {
        // Passes must not be able to signal to each other, however faintly.
        Sandbox.Reset(replaceContainer: problem.IsMultiPass);
        var cpuTime = timeLimit * Overrun;
        var wallTime = cpuTime + WaitingTime;
        var invocation = program.Invoke(
            test.Arguments,
            MemoryBeforeAllowance(problem, program.Language.Info),
            cpuTime,
            wallTime,
            problem.Limits.OutputBytes
        ) with
        {
            OutputIncludesErrors = problem.Limits.OutputIncludesErrors,
            Core = Core,
            DropsByteOrderMark = problem.IsInteractive && MayWriteByteOrderMark,
        };
        var files = problem.Files.Under(test.FilesPath);
        return files.Any() || problem.AllowsFileWriting
            ? await Sandbox.InWritableFolderAsync(invocation, files, cancellation)
            : invocation;
    }

    /// <summary>Runs it again if the machine kills it.</summary>
    public Task<RunOutcome> RunAsync(
        TestCase test,
        Content input,
        CancellationToken cancellation
    ) => KillRetry.RunAsync(_ => RunOnceAsync(test, input, cancellation), cancellation);

    /// <summary>For a caller that repeats the whole test after a kill.</summary>
    public async Task<RunOutcome> RunOnceAsync(
        TestCase test,
        Content input,
        CancellationToken cancellation
    ) => await Sandbox.RunAsync(await PrepareAsync(test, cancellation), input, cancellation);

    /// <summary>The verdict of a run that has failed whatever it printed, or null if its output decides.</summary>
    public Verdict? FindFailure(RunOutcome run) =>
        run.Report switch
        {
            _ when run.ExceededOutput => Verdict.OLE,
            { StopReason: StopReason.Memory } or { Signal: SyscallFilters.HugeAllocationSignal } =>
                Verdict.MLE,
            var report when report.PeakMemoryKiB > MemoryLimitKiB => Verdict.MLE,
            // The kernel cannot load such a program, and says so with a segmentation fault.
            { Signal: SIGSEGV } when program.StaticDataBytes >> 10 > MemoryLimitKiB => Verdict.MLE,
            _ when (run.ExitCode != 0 || HasCrashedThread(run)) && ReportsOutOfMemory(run) =>
                Verdict.MLE,
            // The other threads may have waited for the crashed one until the time was up.
            _ when HasCrashedThread(run) => Verdict.RTE,
            { StopReason: StopReason.CpuTime or StopReason.WallTime } => Verdict.TLE,
            var report when report.CpuTime > timeLimit => Verdict.TLE,
            var report when Overrun > 1 && report.WallTime > timeLimit + WaitingTime => Verdict.TLE,
            _ when run.ExitCode != 0 => Verdict.RTE,
            _ => null,
        };

    /// <summary>Also true if the program caught the error, printed it and exited normally.</summary>
    public bool ReportsOutOfMemory(RunOutcome run) =>
        Language.OutOfMemoryMarks.Any(("\n" + run.Errors).Contains);

    public void Dispose()
    {
        _forSecretTests?.Dispose();
        Sandbox.Dispose();
    }

    /// <summary>In a problem without allowances, the runtime's share comes out of the problem's own limit.</summary>
    public static int MemoryBeforeAllowance(Problem problem, LanguageInfo language) =>
        Math.Max(problem.MemoryLimitMiBFor(language) - language.ExtraMemoryMiB, 1);

    private bool HasCrashedThread(RunOutcome run) =>
        Language.CrashedThread?.Value.IsMatch(run.Errors) is true;
}
