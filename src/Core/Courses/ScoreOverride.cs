using Judge.Core.Accounts;

namespace Judge.Core.Courses;

/// <summary>Points set by a tutor, in place of whatever a student's work on an exercise earns.</summary>
public sealed class ScoreOverride
{
    public int ExerciseId { get; init; }
    public Exercise Exercise { get; init; } = null!;
    public int UserId { get; init; }
    public User User { get; init; } = null!;
    public decimal Points { get; set; }
    public string Reason { get; set; } = "";
    public DateTimeOffset At { get; set; }
    internal int? AuthorId { get; set; }
}
