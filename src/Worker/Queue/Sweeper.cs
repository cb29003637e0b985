using System.Diagnostics;
using Judge.Core;
using Judge.Core.Jobs;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Judge.Worker.Queue;

/// <summary>Returns the jobs of dead and frozen workers to the queue, and reports that this one is alive.</summary>
internal sealed class Sweeper(
    WorkerProfile worker,
    Leases leases,
    DbScopes scopes,
    DataFolder data,
    TimeProvider time,
    ILogger<Sweeper> log
) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan ForgetWorkersAfter = TimeSpan.FromHours(1);

    private readonly DateTimeOffset _startedAt = time.GetUtcNow();

    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await TryDatabaseAsync(async () =>
        {
            // SQLite has one worker process, so any lease or worker from before is dead.
            if (data.Postgres is null)
            {
                await FreeAsync(DateTimeOffset.MaxValue);
                await scopes.UseAsync(db => db.Workers.ExecuteDeleteAsync());
            }
            await ReportAsync();
        });
        await base.StartAsync(cancellationToken);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await TryDatabaseAsync(() =>
            scopes.UseAsync(db => db.Workers.Where(own => own.Id == worker.Id).ExecuteDeleteAsync())
        );
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        data.RemoveLeftovers();
        using var ticks = new PeriodicTimer(Interval);
        var sinceReport = Stopwatch.StartNew();
        while (await ticks.WaitForNextTickAsync(stoppingToken))
        {
            var isReachable = await TryDatabaseAsync(async () =>
            {
                await FreeAsync(time.GetUtcNow());
                if (sinceReport.Elapsed < WorkerStatus.ReportInterval)
                    return;
                await ReportAsync();
                sinceReport.Restart();
            });
            if (!isReachable)
                await Task.Delay(Interval, stoppingToken);
        }
    }

    private async Task FreeAsync(DateTimeOffset endingBefore)
    {
        if (await leases.FreeAsync(endingBefore) is > 0 and var freed)
            log.Requeued(freed);
    }

    private Task<int> ReportAsync() =>
        scopes.UseAsync(async db =>
        {
            var now = time.GetUtcNow();
            var known = await db.Workers.ToListAsync();
            db.Workers.RemoveRange(
                known.Where(other =>
                    other.Id != worker.Id && now - other.SeenAt > ForgetWorkersAfter
                )
            );
            var own = known.Find(status => status.Id == worker.Id)
                ?? db.Workers.Add(
                    new WorkerStatus
                    {
                        Id = worker.Id,
                        Name = worker.Name,
                        Release = Release.Version,
                        Slots = worker.Slots,
                        Languages = worker.Languages,
                        StartedAt = _startedAt,
                    }
                ).Entity;
            (own.SeenAt, own.SecondsPerSubmission) = (now, worker.Pace.Seconds);
            try
            {
                return await db.SaveChangesAsync();
            }
            catch (DbUpdateConcurrencyException)
            {
                // Another worker removed the same old row first. The next report tries again.
                return 0;
            }
        });

    private async Task<bool> TryDatabaseAsync(Func<Task> work)
    {
        try
        {
            await work();
            return true;
        }
        catch (Exception exception) when (exception.IsOfDatabase())
        {
            log.DatabaseUnavailable(exception.GetBaseException().Message);
            return false;
        }
    }
}
