namespace Judge.Core.Storage;

/// <summary>
/// Wakes whoever waits for a change. It carries no data, and a wait may end without a change.
/// The waiter then reads the database again, and so also sees what other processes have changed.
/// </summary>
public sealed class ChangeFeed
{
    // Topics share a fixed number of slots, so memory does not grow with their number.
    private readonly Slot[] _slots = [.. Enumerable.Range(0, 1024).Select(_ => new Slot(0))];

    /// <summary>Read it before the data, so that no change falls between the two.</summary>
    public long StampOf(Topic topic) => Volatile.Read(ref SlotOf(topic)).Stamp;

    /// <summary>For passing changes on to other processes.</summary>
    public event Action<Topic>? Notified;

    public void Notify(Topic topic)
    {
        Wake(topic);
        Notified?.Invoke(topic);
    }

    /// <summary>Notifies this process only.</summary>
    public void Wake(Topic topic)
    {
        Slot old;
        lock (_slots)
        {
            old = SlotOf(topic);
            Volatile.Write(ref SlotOf(topic), new Slot(old.Stamp + 1));
        }
        old.Replaced.SetResult();
    }

    /// <summary>
    /// Returns when the topic's stamp is no longer <paramref name="seen"/>, at the timeout, or on
    /// cancellation.
    /// </summary>
    public async Task WaitAsync(
        Topic topic,
        long seen,
        TimeSpan timeout,
        CancellationToken cancellation
    )
    {
        var slot = Volatile.Read(ref SlotOf(topic));
        if (slot.Stamp == seen)
            await slot
                .Replaced.Task.WaitAsync(timeout, cancellation)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>As <see cref="WaitAsync"/>, for a waiter who has read the data through another process.</summary>
    internal Task WaitSinceAsync(
        Topic topic,
        DateTimeOffset readAt,
        TimeSpan timeout,
        CancellationToken cancellation
    ) =>
        Volatile.Read(ref SlotOf(topic)) is var slot && slot.Since < readAt
            ? WaitAsync(topic, slot.Stamp, timeout, cancellation)
            : Task.CompletedTask;

    private ref Slot SlotOf(Topic topic) => ref _slots[(uint)topic.GetHashCode() % _slots.Length];

    private sealed record Slot(long Stamp)
    {
        public DateTimeOffset Since { get; } = TimeProvider.System.GetUtcNow();

        public TaskCompletionSource Replaced { get; } =
            new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
