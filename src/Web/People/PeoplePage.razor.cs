using Judge.Core.Configuration;
using Judge.Core.Scoreboards;

namespace Judge.Web.People;

public sealed partial class PeoplePage
{
    private List<Member> _members = [];
    private Gradebook _grades = null!;
    private WaitingMembers _waiting = null!;
    private bool _isLinked;

    [Inject]
    private MemberOperations Members { get; set; } = null!;

    private List<Member> Shown =>
        field ??= Query("find") is { } text
            ? _members.FindAll(member =>
                member.User.Matches(text) || member.StudentNumber?.Contains(text) == true
            )
            : _members;

    protected override async Task LoadAsync()
    {
        _members = await Db
            .Members.Include(member => member.User)
            .Where(member => member.CourseId == Course.Id)
            .OrderByDescending(member => member.Role)
            .ThenBy(member => member.User.DisplayName)
            .ToListAsync();
        _grades = await LoadGradesAsync();
        _waiting = await WaitingMembers.LoadAsync(
            Db,
            Course,
            await Http.Service<SettingOperations>().LoadAsync()
        );
        _isLinked = await Db.LtiContexts.AnyAsync(context => context.CourseId == Course.Id);
    }

    private decimal PointsOf(Member member) =>
        Outline.Graded.Sum(exercise =>
            _grades.CellOf(member.UserId, exercise, Audience.Tutors).Points
        );

    private async Task<Outcome> AddAsync(Posted form)
    {
        var user = await Members.AddAsync(Actor, form["username"], form.Choice<Role>("role"));
        return new Outcome($"{user.DisplayName.Isolated()} is in the course.");
    }
}
