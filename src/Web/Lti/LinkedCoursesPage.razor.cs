using Judge.Core.Lti;
using Judge.Core.Scoreboards;
using Judge.Web.Text;

namespace Judge.Web.Lti;

public sealed partial class LinkedCoursesPage
{
    private const int MaxShown = 100;

    private readonly List<(
        LtiContext Context,
        List<string> Columns,
        List<UnsentGrade> Unsent
    )> _links = [];
    private List<string> _unlinked = [];

    [Inject]
    private LinkOperations Links { get; set; } = null!;

    protected override async Task LoadAsync()
    {
        foreach (
            var context in await Db.ContextsInFull()
                .Where(context => context.CourseId == Course.Id)
                .OrderBy(context => context.Id)
                .ToListAsync()
        )
            _links.Add(
                (
                    context,
                    await Db
                        .LtiLineItems.Where(item => item.ContextId == context.Id)
                        .OrderBy(item => item.Id)
                        .Select(item => item.Label)
                        .ToListAsync(),
                    await UnsentGrade.FindAsync(Db, Http.Service<AttemptCache>(), context)
                )
            );
        _unlinked = await Db
            .Members.Where(member => member.CourseId == Course.Id && member.Role == Role.Student)
            .Where(member =>
                !Db.LtiMembers.Any(link =>
                    link.Context.CourseId == Course.Id
                    && link.Identity.UserId == member.UserId
                    && link.Role == Role.Student
                )
            )
            .Select(member => member.User.DisplayName)
            .OrderBy(name => name)
            .ToListAsync();
    }

    private static string Summarize(List<UnsentGrade> unsent) =>
        unsent is []
            ? "All grades are sent."
            : $"{NumberFormats.Count(unsent.Count, "grade is", "grades are")} not sent yet.";

    private Task<Outcome> SyncAsync(LtiContext context, bool isResend) =>
        Links
            .SyncNowAsync(context, isResend)
            .ThenShow("The update has started. Reload this page to see how far it is.");

    private Task<Outcome> UnlinkAsync(LtiContext context) =>
        Links.UnlinkAsync(Actor, context).ThenShow("The link is ended.");
}
