using Judge.Core.Accounts;
using Judge.Core.Courses;

namespace Judge.Core.Teams;

/// <summary>
/// A student's place in a team. Each sheet has teams of its own, so changing one touches no other sheet.
/// </summary>
internal sealed class TeamMember
{
    public int SheetId { get; init; }
    public Sheet Sheet { get; init; } = null!;
    public int UserId { get; init; }
    public User User { get; init; } = null!;
    public Guid TeamId { get; set; }
}

/// <summary>Asks a student to join the sender's team for a sheet.</summary>
internal sealed class TeamInvitation
{
    public int SheetId { get; init; }
    public int SenderId { get; init; }
    public User Sender { get; init; } = null!;
    public int UserId { get; init; }
    public User User { get; init; } = null!;
}
