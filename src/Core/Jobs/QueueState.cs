using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Jobs;

/// <summary>What the workers' reports and the job table say about the queue as a whole.</summary>
internal static class QueueState
{
    private const int ManyAttempts = 3;
    private static readonly TimeSpan MaxIdleWait = TimeSpan.FromMinutes(10);

    /// <summary>Until the verdict of a submission at this place. Null while the workers' pace is not known.</summary>
    public static TimeSpan? EstimateWait(this JudgeDb db, int place)
    {
        var workers = db.ListAliveWorkers();
        return workers.Average(worker => worker.SecondsPerSubmission) is { } seconds
            ? TimeSpan.FromSeconds(
                seconds * (1 + (double)place / workers.Sum(worker => worker.Slots))
            )
            : null;
    }

    /// <summary>Why accepted submissions get no verdict, or null if they do.</summary>
    public static async Task<string?> FindObstacleAsync(this JudgeDb db)
    {
        var jobs = db.Jobs.Where(job =>
            job.Kind == JobKind.Grade && job.Priority == Priority.Submission
        );

        var longAgo = db.Time.GetUtcNow() - MaxIdleWait;
        return db.ListAliveWorkers() is [] ? "No worker is running. Start `judge worker`."
            : await db.FindUnservedLanguagesAsync(jobs) is [var language, ..]
                ? $"Submissions in {language} wait, and no worker has that language."
            : await jobs.AnyAsync(job => job.Attempts >= ManyAttempts)
                ? "Judging fails again and again. Read the log, and run `judge doctor`."
            : await jobs.AnyAsync(job => job.Judging!.Submission.ReceivedAt < longAgo)
            && !await db.Judgings.AnyAsync(judging => judging.FinishedAt > longAgo)
                ? $"Submissions wait, and none was judged in {MaxIdleWait.Minutes} minutes. See /admin/operations."
            : null;
    }

    /// <summary>The workers that judge and have reported lately.</summary>
    public static List<WorkerStatus> ListAliveWorkers(this JudgeDb db) =>
        db
            .Workers.AsNoTracking()
            .ToList()
            .FindAll(worker => worker.Slots > 0 && worker.IsAliveAt(db.Time.GetUtcNow()));

    /// <summary>The languages of these jobs that no such worker has.</summary>
    public static async Task<List<string>> FindUnservedLanguagesAsync(
        this JudgeDb db,
        IQueryable<Job> jobs
    ) =>
        [
            .. (
                await jobs.Where(job => job.Language != null)
                    .Select(job => job.Language!)
                    .Distinct()
                    .ToListAsync()
            ).Except(db.ListAliveWorkers().SelectMany(worker => worker.Languages)),
        ];
}
