namespace Judge.Worker.Explaining.Search;

/// <summary>
/// Adds up the processor time of a search's runs. Budgets count this and not the clock, so a busy machine
/// finds what an idle one does.
/// </summary>
internal sealed class WorkMeter(Func<Task> giveWay, CancellationToken cancellation)
{
    /// <summary>What the worker itself spends on a run.</summary>
    private static readonly TimeSpan Overhead = TimeSpan.FromMilliseconds(0.5);

    public TimeSpan Used { get; private set; }
    public CancellationToken Cancellation => cancellation;

    /// <summary>Awaited before each run, so that submissions have the cores first.</summary>
    public Task GiveWayAsync() => giveWay();

    // A program that sleeps must use up its budget too.
    public void Add(TimeSpan cpuTime, TimeSpan wallTime) =>
        Used += Overhead + TimeSpan.FromTicks(Math.Max(cpuTime.Ticks, wallTime.Ticks / 8));
}
