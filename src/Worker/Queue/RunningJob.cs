using Judge.Core.Jobs;

namespace Judge.Worker.Queue;

/// <summary>A job while this process holds it.</summary>
internal sealed class RunningJob(Job job, WorkerPool pool, CancellationToken cancellation)
    : IProgress<WorkProgress>
{
    private const string PausedStep = "Paused for other work";

    private volatile JobProgress? _progress = job.Progress;

    public Job Job => job;

    /// <summary>Cancelled when the lease is lost or the worker stops.</summary>
    public CancellationToken Cancellation => cancellation;

    /// <summary>Cheap to set: the latest value is stored a few times a second.</summary>
    public JobProgress? Progress
    {
        get => _progress;
        set => _progress = value;
    }

    public void Report(WorkProgress value) =>
        Progress = new JobProgress(value.Step, [], value.Done, value.Total);

    /// <summary>For long background work between its steps: returns once this worker judges no submission.</summary>
    /// <param name="isUrgent">Ends the wait early.</param>
    public Task YieldToSubmissionsAsync(Func<Task<bool>>? isUrgent = null) =>
        PauseWhileAsync(async () =>
            pool.IsJudgingSubmissions && (isUrgent is null || !await isUrgent())
        );

    /// <summary>For short background work: returns once every running submission has a core of its own.</summary>
    public Task YieldItsSlotAsync() =>
        PauseWhileAsync(() => Task.FromResult(pool.IsJudgingSubmissions && pool.IsOverfull));

    /// <summary>For a study between its runs: returns once this worker does nothing else.</summary>
    public Task WaitUntilAloneAsync() => PauseWhileAsync(() => Task.FromResult(pool.JobCount > 1));

    private async Task PauseWhileAsync(Func<Task<bool>> mustWait)
    {
        string? interruptedStep = null;
        while (await mustWait())
        {
            if (Progress is { Step: not PausedStep } progress)
                (interruptedStep, Progress) = (progress.Step, progress with { Step = PausedStep });
            await Task.Delay(TimeSpan.FromMilliseconds(50), cancellation);
        }
        if (interruptedStep is not null && Progress is { Step: PausedStep } paused)
            Progress = paused with { Step = interruptedStep };
    }
}
