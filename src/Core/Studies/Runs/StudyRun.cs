using Judge.Core.Accounts;
using Judge.Core.Catalogue;
using Judge.Core.Submissions;

namespace Judge.Core.Studies.Runs;

/// <summary>The database stores these numbers, so they must not change.</summary>
public enum StudyState
{
    /// <summary>Waiting or running; its job tells which.</summary>
    Pending = 0,
    Done = 1,
    Cancelled = 2,
    Failed = 3,
}

/// <summary>A study that somebody has started on the site.</summary>
public sealed class StudyRun
{
    public int Id { get; init; }
    public int VersionId { get; init; }
    public ProblemVersion Version { get; init; } = null!;

    /// <summary>Who started it.</summary>
    public int UserId { get; init; }

    public User User { get; init; } = null!;
    public DateTimeOffset RequestedAt { get; init; }

    /// <summary>The study's name in the version's package.</summary>
    public required string Study { get; init; }

    /// <summary>The submission that it is about, which is measured first.</summary>
    public int SubmissionId { get; init; }

    public Submission Submission { get; init; } = null!;

    /// <summary>Further submissions to compare it with.</summary>
    public IReadOnlyList<int> OtherSubmissionIds { get; init; } = [];

    /// <summary>Names from <see cref="Studies.Study.Examples"/>, measured last.</summary>
    public IReadOnlyList<string> Examples { get; init; } = [];

    public StudyState State { get; set; }

    /// <summary>Why it failed. For tutors only.</summary>
    public string? Failure { get; set; }

    public SeriesSummary? Summary { get; set; }
    public StudySamples? Samples { get; set; }

    public IReadOnlyList<int> AllSubmissionIds() => [SubmissionId, .. OtherSubmissionIds];
}

/// <summary>A table of its own, because it is large and lists do not need it.</summary>
public sealed class StudySamples
{
    public int StudyRunId { get; init; }
    public required Measurement Measurement { get; init; }
}
