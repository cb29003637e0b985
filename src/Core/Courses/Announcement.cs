namespace Judge.Core.Courses;

public sealed class Announcement
{
    public int Id { get; init; }
    public int CourseId { get; init; }
    public required string Text { get; init; }
    public DateTimeOffset PostedAt { get; init; }
    internal int? AuthorId { get; init; }
}
