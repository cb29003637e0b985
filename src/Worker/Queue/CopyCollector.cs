using Judge.Core;
using Judge.Core.Backups;
using Judge.Core.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Judge.Worker.Queue;

/// <summary>With PostgreSQL, every machine clears its own data folder once a day.</summary>
internal sealed class CopyCollector(DataFolder data, TimeProvider time, ILogger<CopyCollector> log)
    : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        for (
            var pause = TimeSpan.FromHours(1);
            data.Postgres is not null;
            pause = TimeSpan.FromDays(1)
        )
        {
            await Task.Delay(pause, stoppingToken);
            try
            {
                BlobCollector.CollectCopies(data, time.GetUtcNow());
            }
            catch (Exception exception) when (exception is IOException || exception.IsOfDatabase())
            {
                log.CollectionFailed(exception.Message);
            }
        }
    }
}
