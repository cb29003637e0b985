using Judge.Core.Problems;
using Judge.Core.Results;

namespace Judge.Core.Scoring;

/// <summary>What a test or group has earned. As in the package format, a partial score is AC.</summary>
internal readonly record struct Grade(Verdict Verdict, decimal Score)
{
    public bool IsAccepted => Verdict == Verdict.AC;

    public static Verdict FirstFailure(IEnumerable<Grade> grades) =>
        grades
            .Select(grade => grade.Verdict)
            .FirstOrDefault(verdict => verdict != Verdict.AC, Verdict.AC);
}

/// <summary>How a group turns the grades of its tests and subgroups into its own.</summary>
internal abstract record GroupRule
{
    /// <summary>The groups and tests that must be accepted for this group to be run.</summary>
    public IReadOnlyList<string> Prerequisites { get; init; } = [];

    public abstract decimal? MaxScoreOf(IReadOnlyList<TestNode> children);

    /// <summary>The test's points, and the most that it could have earned where that is known.</summary>
    public abstract (decimal Score, decimal? MaxScore) ScoreTest(
        TestGroup group,
        TestOutcome outcome
    );

    /// <summary>Whether the rest of the group is skipped after this child's grade.</summary>
    public abstract bool StopsAfter(TestNode child, Grade grade);

    public abstract Grade Combine(IReadOnlyList<(TestNode Child, Grade Grade)> grades);
}
