using Judge.Core.Storage;
using Judge.Core.Submissions;

namespace Judge.Web.Rejudging;

public sealed partial class RejudgePage
{
    private const int MaxFollowedLive = 20;

    private Rejudge _rejudge = null!;
    private IReadOnlyList<Rejudged> _preview = [];
    private string _ticket = "";

    [Parameter]
    public int Id { get; set; }

    [Inject]
    private Rejudger Rejudger { get; set; } = null!;

    private int Waiting => _preview.Count(entry => entry.After.Verdict is null);

    private List<Rejudged> Changes => field ??= [.. _preview.Where(entry => entry.IsChange)];

    private int AppliedCount => Changes.Count(entry => !entry.IsHeldBack);

    protected override async Task LoadAsync()
    {
        _rejudge = await Db.Rejudges.SingleOrDefaultAsync(rejudge =>
            rejudge.Id == Id && rejudge.CourseId == Course.Id
        ) ?? throw new NotFoundException();
        if (_rejudge.State != RejudgeState.Open)
            return;
        var ticket = Live.TicketFor(Topic.Queue);
        _preview = await Rejudger.PreviewAsync(_rejudge);
        // Reading a long preview after every verdict costs too much, so it refreshes on a timer.
        _ticket = _preview.Count <= MaxFollowedLive ? ticket : "";
    }

    private async Task<Outcome> ApplyAsync()
    {
        await Rejudger.ApplyAsync(Course, Current.User, _rejudge);
        return new Outcome("The new results count now.");
    }

    private async Task<Outcome> DiscardAsync()
    {
        await Rejudger.DiscardAsync(Course, Current.User, _rejudge);
        return new Outcome("The rejudge is discarded, and nothing has changed.");
    }
}
