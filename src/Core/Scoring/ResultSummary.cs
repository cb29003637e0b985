using Judge.Core.Problems;
using Judge.Core.Results;

namespace Judge.Core.Scoring;

/// <summary>Turns the groups' grades into the verdicts, rounded scores and message of a result.</summary>
internal sealed class ResultSummary(
    Problem problem,
    List<TestResult> tests,
    Dictionary<string, Grade> groups
)
{
    public GradeResult Conclude(Grade root)
    {
        var (verdict, score) = Present(problem.Data, root);
        if (!problem.IsScoring)
            score = verdict == Verdict.AC ? Score.PassFailMaximum : 0;
        else if (problem.Data.Rule is LegacyRule rule && root.IsAccepted)
            RequireInRange(rule, score);
        return new GradeResult(verdict, score, problem.MaxScore, Describe(verdict, score))
        {
            Tests = tests,
            Groups = [.. problem.Data.AllGroups.Select(Summarise)],
        };
    }

    private GroupResult Summarise(TestGroup group)
    {
        var most = problem.IsScoring ? Score.Round(group.MaxScore) : 0;
        if (!groups.TryGetValue(group.Name, out var grade))
            return new GroupResult(group.Name, null, 0, most);
        var (verdict, score) = Present(group, grade);
        return new GroupResult(group.Name, verdict, score, most);
    }

    private (Verdict, decimal) Present(TestGroup group, Grade grade)
    {
        var legacy = group.Rule as LegacyRule;
        if (
            !problem.IsScoring || (legacy is not null && !grade.IsAccepted && group == problem.Data)
        )
            return (grade.Verdict, 0);

        var score = Score.Round(grade.Score);
        var best = Score.Round(problem.Minimises ? legacy?.MinScore : group.MaxScore);
        var failure = FirstFailureIn(group)?.Verdict;
        var verdict = best switch
        {
            _ when legacy is not null && !grade.IsAccepted => grade.Verdict,
            _ when problem.Minimises => best is null || score <= best ? Verdict.AC : Verdict.PA,
            0 => grade.Verdict,
            null when failure is null && grade.IsAccepted => Verdict.AC,
            _ when score >= best => Verdict.AC,
            _ when score > 0 => Verdict.PA,
            _ => failure ?? (grade.IsAccepted ? Verdict.WA : grade.Verdict),
        };
        return (verdict, score);
    }

    private TestResult? FirstFailureIn(TestGroup group) =>
        tests.Find(test =>
            test.Verdict is not (Verdict.AC or Verdict.PA)
            && test.Name.StartsWith(
                group == problem.Data ? "secret/" : group.Name + "/",
                StringComparison.Ordinal
            )
        );

    private static void RequireInRange(LegacyRule rule, decimal score)
    {
        if (score < Score.Round(rule.MinScore) || score > Score.Round(rule.MaxScore))
            throw new JudgeFailureException(
                $"The score {score} is outside the `range` in data/testdata.yaml."
            );
    }

    private string Describe(Verdict verdict, decimal score)
    {
        var points =
            problem.MaxScore is { } most && !problem.Minimises
                ? $"{score} of {most} points."
                : $"Score {score}.";
        if (verdict == Verdict.AC)
            return problem.IsScoring
                ? points
                : $"Passed {tests.Count(test => test.Verdict == Verdict.AC)} of {problem.Tests.Count} tests.";
        var culprit = tests.Find(test => test.Verdict == verdict && verdict != Verdict.PA)
            ?? tests.Find(test => test.Verdict is not (Verdict.AC or Verdict.PA));
        var failure = culprit is null
            ? null
            : $"{culprit.Verdict.Title()} on test {culprit.Name}. {culprit.Message}";
        return $"{(problem.IsScoring ? points : "")} {failure ?? (problem.IsScoring ? "" : verdict.Title())}".Trim();
    }
}
