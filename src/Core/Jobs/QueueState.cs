using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Jobs;

/// <summary>What the workers' reports and the job table say about the queue as a whole.</summary>
internal static class QueueState
{
    private const int ManyAttempts = 3;
    private static readonly TimeSpan MaxIdleWait = TimeSpan.FromMinutes(10);

    /// <summary>Until the verdict of a submission at this place. Null while the workers' pace is not known.</summary>
    public static async Task<TimeSpan?> EstimateWaitAsync(this JudgeDb db, int place)
    {
        var workers = await ListAliveAsync(db);
        return workers.Average(worker => worker.SecondsPerSubmission) is { } seconds
            ? TimeSpan.FromSeconds(
                seconds * (1 + (double)place / workers.Sum(worker => worker.Slots))
            )
            : null;
    }

    /// <summary>Why accepted submissions get no verdict, or null if they do.</summary>
    public static async Task<string?> FindObstacleAsync(this JudgeDb db)
    {
        var workers = await ListAliveAsync(db);
        var jobs = db.Jobs.Where(job =>
            job.Kind == JobKind.Grade && job.Priority == Priority.Submission
        );
        var wanted = await jobs.Select(job => job.Language!).Distinct().ToListAsync();
        var longAgo = db.Time.GetUtcNow() - MaxIdleWait;
        return workers.Count == 0 ? "No worker is running. Start `judge worker`."
            : wanted.Except(workers.SelectMany(worker => worker.Languages)).FirstOrDefault()
                is { } language
                ? $"Submissions in {language} wait, and no worker has that language."
            : await jobs.AnyAsync(job => job.Attempts >= ManyAttempts)
                ? "Judging fails again and again. Read the log, and run `judge doctor`."
            : await jobs.AnyAsync(job => job.Judging!.Submission.ReceivedAt < longAgo)
            && !await db.Judgings.AnyAsync(judging => judging.FinishedAt > longAgo)
                ? $"Submissions wait, and none was judged in {MaxIdleWait.Minutes} minutes. See /admin/operations."
            : null;
    }

    private static async Task<List<WorkerStatus>> ListAliveAsync(JudgeDb db) =>
        (await db.Workers.AsNoTracking().ToListAsync()).FindAll(worker =>
            worker.Slots > 0 && worker.IsAliveAt(db.Time.GetUtcNow())
        );
}
