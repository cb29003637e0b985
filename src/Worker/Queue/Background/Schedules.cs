using Hangfire;
using Judge.Core;
using Judge.Core.Backups;
using Judge.Core.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Judge.Worker.Queue.Background;

/// <summary>Tells Hangfire the recurring jobs at every start.</summary>
internal sealed class Schedules(
    IRecurringJobManager hangfire,
    DataFolder data,
    ILogger<Schedules> log,
    BackupSchedule? backups = null
) : BackgroundService
{
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(10);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (true)
        {
            try
            {
                Register();
                return;
            }
            catch (Exception exception)
                when (exception is Hangfire.Storage.DistributedLockTimeoutException
                    || exception.IsOfDatabase()
                )
            {
                log.DatabaseUnavailable(exception.GetBaseException().Message);
                await Task.Delay(RetryPause, stoppingToken);
            }
        }
    }

    private void Register()
    {
        hangfire.AddOrUpdate<MaintenanceJobs>(
            MaintenanceJobs.CollectId,
            jobs => jobs.CollectAsync(),
            Cron.Daily(3, 30)
        );
        if (backups is null)
            hangfire.RemoveIfExists(MaintenanceJobs.BackupId);
        else
        {
            hangfire.AddOrUpdate<MaintenanceJobs>(
                MaintenanceJobs.BackupId,
                jobs => jobs.BackUpAsync(CancellationToken.None),
                Cron.Hourly()
            );
            hangfire.Trigger(MaintenanceJobs.BackupId);
        }
        if (data.Postgres is not null)
            hangfire.AddOrUpdate<AbandonedQueues>(
                AbandonedQueues.Id,
                queues => queues.RemoveAsync(),
                Cron.Hourly()
            );
    }
}
