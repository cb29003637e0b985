using Judge.Core.Submissions;

namespace Judge.Core.Similarity.Checks;

/// <summary>The database stores these numbers, so they must not change.</summary>
internal enum PairDecision
{
    Open = 0,
    Kept = 1,
    Dismissed = 2,
}

/// <summary>
/// A student's submission and an older program that resembles it. The row holds no code and no name, and is deleted
/// with either submission, so nothing remains of an erased person.
/// </summary>
internal sealed class SimilarPair
{
    public int Id { get; init; }

    public int ExerciseId { get; init; }

    /// <summary>By a classmate or from an earlier term. Null for one of the problem's solutions.</summary>
    public int? FirstId { get; init; }

    public Submission? First { get; init; }

    /// <summary>The solution's path below <c>submissions/</c>.</summary>
    public string? SolutionName { get; init; }

    public int? SolutionVersionId { get; set; }

    public int SecondId { get; init; }

    public Submission Second { get; init; } = null!;

    public double Score { get; set; }

    public bool IsTooShort { get; set; }

    /// <summary>Empty below <see cref="Comparison.NotableScore"/>.</summary>
    public IReadOnlyList<Passage> Passages { get; set; } = [];

    /// <summary>False if the latest comparison did not find it, and it stays only for its decision or note.</summary>
    public bool IsCurrent { get; set; }

    public PairDecision Decision { get; set; }

    public string? Note { get; set; }

    public int? NoteAuthorId { get; set; }

    public bool IsReviewed => Decision != PairDecision.Open || Note is not null;
}
