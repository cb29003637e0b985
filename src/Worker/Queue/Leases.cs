using Judge.Core.Jobs;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Worker.Queue;

/// <summary>
/// Every change that a worker makes to a job's row. Each is one statement that checks the lease, so
/// if two workers both believe that they hold a job, only one can change it.
/// </summary>
internal sealed class Leases(
    DbScopes scopes,
    WorkerProfile worker,
    DeferredJobs deferred,
    TimeProvider time
)
{
    public static readonly TimeSpan Duration = TimeSpan.FromSeconds(15);

    /// <summary>Takes the first job that fits, and returns it with its version and subject.</summary>
    public Task<Job?> ClaimAsync(FreeCapacity capacity) =>
        scopes.UseAsync(async db =>
        {
            var inOrder = Claimable(db, capacity)
                .OrderBy(job => job.Priority)
                .ThenBy(job => job.Turn)
                .ThenBy(job => job.AreSamplesRun)
                .ThenBy(job => job.Id);
            while (await inOrder.Select(job => (long?)job.Id).FirstOrDefaultAsync() is { } id)
            {
                var (lease, end) = (Guid.NewGuid(), time.GetUtcNow() + Duration);
                await db
                    .Jobs.Where(job => job.Id == id && job.Lease == null)
                    .ExecuteUpdateAsync(set =>
                        set.SetProperty(job => job.Lease, lease)
                            .SetProperty(job => job.LeaseEndsAt, end)
                            .SetProperty(job => job.Attempts, job => job.Attempts + 1)
                            .SetProperty(job => job.Worker, worker.Name)
                    );
                var claimed = await db
                    .Jobs.AsNoTracking()
                    .Include(job => job.Version)
                    .Include(job => job.Judging!.Submission.Code)
                    .Include(job => job.Trial)
                    .Include(job => job.StudyRun)
                    .SingleOrDefaultAsync(job => job.Id == id && job.Lease == lease);
                if (claimed is not null)
                    return claimed;
            }
            return null;
        });

    /// <returns>False if the lease is lost, or the job was withdrawn.</returns>
    public Task<bool> RenewAsync(Job held, JobProgress? progress, Topic? changed) =>
        scopes.UseAsync(async db =>
        {
            var end = time.GetUtcNow() + Duration;
            var renewed = await Row(db, held)
                .ExecuteUpdateAsync(set =>
                    set.SetProperty(job => job.LeaseEndsAt, end)
                        .SetProperty(job => job.Progress, progress)
                );
            if (changed is { } topic)
                db.Announce(topic);
            return renewed > 0;
        });

    /// <summary>Removes the job and stores its result, both or neither.</summary>
    /// <returns>False if the lease is lost, and the result therefore dropped.</returns>
    public Task<bool> FinishAsync(Job held, Func<JudgeDb, Task> storeResult) =>
        scopes.UseAsync(db =>
            db.InTransactionAsync(async () =>
            {
                if (await Row(db, held).ExecuteDeleteAsync() == 0)
                    return false;
                await storeResult(db);
                return true;
            })
        );

    /// <summary>Lets go of a job, which can be taken again after the pause.</summary>
    public Task GiveBackAsync(Job held, TimeSpan pause, bool countsAsAttempt) =>
        scopes.UseAsync(async db =>
        {
            var attempts = countsAsAttempt ? held.Attempts : held.Attempts - 1;
            var lease = pause > TimeSpan.Zero ? held.Lease : null;
            DateTimeOffset? end = lease is null ? null : time.GetUtcNow() + pause;
            var given = await Row(db, held)
                .ExecuteUpdateAsync(set =>
                    set.SetProperty(job => job.Lease, lease)
                        .SetProperty(job => job.LeaseEndsAt, end)
                        .SetProperty(job => job.Progress, (JobProgress?)null)
                        .SetProperty(job => job.Attempts, attempts)
                );
            db.Announce(Topic.Queue);
            return given;
        });

    /// <summary>Frees the jobs whose leases end before the moment, and counts them.</summary>
    public Task<int> FreeAsync(DateTimeOffset endingBefore) =>
        scopes.UseAsync(async db =>
        {
            var expired = db.Jobs.Where(job => job.LeaseEndsAt < endingBefore);
            // Looking first keeps an idle server from taking SQLite's write lock.
            if (!await expired.AnyAsync())
                return 0;
            var freed = await expired.ExecuteUpdateAsync(set =>
                set.SetProperty(job => job.Lease, (Guid?)null)
                    .SetProperty(job => job.LeaseEndsAt, (DateTimeOffset?)null)
                    .SetProperty(job => job.Progress, (JobProgress?)null)
            );
            db.Announce(Topic.Queue);
            return freed;
        });

    private static IQueryable<Job> Row(JudgeDb db, Job held) =>
        db.Jobs.Where(job => job.Id == held.Id && job.Lease == held.Lease);

    private IQueryable<Job> Claimable(JudgeDb db, FreeCapacity capacity)
    {
        var deferredIds = deferred.JobIds;
        return capacity
            .Filter(
                deferredIds is [] ? db.Jobs : db.Jobs.Where(job => !deferredIds.Contains(job.Id))
            )
            .Where(job =>
                job.Lease == null
                && (job.Language == null || EF.Parameter(worker.Languages).Contains(job.Language))
                && (
                    job.Kind == JobKind.Prepare
                    || job.Kind == JobKind.Verify
                    || job.Version.Preparation != Core.Catalogue.Preparation.Pending
                )
            );
    }
}
