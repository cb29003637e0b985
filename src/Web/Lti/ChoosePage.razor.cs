using Judge.Core.Accounts;
using Judge.Core.Configuration;
using Judge.Core.Lti;
using Judge.Web.Configuration;
using Judge.Web.SingleSignOn;
using Microsoft.AspNetCore.Identity;

namespace Judge.Web.Lti;

/// <summary>After a teacher's launch: links the platform's course, and chooses what a new link opens.</summary>
public sealed partial class ChoosePage
{
    private const string NewCourse = "new";

    private LtiLaunch? _launch;
    private LtiContext? _context;
    private List<Course> _courses = [];
    private Outline _outline = null!;
    private string? _response;

    [Inject]
    private SignInAttempts Attempts { get; set; } = null!;

    [Inject]
    private LinkOperations Links { get; set; } = null!;

    private IEnumerable<(string, string)> Targets =>
        LtiTarget
            .AllIn(_outline)
            .Where(target => target.Exercise?.IsPublished != false)
            .Select(target =>
                (
                    target.Key,
                    target switch
                    {
                        { Exercise: { } exercise } =>
                            $"{exercise.Sheet?.Title.Isolated() ?? "Practice"}: {exercise.Title.Isolated()}",
                        { Sheet: { } sheet } => $"{sheet.Title.Isolated()} (the whole sheet)",
                        _ => "The whole course",
                    }
                )
            );

    protected override async Task LoadAsync()
    {
        var user = Current.User;
        if (
            await Attempts.FindAnswerAsync(Db, Query("id")) is not { Launch: { } launch } answer
            || answer.UserId != user.Id
        )
            return;
        (_launch, _context) = (launch, await Db.FindContextAsync(launch));
        _courses = await Db
            .Courses.Where(course =>
                user.IsAdmin
                || Db.Members.Any(member =>
                    member.CourseId == course.Id
                    && member.UserId == user.Id
                    && member.Role == Role.Tutor
                )
            )
            .Where(course => !course.IsArchived)
            .OrderByDescending(course => course.Id)
            .ToListAsync();
        if (_context is null)
            return;
        _outline = await Outline.LoadAsync(Db, _context.CourseId);
        if (!launch.IsDeepLinking)
            Http.Response.Redirect(await LtiRoutes.DestinationAsync(Db, _context.Course, launch));
    }

    private List<(string, string)> CourseOptions(LtiLaunch launch) =>
        [
            .. _courses.Select(course => ($"{course.Id}", course.Title)),
            .. Current.User.IsAdmin || launch.Platform.CreatesCourses
                ? [(NewCourse, "A new course")]
                : Array.Empty<(string, string)>(),
        ];

    private async Task<Outcome> LinkAsync(LtiLaunch launch, Posted form)
    {
        var course =
            form["course"] == NewCourse
                ? null
                : _courses.Find(course => course.Id == form.Id("course"))
                    ?? throw new RefusedException("Choose a course.");
        await Links.LinkAsync(launch, Current.User, course);
        // Becoming a tutor has ended the account's sign-ins.
        await Http.Service<SignInManager<User>>().SignInAsync(Current.User, isPersistent: false);
        return new Outcome();
    }

    private async Task<Outcome> ChooseAsync(LtiLaunch launch, Course course, Posted form)
    {
        var target = LtiTarget.Find(_outline, form["target"])
            ?? throw new RefusedException("Choose what the link opens.");
        var address = (await Http.Service<SettingOperations>().LoadAsync()).AddressFor(
            Http.Request
        );
        _response = await Http.Service<ToolSigner>()
            .SignDeepLinkAsync(launch, address, course, _outline, target, form.Has("graded"));
        Http.AllowPostingTo("*");
        return Stay();
    }
}
