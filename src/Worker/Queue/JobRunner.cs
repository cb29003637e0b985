using System.Diagnostics;
using Judge.Core;
using Judge.Core.Jobs;
using Judge.Core.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Judge.Worker.Queue;

/// <summary>Runs one claimed job, and then stores its result or returns it to the queue.</summary>
internal sealed class JobRunner(
    IServiceProvider services,
    Leases leases,
    DeferredJobs deferred,
    DataFolder data,
    ChangeFeed changes,
    ILogger<JobRunner> log
)
{
    public const int MaxAttempts = 5;

    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(200);

    /// <summary>Each report renders a page, on the cores that judge.</summary>
    private static readonly TimeSpan RushProgressInterval = TimeSpan.FromSeconds(1);

    private static readonly TimeSpan RenewalInterval = Leases.Duration / 5;
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(2);

    public IJobHandler HandlerOf(Job job) =>
        services.GetRequiredKeyedService<IJobHandler>(job.Kind);

    /// <summary>Returns the outcome in a few words. A failure is thrown on after the row has been dealt with.</summary>
    public async Task<string> RunAsync(Job job, WorkerPool pool, CancellationToken stopping)
    {
        var handler = HandlerOf(job);
        var topic = handler.TopicOf(job);
        changes.Notify(topic);
        var clock = Stopwatch.StartNew();
        using var abandon = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        try
        {
            if (job.Attempts <= MaxAttempts && await deferred.TryDeferAsync(job))
            {
                await leases.GiveBackAsync(job, TimeSpan.Zero, countsAsAttempt: false);
                return "left to a worker that has its languages";
            }
            var result =
                job.Attempts > MaxAttempts
                    ? GiveUp(handler, job, "Each time its worker died or stopped responding.")
                    : await WorkAsync(handler, new RunningJob(job, pool, abandon.Token), abandon);
            if (await StoreAsync(job, topic, result, stopping))
            {
                log.JobFinished(job.Kind, job.Id, topic.Kind, topic.Id, clock.ElapsedMilliseconds);
                return result.Summary;
            }
        }
        catch (Exception) when (stopping.IsCancellationRequested)
        {
            await leases.GiveBackAsync(job, TimeSpan.Zero, countsAsAttempt: false);
            return "given back, because the worker stopped";
        }
        catch (Exception) when (abandon.IsCancellationRequested)
        {
            // The lease was lost while it ran.
        }
        catch (Exception exception)
        {
            await HandleFailureAsync(handler, job, exception, stopping);
            throw;
        }
        log.LeaseLost(job.Kind, job.Id);
        return "dropped, because it was withdrawn or went to another worker";
    }

    private async Task HandleFailureAsync(
        IJobHandler handler,
        Job job,
        Exception failure,
        CancellationToken stopping
    )
    {
        log.JobFailed(failure, job.Kind, job.Id, job.Attempts);
        // A full disk surfaces as several exception types, so no failure counts while a disk is full.
        if (
            failure.IsOutage()
            || Outages.IsNearlyFull(data.Path)
            || Outages.IsNearlyFull(Path.GetTempPath())
        )
            await leases.GiveBackAsync(job, RetryPause, countsAsAttempt: false);
        else if (job.Attempts >= MaxAttempts)
            await StoreAsync(
                job,
                handler.TopicOf(job),
                GiveUp(handler, job, failure.Message),
                stopping
            );
        else
            // The pause doubles, so that the attempts outlast an upgrade or a shortage of memory.
            await leases.GiveBackAsync(
                job,
                RetryPause * (1 << (job.Attempts - 1)),
                countsAsAttempt: true
            );
    }

    private JobResult GiveUp(IJobHandler handler, Job job, string cause)
    {
        log.GaveUp(job.Kind, job.Id, cause);
        return handler.GiveUp(job, $"Judge gave up after {MaxAttempts} attempts. {cause}");
    }

    private async Task<JobResult> WorkAsync(
        IJobHandler handler,
        RunningJob running,
        CancellationTokenSource abandon
    )
    {
        using var ticks = new PeriodicTimer(
            running.Job.AreSamplesRun ? RushProgressInterval : ProgressInterval
        );
        var keeping = KeepLeaseAsync(running, handler.TopicOf(running.Job), ticks, abandon);
        try
        {
            return await handler.RunAsync(running);
        }
        finally
        {
            ticks.Dispose();
            await keeping;
        }
    }

    private async Task KeepLeaseAsync(
        RunningJob running,
        Topic topic,
        PeriodicTimer ticks,
        CancellationTokenSource abandon
    )
    {
        var sinceRenewal = Stopwatch.StartNew();
        JobProgress? stored = null;
        while (await ticks.WaitForNextTickAsync())
        {
            var progress = running.Progress;
            var hasAdvanced = !ReferenceEquals(progress, stored);
            if (!hasAdvanced && sinceRenewal.Elapsed < RenewalInterval)
                continue;
            stored = progress;
            sinceRenewal.Restart();
            try
            {
                if (await leases.RenewAsync(running.Job, progress, hasAdvanced ? topic : null))
                    continue;
                await abandon.CancelAsync();
                return;
            }
            catch (Exception exception) when (exception.IsOfDatabase())
            {
                // The work goes on; whether it counts is decided when its result is stored.
                log.DatabaseUnavailable(exception.GetBaseException().Message);
            }
        }
    }

    /// <summary>Keeps trying while the database is unavailable.</summary>
    private async Task<bool> StoreAsync(
        Job job,
        Topic topic,
        JobResult result,
        CancellationToken stopping
    )
    {
        while (true)
        {
            try
            {
                return await leases.FinishAsync(job, db =>
                {
                    db.Announce(topic);
                    return result.StoreAsync(db);
                });
            }
            catch (Exception exception) when (exception.IsOutage())
            {
                log.ResultNotStored(job.Kind, job.Id, exception.GetBaseException().Message);
                await Task.Delay(RetryPause, stopping);
            }
        }
    }
}
