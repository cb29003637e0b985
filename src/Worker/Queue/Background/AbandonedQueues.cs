using Hangfire;
using Hangfire.States;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Worker.Queue.Background;

/// <summary>
/// Each worker has a Hangfire queue of its own. When a worker dies, its rows go to others, but on
/// PostgreSQL its Hangfire jobs would be shown as waiting or running for ever.
/// </summary>
internal sealed class AbandonedQueues(JobStorage storage, IBackgroundJobClient hangfire, JudgeDb db)
{
    public const string Id = "remove-abandoned-queues";

    /// <summary>More than a worker ever holds at once.</summary>
    private const int MaxJobs = 1000;

    [JobDisplayName("Remove the jobs of workers that have gone")]
    public async Task RemoveAsync()
    {
        var monitor = storage.GetMonitoringApi();
        var queues = monitor.Queues().Select(queue => queue.Name).ToList();
        var served = monitor
            .Servers()
            .SelectMany(server => server.Queues)
            .Append(EnqueuedState.DefaultQueue);
        foreach (var queue in queues.Except(served))
        {
            var waiting = monitor.EnqueuedJobs(queue, 0, MaxJobs).Select(job => job.Key);
            var running = monitor.FetchedJobs(queue, 0, MaxJobs).Select(job => job.Key);
            foreach (var id in waiting.Concat(running))
                hangfire.ChangeState(id, new DeletedState { Reason = "Its worker has gone." });
            // Hangfire removes an entry from a queue only when a worker fetches it.
            await db.Database.ExecuteSqlAsync(
                $"DELETE FROM hangfire.jobqueue WHERE queue = {queue}"
            );
        }
    }
}
