using Judge.Core.Accounts;

namespace Judge.Core.Courses;

/// <summary>One student's later deadline for a sheet.</summary>
public sealed class Extension
{
    public int SheetId { get; init; }
    public int UserId { get; init; }
    public User User { get; init; } = null!;
    public DateTimeOffset Deadline { get; set; }

    /// <summary>How many of the student's late days have gone into it.</summary>
    internal int LateDays { get; set; }
}
