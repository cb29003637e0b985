using System.Collections.Concurrent;
using Judge.Core.Jobs;
using Judge.Core.Storage;

namespace Judge.Worker.Queue;

/// <summary>The slots of this process. A job occupies one from the claim of its row until its run has ended.</summary>
internal sealed class WorkerPool(
    WorkerProfile worker,
    Leases leases,
    JobRunner runner,
    ChangeFeed changes,
    TimeProvider time
) : IDisposable
{
    /// <summary>By the lease of the job's row.</summary>
    private readonly ConcurrentDictionary<Guid, Slot> _slots = [];

    /// <summary>Held from counting the free slots to filling one.</summary>
    private readonly SemaphoreSlim _claiming = new(1);
    private volatile bool _isDraining;

    public bool IsJudgingSubmissions =>
        _slots.Values.Any(slot => slot.Job.Priority == Priority.Submission);

    public int JobCount => _slots.Count;

    /// <summary>Submissions start even while background work holds the slots.</summary>
    public bool IsOverfull => JobCount > worker.Slots;

    /// <summary>Claims the next row that fits and reserves a slot for it, or returns null.</summary>
    public async Task<Job?> ClaimAsync()
    {
        await _claiming.WaitAsync();
        try
        {
            var capacity = FreeCapacity.Beside(
                [.. _slots.Values.Select(slot => slot.Job)],
                worker.Slots
            );
            if (_isDraining || capacity.IsNone || await leases.ClaimAsync(capacity) is not { } job)
                return null;
            _slots[job.Lease!.Value] = new Slot(job, time.GetTimestamp());
            return job;
        }
        finally
        {
            _claiming.Release();
        }
    }

    /// <summary>Runs the claimed job, and returns its outcome in a few words.</summary>
    public async Task<string> RunAsync(Guid lease)
    {
        if (!_slots.TryGetValue(lease, out var slot) || !slot.TryTake())
            return "skipped, because it had gone back to the queue";
        try
        {
            return await runner.RunAsync(slot.Job, this, slot.Stop.Token);
        }
        finally
        {
            _slots.TryRemove(lease, out _);
            changes.Wake(Topic.Queue);
        }
    }

    /// <summary>Gives back the jobs that were claimed at least this long ago and have not started.</summary>
    /// <returns>How many there were.</returns>
    public async Task<int> GiveBackUnstartedAsync(TimeSpan age)
    {
        var count = 0;
        foreach (var (lease, slot) in _slots)
        {
            if (time.GetElapsedTime(slot.ClaimedAt) < age || !slot.TryTake())
                continue;
            _slots.TryRemove(lease, out _);
            await leases.GiveBackAsync(slot.Job, TimeSpan.Zero, countsAsAttempt: false);
            count++;
        }
        return count;
    }

    /// <summary>
    /// Takes no more jobs, gives back background work at once, and lets submissions finish for a while.
    /// </summary>
    public async Task DrainAsync(TimeSpan grace, CancellationToken abort)
    {
        _isDraining = true;
        await _claiming.WaitAsync(abort);
        _claiming.Release();
        foreach (var slot in _slots.Values)
            slot.Stop.CancelAfter(slot.Job.Priority == Priority.Submission ? grace : TimeSpan.Zero);
        while (!_slots.IsEmpty)
            await Task.Delay(TimeSpan.FromMilliseconds(20), abort);
    }

    public void Dispose() => _claiming.Dispose();

    private sealed record Slot(Job Job, long ClaimedAt)
    {
        private int _isTaken;

        public CancellationTokenSource Stop { get; } = new();

        /// <summary>True only once, so that a job is either run or given back.</summary>
        public bool TryTake() => Interlocked.Exchange(ref _isTaken, 1) == 0;
    }
}
