using Hangfire;
using Judge.Core;
using Judge.Core.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Judge.Worker.Queue.Background;

/// <summary>Tells Hangfire the recurring jobs at every start.</summary>
internal sealed class Schedules(
    IRecurringJobManager hangfire,
    DataFolder data,
    ILogger<Schedules> log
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
        if (data.Postgres is not null)
            hangfire.AddOrUpdate<AbandonedQueues>(
                AbandonedQueues.Id,
                queues => queues.RemoveAsync(),
                Cron.Hourly()
            );
    }
}
