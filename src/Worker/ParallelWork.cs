using Judge.Worker.Containers;

namespace Judge.Worker;

/// <summary>Spreads a step of preparing or verifying over the cores, and reports its progress.</summary>
internal sealed class ParallelWork(
    IProgress<WorkProgress>? progress,
    CancellationToken cancellation
)
{
    public CancellationToken Cancellation => cancellation;

    /// <summary>Awaited before each item, so that more urgent work can have the cores first.</summary>
    public Func<Task> GiveWay { get; init; } = () => Task.CompletedTask;

    public Task<TResult[]> MapAsync<TItem, TResult>(
        string step,
        IReadOnlyList<TItem> items,
        Func<TItem, Task<TResult>> map
    ) => MapAsync(step, items, () => Task.FromResult<IDisposable?>(null), (_, item) => map(item));

    /// <summary>Results come in the order of the items. The first failure ends the step.</summary>
    /// <param name="open">Makes what one core needs for all its items, such as a sandbox.</param>
    public async Task<TResult[]> MapAsync<TLane, TItem, TResult>(
        string step,
        IReadOnlyList<TItem> items,
        Func<Task<TLane>> open,
        Func<TLane, TItem, Task<TResult>> map
    )
        where TLane : IDisposable?
    {
        var results = new TResult[items.Count];
        var (taken, done) = (0, 0);
        if (items.Count > 0)
            progress?.Report(new WorkProgress(step, 0, items.Count));

        async Task WorkAsync(TLane opened)
        {
            using var lane = opened;
            try
            {
                for (int index; (index = Interlocked.Increment(ref taken) - 1) < items.Count; )
                {
                    await GiveWay();
                    results[index] = await map(lane, items[index]);
                    progress?.Report(
                        new WorkProgress(step, Interlocked.Increment(ref done), items.Count)
                    );
                }
            }
            finally
            {
                Interlocked.Add(ref taken, items.Count);
            }
        }

        // Lanes open one after another, so that the first builds a program and the rest find it cached.
        var lanes = new List<Task>();
        try
        {
            while (
                lanes.Count < MachineMemory.DefaultSlots && Volatile.Read(ref taken) < items.Count
            )
                lanes.Add(WorkAsync(await open()));
        }
        finally
        {
            await Task.WhenAll(lanes);
        }
        return results;
    }
}
