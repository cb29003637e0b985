using Judge.Core.Studies;

namespace Judge.Worker.Studies;

/// <summary>
/// The order of a study's runs. Each round visits every size and every program once, so that a
/// machine that gets slower for a while looks neither like growth nor like a slower program.
/// </summary>
internal sealed class Schedule(
    Study study,
    IReadOnlyList<Subject> subjects,
    IReadOnlyCollection<IdleProgram> idlePrograms,
    StudyOptions options,
    CancellationToken cancellation
)
{
    public async Task RunAsync()
    {
        foreach (var (done, (subject, instance)) in Round(0).Index())
        {
            if (!subject.CanRun(instance))
                continue;
            Task BeginRunAsync() =>
                options.BeginStepAsync(
                    WithFindings("Counting steps"),
                    done,
                    study.Instances.Count * subjects.Count,
                    cancellation
                );

            // The timed run is the warm-up. Counting here keeps it away from the runs that are measured.
            await BeginRunAsync();
            await subject.RunAsync(instance, cancellation);
            await BeginRunAsync();
            await subject.CountAsync(instance, cancellation);
        }

        for (var (round, hasRun) = (0, true); hasRun; round++)
        {
            hasRun = false;
            var percent = (int)(100 * EstimateShareDone(round));
            Task BeginRunAsync()
            {
                hasRun = true;
                return options.BeginStepAsync(
                    WithFindings("Measuring"),
                    percent,
                    100,
                    cancellation
                );
            }

            foreach (var idle in idlePrograms.Where(idle => idle.WantsRun))
            {
                await BeginRunAsync();
                await idle.RunAsync(cancellation);
            }
            foreach (var (subject, instance) in Round(round))
            {
                if (!subject.WantsRun(instance))
                    continue;
                await BeginRunAsync();
                await subject.RunAsync(instance, cancellation);
            }
        }
    }

    /// <summary>The counts name a growth long before the times are stable.</summary>
    private string WithFindings(string step) =>
        string.Join(", ", subjects.Select(subject => subject.FindingSoFar).OfType<string>())
            is { Length: > 0 } findings
            ? $"{step}. Steps so far: {findings}"
            : step;

    /// <summary>Programs take turns at going first.</summary>
    private IEnumerable<(Subject Subject, int Instance)> Round(int round) =>
        from instance in Enumerable.Range(0, study.Instances.Count)
        from turn in Enumerable.Range(round, subjects.Count)
        select (subjects[turn % subjects.Count], instance);

    /// <summary>
    /// The number of runs is not known ahead, so this goes by the limit that each program is nearest to.
    /// </summary>
    private double EstimateShareDone(int round)
    {
        double ShareOf(Subject subject) =>
            options.Runs is { } runs
                ? (double)round / runs
                : new[]
                {
                    (double)round / Repetition.MostRuns,
                    Math.Min(subject.BudgetUsed, (double)round / Repetition.FewestRuns),
                    Enumerable
                        .Range(0, study.Instances.Count)
                        .Average(instance => subject.WantsRun(instance) ? 0 : 1),
                }.Max();
        return Math.Min(1, subjects.Select(ShareOf).DefaultIfEmpty(1).Average());
    }
}
