using Judge.Core.Accounts;

namespace Judge.Core.Submissions;

/// <summary>The database stores these numbers, so they must not change.</summary>
public enum RejudgeState
{
    Open = 0,
    Applied = 1,
    Discarded = 2,
}

/// <summary>New judgings of some submissions, which count only once a tutor applies them.</summary>
public sealed class Rejudge
{
    public int Id { get; init; }
    public int CourseId { get; init; }
    public int AuthorId { get; init; }
    public User Author { get; init; } = null!;

    /// <summary>What it covers, in words.</summary>
    public required string Subject { get; init; }

    public DateTimeOffset StartedAt { get; init; }
    public RejudgeState State { get; init; }
}
