using Judge.Core.Catalogue;
using Judge.Core.Problems;
using Judge.Core.Results;

namespace Judge.Core.Submissions;

/// <summary>One judging of a submission on one version. Each submission has exactly one that is current.</summary>
public sealed class Judging
{
    public int Id { get; init; }
    public int SubmissionId { get; init; }
    public Submission Submission { get; init; } = null!;
    public int VersionId { get; init; }
    public ProblemVersion Version { get; init; } = null!;
    public int? RejudgeId { get; init; }
    public bool IsCurrent { get; init; }

    /// <summary>Null until it is done.</summary>
    public Verdict? Verdict { get; private set; }

    public decimal Score { get; private set; }

    /// <summary>The share of the exercise's points that it earns, before any late penalty.</summary>
    public decimal Share { get; private set; }

    /// <summary>The sum of the tests' costs, if every test has one.</summary>
    public decimal? Cost { get; private set; }

    /// <summary>On the slowest test.</summary>
    public int CpuMs { get; private set; }

    public long MemoryKiB { get; private set; }
    public DateTimeOffset? FinishedAt { get; private set; }
    public JudgingDetail? Detail { get; private set; }

    internal bool CanBeExplained =>
        Verdict is not (null or Results.Verdict.AC or Results.Verdict.JE);

    /// <param name="minimises">See <see cref="Problem.Minimises"/>.</param>
    public void Finish(GradeResult result, bool minimises, DateTimeOffset now)
    {
        if (Verdict is not null)
            throw new InvalidOperationException($"Judging {Id} already has a verdict.");
        (Verdict, Score, FinishedAt) = (result.Verdict, result.Score, now);
        Share = result switch
        {
            { Verdict: Results.Verdict.AC } => 1,
            { Verdict: not Results.Verdict.PA } => 0,
            { MaxScore: > 0 and var most } when !minimises => Math.Clamp(Score / most, 0, 1),
            // Without a best possible score there is no proportion to take.
            _ => 0.5m,
        };
        Cost =
            result.Tests.Count > 0 && result.Tests.All(test => test.Cost is not null)
                ? result.Tests.Sum(test => test.Cost)
                : null;
        CpuMs = result.Tests.Select(test => test.CpuMs).DefaultIfEmpty().Max();
        MemoryKiB = result.Tests.Select(test => test.MemoryKiB).DefaultIfEmpty().Max();
        Detail = new JudgingDetail { Result = result };
    }
}

public sealed class JudgingDetail
{
    public int JudgingId { get; init; }

    /// <summary>With what only tutors may see, and the toolchain.</summary>
    public required GradeResult Result { get; init; }

    /// <summary>Null until one is made. For an accepted program it is what checking the tests has found.</summary>
    internal Explanation? Explanation { get; init; }
}
