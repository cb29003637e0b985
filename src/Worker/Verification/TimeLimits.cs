using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Scoring;

namespace Judge.Worker.Verification;

/// <summary>Relates a problem's time limit to the times of its example solutions.</summary>
internal static class TimeLimits
{
    /// <summary>The slowest run that must pass, times the package's margin, rounded up to its resolution.</summary>
    public static TimeSpan Derive(Problem problem, IReadOnlyList<ExampleRun> runs)
    {
        var times = runs.SelectMany(run =>
                run.TestsWhere(expectation => expectation.MustBeFast)
                    .Where(test => test.Verdict is not (Verdict.TLE or Verdict.JE))
                    .Select(test =>
                        TimeSpan.FromMilliseconds(test.CpuMs)
                        / problem.Recipe.TimeFactorOf(run.Language)
                    )
            )
            .ToList();
        if (times.Count == 0)
            throw new JudgeFailureException(
                "The package has no time limit, and none can be measured. "
                    + $"submissions/{runs[0].Example.Name}: {runs[0].Miss}"
            );
        var resolution = problem.Limits.TimeResolution;
        return resolution
            * Math.Max(1, Math.Ceiling(times.Max() * problem.Limits.AcceptedMargin / resolution));
    }

    /// <summary>A warning if a busier or faster machine could change the example's verdict.</summary>
    public static string? FindThinMargin(Problem problem, ExampleRun run)
    {
        var limitMs = problem.TimeLimitFor(run.Language)!.Value.TotalMilliseconds;
        var limit = $"the limit of {limitMs / 1000:0.###} s";
        string Takes(TestResult test) =>
            $"submissions/{run.Example.Name} takes {test.CpuMs / 1000.0:0.00} s on {test.Name}";

        // Legacy packages ask for five times the slowest run, but half the limit is near enough to warn.
        var nearMs = limitMs / Math.Min(problem.Limits.AcceptedMargin, 2);
        if (
            run.TestsWhere(expectation => expectation.MustBeFast).MaxBy(test => test.CpuMs)
                is { } fast
            && fast.CpuMs > nearMs
        )
            return $"{Takes(fast)}, which is near {limit}. Raise the limit or shrink the test.";

        var overMs = limitMs * problem.Limits.SlowMargin;
        return
            run.TestsWhere(expectation => expectation.MustBeSlow).MaxBy(test => test.CpuMs)
                is { } slow
            && slow.CpuMs > limitMs
            && slow.CpuMs < overMs
            ? $"{Takes(slow)}, barely over {limit}. Lower the limit or add a harder test."
            : null;
    }
}
