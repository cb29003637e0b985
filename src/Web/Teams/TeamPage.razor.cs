using Judge.Core.Accounts;
using Judge.Core.Teams;

namespace Judge.Web.Teams;

/// <summary>Where a student forms their team for a sheet.</summary>
public sealed partial class TeamPage
{
    private Sheet _sheet = null!;
    private List<User> _members = [];
    private List<TeamInvitation> _invitations = [];

    [Parameter]
    public int Id { get; set; }

    [Inject]
    private TeamOperations Teams { get; set; } = null!;

    protected override async Task LoadAsync()
    {
        _sheet = SheetWithId(Id) is { TeamSize: not null } sheet
            ? sheet
            : throw new NotFoundException();
        var team = await Db.FindTeamAsync(Id, Current.User.Id);
        _members =
            team.Count > 1
                ? await Db
                    .Users.Where(user => team.Contains(user.Id))
                    .OrderBy(user => user.DisplayName)
                    .ToListAsync()
                : [];
        _invitations = await Db
            .TeamInvitations.AsNoTracking()
            .Include(invitation => invitation.Sender)
            .Include(invitation => invitation.User)
            .Where(invitation =>
                invitation.SheetId == Id
                && (invitation.SenderId == Current.User.Id || invitation.UserId == Current.User.Id)
            )
            .ToListAsync();
    }

    private Task<Outcome> InviteAsync(Posted form)
    {
        RateLimits.Take(RateLimit.Posts, Current);
        return Teams
            .InviteAsync(Actor, _sheet, form["username"])
            .ThenShow("They are invited, and have to accept.");
    }

    private Task<Outcome> AcceptAsync(TeamInvitation invitation) =>
        Teams.AcceptAsync(Actor, _sheet, invitation.Sender).ThenShow("You are in the team.");

    private Task<Outcome> RemoveAsync(TeamInvitation invitation) =>
        Teams
            .RemoveInvitationAsync(_sheet, invitation.SenderId, invitation.UserId)
            .ThenShow("The invitation is gone.");

    private Task<Outcome> LeaveAsync() =>
        Teams.LeaveAsync(Actor, _sheet).ThenShow("You have left the team.");
}
