using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Worker.Languages;

namespace Judge.Worker.Verification;

/// <summary>Checks what languages get on top of a problem's limits, which other judges do not give them.</summary>
internal static class Allowances
{
    private const string Advice =
        "To judge without allowances, write `allowances: false` in judge.yaml.";

    /// <summary>Why an example that should exceed a limit did not, where its language is the cause.</summary>
    public static string? ExplainMiss(Problem problem, ExampleRun run) =>
        ExplainTime(problem, run) ?? ExplainMemory(problem, run);

    public static IEnumerable<string> FindUnusedTimeFactors(
        Problem problem,
        IEnumerable<Language> languages
    )
    {
        List<string> known = [.. languages.Select(language => language.Info.Id)];
        return problem
            .Recipe.TimeFactors.Keys.Except(known)
            .Select(id =>
                $"judge.yaml: the time factor for '{id}' was ignored. The languages are {string.Join(", ", known)}."
            );
    }

    private static string? ExplainTime(Problem problem, ExampleRun run)
    {
        var own = problem.Limits.Time!.Value;
        var slowest = MissedTests(run, Verdict.TLE).MaxBy(test => test.CpuMs);
        if (slowest is null || slowest.CpuMs <= own.TotalMilliseconds)
            return null;
        var factor = problem.Recipe.TimeFactorOf(run.Language);
        var excess =
            $"It takes {slowest.CpuMs / 1000.0:0.00} s on {slowest.Name}, "
            + $"more than the problem's limit of {own.TotalSeconds:0.###} s, but {run.Language.Name} has";
        return slowest.CpuMs <= own.TotalMilliseconds * factor
            ? $"{excess} a time factor of {factor} in judge.yaml."
            : $"{excess} an allowance of {run.Language.ExtraTime.TotalSeconds} s. {Advice}";
    }

    private static string? ExplainMemory(Problem problem, ExampleRun run)
    {
        var largest = MissedTests(run, Verdict.MLE).MaxBy(test => test.MemoryKiB);
        return largest is not null && largest.MemoryKiB >> 10 > problem.Limits.MemoryMiB
            ? $"It needs {largest.MemoryKiB >> 10} MiB on {largest.Name}, "
                + $"more than the problem's limit of {problem.Limits.MemoryMiB} MiB, "
                + $"but {run.Language.Name} has an allowance of {run.Language.ExtraMemoryMiB} MiB. {Advice}"
            : null;
    }

    /// <summary>The tests on which a verdict is expected, if none of them has given it.</summary>
    private static List<TestResult> MissedTests(ExampleRun run, Verdict verdict)
    {
        List<TestResult> tests = [.. run.TestsWhere(expectation => expectation.IsMetBy(verdict))];
        return tests.Exists(test => test.Verdict == verdict) ? [] : tests;
    }
}
