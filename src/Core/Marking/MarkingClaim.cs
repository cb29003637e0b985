using Judge.Core.Accounts;

namespace Judge.Core.Marking;

/// <summary>Keeps a piece of work from being handed to a second marker for a while.</summary>
internal sealed class MarkingClaim
{
    public static readonly TimeSpan Duration = TimeSpan.FromMinutes(30);

    public int ExerciseId { get; init; }

    /// <summary>The student, or the first member of the team.</summary>
    public int UserId { get; init; }

    public int MarkerId { get; init; }
    public User Marker { get; init; } = null!;
    public DateTimeOffset EndsAt { get; init; }
}
