using Judge.Core.Configuration;
using Judge.Core.Scoreboards;

namespace Judge.Web.People;

public sealed partial class PeoplePage
{
    private const int PageSize = 200;

    private List<Member> _members = [];
    private Gradebook _grades = null!;
    private WaitingMembers _waiting = null!;
    private bool _isLinked;

    [Inject]
    private MemberOperations Members { get; set; } = null!;

    internal static IEnumerable<(string, string)> RoleOptions =>
        new[] { Role.Student, Role.Assistant, Role.Tutor }.Select(role =>
            ($"{role}", role.Title())
        );

    private int PageNumber =>
        Math.Clamp(QueryNumber("page") ?? 1, 1, (Shown.Count - 1) / PageSize + 1);

    private List<Member> Shown =>
        field ??= Query("find") is { } text
            ? _members.FindAll(member =>
                member.User.Matches(text) || member.StudentNumber?.Contains(text) == true
            )
            : _members;

    protected override async Task LoadAsync()
    {
        _members =
        [
            .. (await Current.LoadMembersAsync())
                .OrderBy(member => member.Role != Role.Tutor)
                .ThenBy(member => member.Role == Role.Student),
        ];
        _grades = await LoadGradesAsync();
        _waiting = await WaitingMembers.LoadAsync(
            Db,
            Course,
            await Http.Service<SettingOperations>().LoadAsync()
        );
        _isLinked = await Db.LtiContexts.AnyAsync(context => context.CourseId == Course.Id);
    }

    private string ExportUrl(string file) => InGroup($"{CourseUrl}/export/{file}");

    private decimal PointsOf(Member member) =>
        _grades.PointsOf(member.UserId, Outline.Graded, Audience.Tutors);

    private async Task<Outcome> AddAsync(Posted form)
    {
        var user = await Members.AddAsync(Actor, form["username"], form.Choice<Role>("role"));
        return new Outcome($"{user.DisplayName.Isolated()} is in the course.");
    }
}
