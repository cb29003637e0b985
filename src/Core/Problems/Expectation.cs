using System.Text.RegularExpressions;
using Judge.Core.Results;

namespace Judge.Core.Problems;

/// <summary>One demand on an example solution's result, over all tests or some of them.</summary>
public sealed class Expectation
{
    internal Expectation() { }

    /// <summary>Whether the time limit must leave room for the runs that this covers.</summary>
    public bool MustBeFast { get; internal init; }

    /// <summary>Whether one of the runs that this covers must be clearly over the time limit.</summary>
    public bool MustBeSlow { get; internal init; }

    /// <summary>Null for all tests.</summary>
    internal Regex? Scope { get; init; }

    /// <summary>The final verdict must be one of these.</summary>
    internal IReadOnlyList<Verdict>? Overall { get; init; }

    /// <summary>Every test's verdict must be one of these.</summary>
    internal IReadOnlyList<Verdict>? Permitted { get; init; }

    /// <summary>Some test's verdict must be one of these.</summary>
    internal IReadOnlyList<Verdict>? Required { get; init; }

    /// <summary>Whether the right final verdict excuses other verdicts on single tests, as on Kattis.</summary>
    internal bool IsMetByFinalVerdict { get; init; }

    internal (decimal Least, decimal Most)? Score { get; init; }

    internal string? Message { get; init; }

    internal bool AllowsCompileError => Overall?.Contains(Verdict.CE) ?? false;

    /// <summary>Whether it asks for a failure, and this verdict would do.</summary>
    internal bool IsMetBy(Verdict verdict) =>
        (Required ?? Overall ?? []).Any(expected => Counts(verdict, expected));

    public bool Covers(TestResult test) => Covers(test.Name);

    internal bool Covers(string testName) => Scope?.IsMatch(testName) ?? true;

    internal string? FindMiss(GradeResult result)
    {
        var tests = result.Tests.Where(Covers).ToList();
        if (Overall is not null && !Overall.Any(verdict => Counts(result.Verdict, verdict)))
            return $"expected {Either(Overall)} but got {result.Verdict}{FirstFailure(tests)}";
        var isExcused = IsMetByFinalVerdict && (Required?.Contains(result.Verdict) ?? false);
        return (isExcused ? null : FindStrayVerdict(result))
            ?? FindMissingEvidence(result)
            ?? FindScoreMiss(result);
    }

    internal string? FindStrayVerdict(GradeResult result) =>
        Permitted is not null
        && result.Tests.FirstOrDefault(test => Covers(test) && !IsAmong(test, Permitted))
            is { } stray
            ? $"{stray.Verdict} on {stray.Name}, where only {Either(Permitted)} is permitted"
            : null;

    internal string? FindMissingEvidence(GradeResult result)
    {
        var tests = result.Tests.Where(Covers).ToList();
        if (Required is not null && !tests.Any(test => IsAmong(test, Required)))
            return $"expected {Either(Required)} on some test, but no test gave that";
        if (
            Message is not null
            && !tests.Any(test => test.CheckerMessage?.Contains(Message) ?? false)
        )
            return $"no checker message contains '{Message}'";
        return null;
    }

    private string? FindScoreMiss(GradeResult result)
    {
        if (Score is not var (least, most))
            return null;
        var groups = result.Groups.Where(group => Scope?.IsMatch(group.Name) ?? false).ToList();
        var scores = Scope is null
            ? [result.Score]
            : groups
                .Where(group =>
                    !groups.Any(outer =>
                        group.Name.StartsWith(outer.Name + "/", StringComparison.Ordinal)
                    )
                )
                .Select(group => group.Score);
        return scores
            .Where(score => score < least || score > most)
            .Select(score =>
                $"expected a score of {(least == most ? least : $"{least} to {most}")} but got {score}"
            )
            .FirstOrDefault();
    }

    private static bool IsAmong(TestResult test, IReadOnlyList<Verdict> verdicts) =>
        verdicts.Any(verdict =>
            Counts(test.Verdict == Verdict.PA ? Verdict.AC : test.Verdict, verdict)
        );

    /// <summary>The format knows only AC, WA, TLE and RTE, and its tools differ on where OLE goes.</summary>
    private static bool Counts(Verdict actual, Verdict expected) =>
        actual == expected
        || (actual, expected)
            is
                (Verdict.MLE, Verdict.RTE)
                or
                (Verdict.OLE, Verdict.RTE or Verdict.WA);

    private static string Either(IReadOnlyList<Verdict> verdicts) => string.Join(" or ", verdicts);

    private static string FirstFailure(List<TestResult> tests) =>
        tests.Find(test => test.Verdict != Verdict.AC) is { } test
            ? $" ({test.Verdict} on {test.Name})"
            : "";
}
