using System.Collections.Concurrent;

namespace Judge.Worker.Queue.Background;

/// <summary>
/// Which outbox jobs are under way, and which linked courses need none. A restart forgets it, and then every
/// course is compared once.
/// </summary>
internal sealed class OutboxProgress(TimeProvider time)
{
    /// <summary>The key of the mail job. The other keys are the IDs of linked courses.</summary>
    public const int Mail = 0;

    /// <summary>
    /// A sheet that opens changes grades without leaving a trace, so courses are compared this often.
    /// </summary>
    private static readonly TimeSpan MaxSettledTime = TimeSpan.FromMinutes(15);

    /// <summary>After this, a job that has not run counts as lost.</summary>
    private static readonly TimeSpan MaxQueuedTime = TimeSpan.FromMinutes(2);

    private readonly ConcurrentDictionary<int, DateTimeOffset> _queued = [];
    private readonly ConcurrentDictionary<int, bool> _running = [];
    private readonly ConcurrentDictionary<int, (string State, DateTimeOffset Until)> _settled = [];

    public bool TryQueue(int key)
    {
        var now = time.GetUtcNow();
        if (_running.ContainsKey(key) || now < _queued.GetValueOrDefault(key))
            return false;
        _queued[key] = now + MaxQueuedTime;
        return true;
    }

    /// <summary>
    /// Does nothing if the same work is running. After an exception, the key rests as if it were queued.
    /// </summary>
    public async Task RunAloneAsync(int key, Func<Task> work)
    {
        if (!_running.TryAdd(key, true))
            return;
        try
        {
            await work();
            _queued.TryRemove(key, out _);
        }
        finally
        {
            _running.TryRemove(key, out _);
        }
    }

    public bool IsSettled(int contextId, string state) =>
        _settled.TryGetValue(contextId, out var settled)
        && settled.State == state
        && time.GetUtcNow() < settled.Until;

    public void Settle(int contextId, string state, DateTimeOffset? retryAt) =>
        _settled[contextId] = (state, retryAt ?? time.GetUtcNow() + MaxSettledTime);
}
