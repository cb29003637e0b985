using Judge.Core.Accounts;
using Judge.Core.Courses;

namespace Judge.Core.Marking;

/// <summary>A student's request to look at a mark again. Saving the mark once more settles it.</summary>
internal sealed class RegradeRequest
{
    public int ExerciseId { get; init; }
    public Exercise Exercise { get; init; } = null!;
    public int UserId { get; init; }
    public User User { get; init; } = null!;
    public required string Text { get; init; }
    public bool IsSettled { get; set; }
}
