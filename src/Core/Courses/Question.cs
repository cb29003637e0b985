using Judge.Core.Accounts;

namespace Judge.Core.Courses;

/// <summary>A student's question on an exercise, and a tutor's reply.</summary>
public sealed class Question
{
    public int Id { get; init; }
    public int ExerciseId { get; init; }
    public Exercise Exercise { get; init; } = null!;
    public int UserId { get; init; }
    public User User { get; init; } = null!;
    public required string Text { get; init; }
    public DateTimeOffset AskedAt { get; init; }
    public string? Reply { get; set; }
    internal int? ReplierId { get; set; }

    /// <summary>Whether the whole course sees it, without the name of who asked.</summary>
    public bool IsPublic { get; set; }
}
