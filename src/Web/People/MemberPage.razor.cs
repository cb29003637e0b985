using Judge.Core.Accounts;
using Judge.Core.Scoreboards;
using Judge.Web.Accounts;
using Judge.Web.Text;

namespace Judge.Web.People;

public sealed partial class MemberPage
{
    private Member? _member;
    private Gradebook _grades = null!;
    private bool _mayReset;
    private string? _link;

    [Parameter]
    public int UserId { get; set; }

    [Inject]
    private PasswordLinks Links { get; set; } = null!;

    [Inject]
    private MemberOperations Members { get; set; } = null!;

    [Inject]
    private OverrideOperations Overrides { get; set; } = null!;

    private User User { get; set; } = null!;

    private string?[] Facts =>
        [
            User.UserName,
            _member?.Role.Title(),
            _member?.Group?.Isolated(),
            _member?.StudentNumber,
            _member?.Email,
        ];

    protected override async Task LoadAsync()
    {
        if (!Current.Reach.Includes(UserId))
            throw new NotFoundException();
        _member = await Db.Members.FindAsync(Course.Id, UserId);
        // Administrators and former members have submissions here without being members.
        if (
            _member is null
            && !await Current.Submissions.AnyAsync(submission => submission.UserId == UserId)
        )
            throw new NotFoundException();
        User = await Db.Users.SingleAsync(user => user.Id == UserId);
        _mayReset =
            Current.IsTutor
            && await Db.ResettableBy(Current.User, Course)
                .AnyAsync(member => member.UserId == UserId);
        _grades = await LoadGradesAsync(UserId);
    }

    private string UrlOfWork(Exercise exercise) =>
        exercise.IsWritten
            ? $"{Course.UrlOf(exercise)}/marking?user={UserId}"
            : Course.UrlOfSubmissions(exercise, UserId);

    private async Task<Outcome> MakeLinkAsync()
    {
        await Members.AllowPasswordLinkAsync(Course, Current.User, User);
        _link = await Links.CreateAsync(User);
        return Stay();
    }

    private Task<Outcome> SetGroupsAsync(Posted form) =>
        Members.SetGroupsAsync(Actor, User, form["groups"]).ThenShow("The groups are saved.");

    private Task<Outcome> SetRoleAsync(Role role) =>
        Members.SetRoleAsync(Actor, User, role).ThenShow("The role is changed.");

    private Task<Outcome> RemoveAsync() =>
        Members
            .RemoveAsync(Actor, User)
            .ThenShow(
                $"{User.DisplayName.Isolated()} is no longer in the course.",
                $"{CourseUrl}/manage/people"
            );

    private string? SavedOverrideOf(Exercise exercise) =>
        _grades.OverrideOf(UserId, exercise) is { } score
            ? $"{score.Points.Plain()}: {score.Reason}"
            : null;

    private static string? PostedOverrideOf(Exercise exercise, Posted form) =>
        form["problem"] != exercise.Slug ? null
        : form["points"] == "" ? ""
        : $"{form["points"]}: {form["reason"]}";

    private Task<Outcome> OverrideAsync(Posted form)
    {
        var exercise = Outline.Find(form["problem"])
            ?? throw new RefusedException("Choose an exercise.");
        return form.OptionalNumber("points", "The points", 0, PointRules.MaxPoints) is { } points
            ? Overrides
                .SetAsync(Actor, exercise, User, points, form["reason"])
                .ThenShow("The score is overridden.")
            : Overrides
                .RemoveAsync(Actor, exercise, User, form["reason"])
                .ThenShow("The override is removed.");
    }
}
