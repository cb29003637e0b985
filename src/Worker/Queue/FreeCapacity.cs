using Judge.Core.Jobs;

namespace Judge.Worker.Queue;

/// <summary>
/// What a worker may start beside the jobs that it runs. Submissions count only each other, so they
/// never wait for background work. Background work starts only in a slot that nothing else uses.
/// </summary>
/// <param name="ForAwaited">One preparation that somebody waits for may run beside everything else.</param>
/// <param name="IsMeasuring">A study is running, and nothing less urgent may disturb it.</param>
internal sealed record FreeCapacity(
    bool ForAwaited,
    bool ForSubmission,
    bool ForBackground,
    bool ForOftenInterrupted,
    bool IsMeasuring
)
{
    /// <summary>
    /// A job that has been interrupted this often may be what kills its worker. Such jobs run one at
    /// a time, so that one of them cannot use up the attempts of another.
    /// </summary>
    private const int ManyInterruptions = 2;

    public bool IsNone => !ForAwaited && !ForSubmission && !ForBackground;

    /// <summary>Submissions, background work and one awaited preparation.</summary>
    public static int MaxJobs(int slots) => 2 * slots + 1;

    public static FreeCapacity Beside(IReadOnlyCollection<Job> running, int slots) =>
        new(
            ForAwaited: slots > 0 && running.All(job => job.Priority != Priority.Awaited),
            ForSubmission: running.Count(job => job.Priority == Priority.Submission) < slots,
            ForBackground: running.Count < slots,
            // A running job's attempts include the present one.
            ForOftenInterrupted: running.All(job => job.Attempts <= ManyInterruptions),
            IsMeasuring: running.Any(job => job.Kind == JobKind.Study)
        );

    /// <summary>The jobs that may start.</summary>
    public IQueryable<Job> Filter(IQueryable<Job> jobs) =>
        jobs.Where(job =>
            (ForOftenInterrupted || job.Attempts < ManyInterruptions)
            && (!IsMeasuring || job.Priority < Priority.Study)
            && (
                ForBackground
                || (ForAwaited && job.Priority == Priority.Awaited)
                || (ForSubmission && job.Priority == Priority.Submission)
            )
        );
}
