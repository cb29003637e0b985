using System.Collections.Concurrent;
using Hangfire.Storage;
using Hangfire.Storage.SQLite;

namespace Judge.Worker.Queue;

/// <summary>
/// Hangfire's SQLite queue can only poll, which costs either delay or idle CPU. With SQLite, jobs are
/// enqueued in the process that runs them, so here a thread sleeps until its queue has one.
/// </summary>
internal sealed class SignalledQueues(SQLiteStorageOptions options) : IPersistentJobQueueProvider
{
    private readonly SQLiteJobQueueProvider _stored = new(options);

    /// <summary>For each queue, the number of jobs that wait in it.</summary>
    private readonly ConcurrentDictionary<string, SemaphoreSlim> _waiting = [];

    public IPersistentJobQueue GetJobQueue(HangfireDbContext connection) =>
        new Queue(_stored.GetJobQueue(connection), name =>
            _waiting.GetOrAdd(name, _ => new SemaphoreSlim(0))
        );

    public IPersistentJobQueueMonitoringApi GetJobQueueMonitoringApi(
        HangfireDbContext connection
    ) => _stored.GetJobQueueMonitoringApi(connection);

    private sealed class Queue(IPersistentJobQueue stored, Func<string, SemaphoreSlim> waitingIn)
        : IPersistentJobQueue
    {
        public void Enqueue(string queue, string jobId)
        {
            stored.Enqueue(queue, jobId);
            waitingIn(queue).Release();
        }

        public IFetchedJob Dequeue(string[] queues, CancellationToken cancellationToken)
        {
            var waiting = waitingIn(queues.Single());
            waiting.Wait(cancellationToken);
            try
            {
                return new FetchedJob(stored.Dequeue(queues, cancellationToken), waiting);
            }
            catch
            {
                waiting.Release();
                throw;
            }
        }
    }

    /// <summary>A job that is disposed without having been removed is in the queue again.</summary>
    private sealed class FetchedJob(IFetchedJob stored, SemaphoreSlim waiting) : IFetchedJob
    {
        private bool _isRemoved;

        public string JobId => stored.JobId;

        public void RemoveFromQueue()
        {
            stored.RemoveFromQueue();
            _isRemoved = true;
        }

        public void Requeue() => stored.Requeue();

        public void Dispose()
        {
            stored.Dispose();
            if (!_isRemoved)
                waiting.Release();
        }
    }
}
