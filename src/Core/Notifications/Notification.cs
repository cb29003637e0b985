using Judge.Core.Courses;

namespace Judge.Core.Notifications;

/// <summary>Tells one person of something that concerns them. Its text names nobody.</summary>
internal sealed class Notification
{
    public int Id { get; init; }
    public int UserId { get; init; }
    public int CourseId { get; init; }
    public Course Course { get; init; } = null!;

    /// <summary>Whose words it quotes, if anybody's.</summary>
    public int? AuthorId { get; init; }

    public required string Text { get; init; }

    /// <summary>The page that it is about, from the site's root.</summary>
    public required string Path { get; init; }

    public DateTimeOffset At { get; init; }
    public bool IsRead { get; init; }
}
