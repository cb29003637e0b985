namespace Judge.Worker.Studies;

public sealed record StudyOptions
{
    /// <summary>Null to repeat each run until its mean is stable.</summary>
    public int? Runs { get; init; }

    public IProgress<WorkProgress>? Progress { get; init; }

    /// <summary>Awaited before every run, so that the study can pause for more urgent work.</summary>
    public Func<CancellationToken, Task> WaitForTurn { get; init; } = _ => Task.CompletedTask;

    internal Task BeginStepAsync(string step, int done, int total, CancellationToken cancellation)
    {
        Progress?.Report(new WorkProgress(step, done, total));
        return WaitForTurn(cancellation);
    }
}
