namespace Judge.Worker.Studies;

public sealed record StudyOptions
{
    /// <summary>Null to repeat each run until its mean is stable.</summary>
    public int? Runs { get; init; }

    public IProgress<WorkProgress>? Progress { get; init; }

    /// <summary>Awaited before every run, so that the study can pause for more urgent work.</summary>
    public Func<CancellationToken, Task> WaitForTurn { get; init; } = _ => Task.CompletedTask;

    /// <summary>
    /// The CPU time for one instrumented run. Null for twice the study's limit, within bounds. Zero counts nothing.
    /// </summary>
    internal TimeSpan? CountingTime { get; init; }

    /// <summary>Off for studies that may run side by side, which would all wait for the one core.</summary>
    internal bool IsPinned { get; init; } = true;

    internal Task BeginStepAsync(string step, int done, int total, CancellationToken cancellation)
    {
        Progress?.Report(new WorkProgress(step, done, total));
        return WaitForTurn(cancellation);
    }
}
