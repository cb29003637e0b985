using Judge.Core.Accounts;

namespace Judge.Core.Courses;

/// <summary>A change to a course's points, deadlines, visibility or roles. Entries are never changed.</summary>
public sealed class AuditEntry
{
    public int Id { get; init; }
    public int CourseId { get; init; }
    public int ActorId { get; init; }
    public User Actor { get; init; } = null!;
    public DateTimeOffset At { get; init; } = TimeProvider.System.GetUtcNow();
    public required string Text { get; init; }
}
