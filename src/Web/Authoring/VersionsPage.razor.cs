using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Results;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Judge.Web.Parts;
using Judge.Web.Rejudging;

namespace Judge.Web.Authoring;

/// <summary>A problem's versions, each with its verification report, from which it is published.</summary>
public sealed partial class VersionsPage
{
    private List<ProblemVersion> _versions = [];
    private ProblemVersion _shown = null!;
    private VersionFindings _findings = null!;
    private Job? _job;
    private string _ticket = "";

    [Inject]
    private ExerciseOperations Exercises { get; set; } = null!;

    [Inject]
    private Rejudger Rejudger { get; set; } = null!;

    private VerificationReport? Report => _findings.Report;

    private bool CanPublish =>
        Report is not null
        && _shown.Preparation == Preparation.Ready
        && _shown.Id != Exercise.VersionId;

    private string? PublishWarning =>
        Report!.Passed
            ? null
            : "Verification found errors, so verdicts may be false. Publish anyway?";

    private string State =>
        _job is not null
            ? _job.Progress?.Step ?? (_job.Lease is null ? "Waiting for a worker" : "Starting")
        : _shown.Preparation == Preparation.Failed
            ? $"The tests of version {_shown.Number} cannot be made"
        : Report is null ? $"Version {_shown.Number} has not been verified on this server"
        : Report.Passed ? $"Version {_shown.Number} passed verification"
        : $"Version {_shown.Number} failed verification";

    internal static Outcome ShowReportOf(Course course, ProblemVersion version) =>
        new(Url: UrlOfReport(course, version.Name, version.Number));

    internal static string UrlOfReport(Course course, string slug, int number) =>
        $"{course.Url()}/problems/{slug}/versions?number={number}";

    protected override async Task LoadAsync()
    {
        _versions = await Db
            .Versions.Where(version => version.ExerciseId == Exercise.Id)
            .OrderByDescending(version => version.Number)
            .ToListAsync();
        _shown = _versions.Find(version =>
            version.Number == (QueryNumber("number") ?? version.Number)
        ) ?? throw new NotFoundException();
        _ticket = Live.TicketFor(Topic.Version(_shown.Id));
        _job = await Db
            .Jobs.Where(job =>
                job.VersionId == _shown.Id
                && (job.Kind == JobKind.Verify || job.Kind == JobKind.Prepare)
            )
            .OrderBy(job => job.Id)
            .FirstOrDefaultAsync();
        // Read after the job, so that a job that has just ended has left its results.
        await Db.Entry(_shown).ReloadAsync();
        _findings = await Db.Findings.SingleAsync(found => found.VersionId == _shown.Id);
    }

    private Task<Outcome> PublishAsync(Posted form)
    {
        var isFirst = Exercise.Version is null;
        var placement = isFirst
            ? new Placement(
                SheetChoice.Read(form, Outline),
                form.Number("points", "The points", 0, PointRules.MaxPoints)
            )
            : null;
        var remark = isFirst ? "" : " Earlier verdicts stay until you rejudge.";
        return Exercises
            .PublishAsync(Actor, Exercise, _shown, placement)
            .ThenShow($"Version {_shown.Number} is published.{remark}");
    }

    private Task<Outcome> VerifyAsync() => Exercises.VerifyAsync(_shown).ThenShow(notice: null);

    private Task<Outcome> RejudgeAsync() =>
        Rejudger.BeginAsync(Current, Exercise.Title, submission =>
            submission.ExerciseId == Exercise.Id
        );
}
