using Judge.Core.Problems;
using Judge.Core.Results;

namespace Judge.Core.Scoring;

/// <summary>A group as <c>testdata.yaml</c> describes it, with the format's default grader.</summary>
internal sealed record LegacyRule : GroupRule
{
    private static readonly string[] VerdictModes =
    [
        "worst_error",
        "no_errors",
        "first_error",
        "always_accept",
    ];
    private static readonly string[] ScoreModes = ["sum", "avg", "min", "max"];
    private static readonly Verdict[] WorstFirst =
    [
        Verdict.RTE,
        Verdict.MLE,
        Verdict.TLE,
        Verdict.OLE,
        Verdict.WA,
    ];

    public bool StopsOnReject { get; init; } = true;

    public bool UsesCustomGrader { get; init; }

    public bool HasCheckerScores { get; init; }

    public IReadOnlyList<string> Flags { get; init; } = [];

    public decimal AcceptScore { get; init; } = 1;

    public decimal RejectScore { get; init; }

    public decimal? MinScore { get; init; }

    public decimal? MaxScore { get; init; }

    public static bool IsKnownFlag(string flag) =>
        flag is "ignore_sample" or "accept_if_any_accepted"
        || VerdictModes.Contains(flag)
        || ScoreModes.Contains(flag);

    /// <summary>What passing every test earns, unless a program decides; then the declared range.</summary>
    public override decimal? MaxScoreOf(IReadOnlyList<TestNode> children)
    {
        var best = children
            .Select(child =>
                (
                    Child: child,
                    Score: child is TestGroup group ? group.MaxScore
                    : HasCheckerScores ? null
                    : AcceptScore
                )
            )
            .Where(item => !IsIgnored(item.Child))
            .ToList();
        if (UsesCustomGrader || best.Any(item => item.Score is null))
            return MaxScore;
        var total = Combine([
            .. best.Select(item => (item.Child, new Grade(Verdict.AC, item.Score!.Value))),
        ]).Score;
        return HasCheckerScores && MaxScore < total ? MaxScore : total;
    }

    public override (decimal Score, decimal? MaxScore) ScoreTest(
        TestGroup group,
        TestOutcome outcome
    )
    {
        if (outcome.Result.Verdict != Verdict.AC)
            return (RejectScore, null);
        if (
            HasCheckerScores
            && outcome.Score is null
            && !outcome.Result.Name.StartsWith("sample/", StringComparison.Ordinal)
        )
            throw new JudgeFailureException(
                "The checker accepted the output but wrote no score.txt, which `validation: custom score` demands."
            );
        return (HasCheckerScores ? outcome.Score ?? AcceptScore : AcceptScore, null);
    }

    public override bool StopsAfter(TestNode child, Grade grade) =>
        StopsOnReject && !grade.IsAccepted && !IsIgnored(child);

    public override Grade Combine(IReadOnlyList<(TestNode Child, Grade Grade)> grades)
    {
        List<Grade> counted =
        [
            .. grades.Where(item => !IsIgnored(item.Child)).Select(item => item.Grade),
        ];
        return counted.Count == 0
            ? new Grade(Verdict.AC, 0)
            : new Grade(CombineVerdicts(counted), CombineScores(counted));
    }

    private bool IsIgnored(TestNode child) =>
        child is TestGroup { Name: "sample" } && Flags.Contains("ignore_sample");

    private Verdict CombineVerdicts(List<Grade> grades) =>
        Flags.LastOrDefault(VerdictModes.Contains) switch
        {
            _ when Flags.Contains("accept_if_any_accepted")
                    && grades.Any(grade => grade.IsAccepted) => Verdict.AC,
            "always_accept" => Verdict.AC,
            "first_error" => Grade.FirstFailure(grades),
            _ => WorstFirst.FirstOrDefault(
                verdict => grades.Any(grade => grade.Verdict == verdict),
                Verdict.AC
            ),
        };

    private decimal CombineScores(List<Grade> grades) =>
        Flags.LastOrDefault(ScoreModes.Contains) switch
        {
            "avg" => grades.Average(grade => grade.Score),
            "min" => grades.Min(grade => grade.Score),
            "max" => grades.Max(grade => grade.Score),
            _ => grades.Sum(grade => grade.Score),
        };
}
