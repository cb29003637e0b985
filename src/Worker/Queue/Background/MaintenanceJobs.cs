using Hangfire;
using Judge.Core;
using Judge.Core.Backups;
using Judge.Core.Storage;
using Judge.Core.Uploads;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace Judge.Worker.Queue.Background;

/// <summary>Keeps the data safe and small. A job that fails runs again at its next time.</summary>
[AutomaticRetry(Attempts = 0)]
internal sealed class MaintenanceJobs(
    JudgeDb db,
    DataFolder data,
    TimeProvider time,
    ILogger<MaintenanceJobs> log,
    BackupSchedule? schedule = null
)
{
    public const string BackupId = "back-up";
    public const string CollectId = "collect";

    /// <summary>A backup may take longer than the hour until the next look.</summary>
    private static readonly SemaphoreSlim BackingUp = new(1);

    [JobDisplayName("Back up, if a day has passed")]
    public async Task BackUpAsync(CancellationToken cancellation)
    {
        if (schedule is null || !await BackingUp.WaitAsync(TimeSpan.Zero, cancellation))
            return;
        try
        {
            if (
                await schedule.RunIfDueAsync(db, time.GetUtcNow(), cancellation) is
                { Error: { } error }
            )
                log.BackupFailed(error);
        }
        finally
        {
            BackingUp.Release();
        }
    }

    [JobDisplayName("Delete unused files")]
    public async Task<int?> CollectAsync()
    {
        if (data.Postgres is { } postgres)
            new PostgresRateLimits(postgres).RemoveRested();
        var longAgo = time.GetUtcNow() - PackageUpload.Lifetime;
        await db.Uploads.Where(upload => upload.UpdatedAt < longAgo).ExecuteDeleteAsync();
        return await BlobCollector.CollectAsync(db, time.GetUtcNow());
    }
}
