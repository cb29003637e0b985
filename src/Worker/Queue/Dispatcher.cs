using Hangfire;
using Hangfire.AspNetCore;
using Hangfire.Common;
using Hangfire.Server;
using Hangfire.States;
using Judge.Core.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Judge.Worker.Queue;

/// <summary>Claims each row whose turn has come, and has this process's Hangfire server run it as one job.</summary>
internal sealed class Dispatcher(
    WorkerProfile worker,
    WorkerPool pool,
    JobRunner runner,
    ChangeFeed changes,
    JobStorage storage,
    IServiceScopeFactory scopes,
    IBackgroundJobClient hangfire,
    ILogger<Dispatcher> log
) : BackgroundService
{
    /// <summary>Catches rows whose announcement did not arrive, such as those of <c>judge import</c>.</summary>
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(1);

    /// <summary>A Hangfire job that has not started by then counts as lost. The row's lease is longer.</summary>
    private static readonly TimeSpan MaxStartDelay = Leases.Duration / 2;

    /// <summary>Within the 30 s that the host allows for stopping.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(20);

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        var draining = pool.DrainAsync(Grace, cancellationToken);
        log.Stopping(pool.JobCount);
        await draining.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await base.StopAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var server = StartServer();
        while (!stoppingToken.IsCancellationRequested)
        {
            var seen = changes.StampOf(Topic.Queue);
            try
            {
                await DispatchAsync();
            }
            catch (Exception exception)
                when (exception is BackgroundJobClientException || exception.IsOfDatabase())
            {
                log.DatabaseUnavailable(exception.GetBaseException().Message);
            }
            await changes.WaitAsync(Topic.Queue, seen, PollInterval, stoppingToken);
        }
    }

    private async Task DispatchAsync()
    {
        if (await pool.GiveBackUnstartedAsync(MaxStartDelay) is > 0 and var lost)
            log.HangfireJobsLost(lost);
        while (await pool.ClaimAsync() is { Lease: { } lease } job)
        {
            var title = runner.HandlerOf(job).TitleOf(job);
            hangfire.Create<RowJob>(
                row => row.RunAsync(title, lease, null!),
                new EnqueuedState(worker.HangfireQueue)
            );
        }
    }

    // Put together by hand, because the stock server backs off for minutes after a database outage.
    private BackgroundProcessingServer StartServer()
    {
        string[] queues = [worker.HangfireQueue];
        var threads = FreeCapacity.MaxJobs(worker.Slots);
        var filters = JobFilterProviders.Providers;
        var performer = new Hangfire.Server.Worker(
            queues,
            new BackgroundJobPerformer(
                filters,
                new AspNetCoreJobActivator(scopes),
                TaskScheduler.Default
            ),
            new BackgroundJobStateChanger(filters)
        );
        return new BackgroundProcessingServer(
            storage,
            [performer.UseBackgroundPool(threads)],
            new Dictionary<string, object> { ["Queues"] = queues, ["WorkerCount"] = threads },
            new BackgroundProcessingServerOptions
            {
                ServerName = Environment.MachineName,
                RetryDelay = _ => PollInterval,
                ShutdownTimeout = TimeSpan.FromSeconds(3),
            }
        );
    }
}
