using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Worker.Containers;

namespace Judge.Worker.Judging;

/// <summary>
/// Keeps load from causing a TLE. Other programs raise a program's CPU time through shared caches
/// and cores, and can delay it until the wall-clock limit. Such a test is run again with a higher
/// limit. If it then misses the real limit only narrowly, it runs a last time while no other test does.
/// </summary>
/// <param name="timeLimit">With the language's allowance.</param>
internal sealed class TimeoutRetry(RunGate gate, TimeSpan timeLimit, CancellationToken cancellation)
{
    /// <summary>A program that needs more than this multiple of the limit is too slow, load or not.</summary>
    private const double Overrun = 1.5;

    /// <summary>After this many confirmed timeouts, a submission's tests are no longer repeated.</summary>
    private const int MaxConfirmations = 3;

    /// <summary>The cores that may be busy beside the program on a machine that counts as idle.</summary>
    private const double IdleCores = 0.25;

    private int _confirmations;

    /// <param name="run">Runs the test, stopping it at the given multiple of the limit.</param>
    public async Task<TestOutcome> RunAsync(Func<double, Task<TestOutcome>> run)
    {
        var (first, isDoubtful) = await EnterAsync(alone: false, () => WatchAsync(run));
        if (!isDoubtful || _confirmations >= MaxConfirmations)
            return first;

        var again = await EnterAsync(alone: false, () => run(Overrun));
        if (again.Result.Verdict == Verdict.TLE && IsClose(again.Result))
            again = await EnterAsync(alone: true, () => run(1));
        // A run that ended past the limit is a timeout, however it ended.
        if (
            again.Result.Verdict != Verdict.TLE
            && again.Result.CpuMs <= timeLimit.TotalMilliseconds
        )
            return again;
        _confirmations++;
        return first;
    }

    /// <summary>
    /// A run that the machine killed is repeated alone, since the other runs may have taken the memory.
    /// </summary>
    private Task<T> EnterAsync<T>(bool alone, Func<Task<T>> run) =>
        KillRetry.RunAsync(
            wasKilled => gate.RunAsync(alone || wasKilled, run, cancellation),
            cancellation
        );

    private async Task<(TestOutcome, bool IsDoubtful)> WatchAsync(
        Func<double, Task<TestOutcome>> run
    )
    {
        using var load = new MachineLoad();
        var outcome = await run(1);
        var test = outcome.Result;
        var isDoubtful =
            test.Verdict == Verdict.TLE
            && (
                test.CpuMs < timeLimit.TotalMilliseconds
                || load.BusyCores is not { } busyCores
                || busyCores >= (double)test.CpuMs / test.WallMs + IdleCores
            );
        return (outcome, isDoubtful);
    }

    // A program that used almost no CPU time in two runs is sleeping or waiting for input.
    private bool IsClose(TestResult test) =>
        test.CpuMs < Overrun * timeLimit.TotalMilliseconds && test.CpuMs > test.WallMs / 20;
}
