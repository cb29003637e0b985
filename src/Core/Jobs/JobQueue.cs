using Judge.Core.Catalogue;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Jobs;

/// <summary>The side of the queue that adds jobs and tells people where theirs stands.</summary>
public sealed class JobQueue(JudgeDb db)
{
    /// <summary>
    /// Adds jobs of one priority. A student's job joins the round that is being served, or the
    /// round after that student's last job, so many from one student hold nobody else back.
    /// Trials count their rounds apart, so that they do not wait behind the student's submissions.
    /// </summary>
    public async Task AddAsync(params IReadOnlyList<Job> jobs)
    {
        var (priority, user, kind) = (jobs[0].Priority, jobs[0].UserId, jobs[0].Kind);
        if (priority == Priority.Submission)
        {
            var peers = db.Jobs.Where(job => job.Priority == priority);
            var serving = await peers.MinAsync(job => (long?)job.Turn) ?? 0;
            var ownLast = await peers
                .Where(job => job.UserId == user && job.Kind == kind)
                .MaxAsync(job => (long?)job.Turn);
            jobs[0].Turn = ownLast + 1 ?? serving;
            await HastenAsync(jobs[0].VersionId);
        }
        db.Jobs.AddRange(jobs);
        await db.SaveChangesAsync();
        db.Announce(Topic.Queue);
    }

    /// <summary>Has a version prepared next, because somebody is waiting for it.</summary>
    public async Task HastenAsync(int versionId)
    {
        var waiting = db.Jobs.Where(job =>
            job.VersionId == versionId
            && job.Kind == JobKind.Prepare
            && job.Priority != Priority.Awaited
        );
        if (await waiting.AnyAsync())
            await waiting.ExecuteUpdateAsync(set =>
                set.SetProperty(job => job.Priority, Priority.Awaited)
            );
    }

    /// <summary>Prepares a version again after a failure, which may have been the machine's.</summary>
    public async Task RetryAsync(ProblemVersion version, JobKind kind, Priority priority)
    {
        if (version.Preparation == Preparation.Failed)
            (version.Preparation, version.Failure) = (Preparation.Pending, null);
        if (!await db.Jobs.AnyAsync(job => job.VersionId == version.Id && job.Kind == kind))
            await AddAsync(Job.For(kind, version, priority));
    }

    /// <summary>How many waiting jobs go before this one.</summary>
    public Task<int> CountAheadAsync(Job own) =>
        db.Jobs.CountAsync(job =>
            job.Lease == null
            && (
                job.Priority < own.Priority
                || (
                    job.Priority == own.Priority
                    && (
                        job.Turn < own.Turn
                        || (
                            job.Turn == own.Turn
                            && (
                                job.AreSamplesRun == own.AreSamplesRun
                                    ? job.Id < own.Id
                                    : job.AreSamplesRun
                            )
                        )
                    )
                )
            )
        );
}
