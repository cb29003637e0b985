using Judge.Core.Accounts;
using Judge.Core.Teams;
using Judge.Web.Text;

namespace Judge.Web.Teams;

public sealed partial class SheetTeamsPage
{
    private Sheet _sheet = null!;
    private List<List<TeamMember>> _teams = [];
    private List<Member> _alone = [];

    [Parameter]
    public int Id { get; set; }

    [Inject]
    private TeamOperations Teams { get; set; } = null!;

    private List<(string, string)> OtherSheets =>
        [
            .. Outline
                .Sheets.Where(sheet => sheet != _sheet && sheet.TeamSize is not null)
                .Select(sheet => ($"{sheet.Id}", sheet.Title)),
        ];

    protected override async Task LoadAsync()
    {
        _sheet = SheetWithId(Id);
        var members = await Db
            .TeamMembers.AsNoTracking()
            .Include(member => member.User)
            .Where(member => member.SheetId == Id)
            .OrderBy(member => member.User.DisplayName)
            .ToListAsync();
        var (listed, taken) = (Current.Listed, members.Select(member => member.UserId).ToHashSet());
        _teams =
        [
            .. members
                .GroupBy(member => member.TeamId, (_, team) => team.ToList())
                .Where(team =>
                    listed is null || team.Exists(member => listed.Contains(member.UserId))
                ),
        ];
        _alone = (await Current.LoadMembersAsync()).FindAll(member =>
            member.Role == Role.Student && !taken.Contains(member.UserId)
        );
    }

    private static string Describe(User user) => $"{user.DisplayName.Isolated()} ({user.UserName})";

    private Task<Outcome> FormAsync(Posted form) =>
        Teams
            .SetAsync(
                Actor,
                _sheet,
                form["usernames"].Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries)
            )
            .ThenShow("The team is formed.");

    private Task<Outcome> DissolveAsync(TeamMember member) =>
        Teams.DissolveAsync(Actor, _sheet, member.UserId).ThenShow("The team is dissolved.");

    private async Task<Outcome> CopyAsync(Posted form)
    {
        var source = Outline.Sheets.FirstOrDefault(sheet => sheet.Id == form.Id("sheet"))
            ?? throw new RefusedException("Choose a sheet.");
        return new Outcome(
            $"Took over {NumberFormats.Count(await Teams.CopyAsync(Actor, source, _sheet), "team")}."
        );
    }
}
