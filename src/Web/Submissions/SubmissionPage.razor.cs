using Judge.Core.Blobs;
using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Judge.Web.Marking;
using Judge.Web.Rejudging;
using Judge.Web.Text;

namespace Judge.Web.Submissions;

public sealed partial class SubmissionPage
{
    private SubmissionView _view = null!;
    private Exercise _exercise = null!;
    private Problem _problem = null!;
    private GradeResult? _reference;
    private string _ticket = "";
    private int _jobsAhead;
    private TimeSpan? _expectedWait;
    private int? _previousId;
    private ReviewedCode _code = null!;
    private GivenMark? _mark;
    private decimal _points;

    [Parameter]
    public int Id { get; set; }

    [Inject]
    private JobQueue Queue { get; set; } = null!;

    [Inject]
    private Rejudger Rejudger { get; set; } = null!;

    [Inject]
    private ExplanationOperations Explanations { get; set; } = null!;

    [Inject]
    private Intake Intake { get; set; } = null!;

    private Submission Submission => _view.Submission;

    private string MarkTitle =>
        _mark?.SubmissionId == Id
            ? "Code review"
            : $"Code review of submission {_mark?.SubmissionId}";

    private Due Due => _exercise.DueFor(Submission.UserId);

    private double? TimeLimitMs =>
        Settings.FindLanguage(Submission.Language) is { } language
            ? _problem.TimeLimitFor(language)?.TotalMilliseconds
            : null;

    private double? MemoryLimitKiB =>
        Settings.FindLanguage(Submission.Language) is { } language
            ? 1024.0 * _problem.MemoryLimitMiBFor(language)
            : null;

    private IReadOnlyList<GroupResult> Subtasks =>
        [
            .. (_view.Result?.Groups ?? []).Where(group =>
                _problem.IsScoring && group.Name.StartsWith("secret/", StringComparison.Ordinal)
            ),
        ];

    private TestResult? FirstVisibleFailure =>
        _view.Tests.FirstOrDefault(test =>
            test.IsOpen && test.IsFailed() && !IsCounterexample(test)
        );

    private string? SampleWords =>
        _view.Job is not { AreSamplesRun: true, Lease: null } ? null
        : _view.Tests.Count == 0 ? "It compiles."
        : $"It compiles, and passes {_view.Tests.Count(test => test.Verdict == Verdict.AC)} of "
            + $"{NumberFormats.Count(_view.Tests.Count, "sample")}.";

    private string? ExpectedWaitWords =>
        _expectedWait is not { TotalSeconds: > 15 } wait
            ? null
            : $"The verdict should take about {NumberFormats.Count((int)Math.Ceiling(wait.TotalMinutes), "minute")}. "
                + "For the deadline, only the time when you sent it counts.";

    private string WaitingWords =>
        _view.Judging.Version.Preparation == Preparation.Pending
            ? "Waiting for the tests to be prepared"
        : _view.Job?.Lease is null ? $"In the queue, at place {_jobsAhead + 1}"
        : _view.Tests.Count == 0 ? "Compiling and starting"
        : $"Running: {_view.Tests.Count} of {_problem.Tests.Count} tests done";

    protected override async Task LoadAsync()
    {
        var readAt = TimeProvider.System.GetUtcNow();
        _view = await SubmissionView.FindAsync(Db, Current, Id) ?? throw new NotFoundException();
        _exercise = ExerciseWithId(Submission.ExerciseId);
        _problem = Shelf.Open(_view.Judging.Version).ForLanguage(_view.Submission.Language);
        if (_view.Job is { Lease: null } waiting)
        {
            _jobsAhead = await Queue.CountAheadAsync(waiting);
            _expectedWait = Db.EstimateWait(_jobsAhead + 1);
        }
        _ticket = Live.TicketFor(
            Topic.Submission(Id),
            readAt,
            // Nothing but the explanation changes a page that has its verdict.
            _view.Result
                is not null
                ? TimeSpan.MaxValue
                : _expectedWait ?? TimeSpan.Zero
        );
        if (_view.Result is not null)
        {
            var reference = await Db
                .Findings.Where(found => found.VersionId == _view.Judging.VersionId)
                .Select(found => found.Reference)
                .SingleAsync();
            _reference = reference is { Verdict: Verdict.AC or Verdict.PA, Tests.Count: > 0 }
                ? reference
                : null;
        }
        _code = await ReviewedCode.LoadAsync(Db, Current, _exercise, Submission);
        if (_exercise.CodeRubric is not null && (Current.IsStaff || _exercise.AreMarksReleased))
        {
            // Teammates may have different overrides, and each sees only their own points.
            var userId = Current.IsStaff ? Submission.UserId : Current.User.Id;
            var grades = await LoadGradesAsync(userId);
            _mark = await GivenMark.FindAsync(
                Db,
                _exercise,
                grades.Teams.Of(_exercise.SheetId, userId)
            );
            _points = grades.CellOf(userId, _exercise, Current.OwnAudience).Points;
        }
        _previousId = await Current
            .WorkOf(Current.Submissions, [Submission.UserId])
            .Where(other => other.ExerciseId == _exercise.Id && other.Id < Id)
            .MaxAsync(other => (int?)other.Id);
    }

    private Content? InputOf(TestResult run) =>
        _problem.DataTests.FirstOrDefault(test => test.Name == run.Name) is { } found
            ? _problem.InputOf(found)
            : null;

    private bool IsCounterexample(TestResult run) =>
        _view.Explanation?.Counterexample is { } example
        && InputOf(run)?.Excerpt(TestResult.ExcerptBytes) == example.Input;

    private bool IsLongAndHidden(TestResult run) =>
        run == _view.FindOpenHiddenFailure() && InputOf(run)?.Length > TestResult.ExcerptBytes;

    private Task<Outcome> ExplainAsync()
    {
        RateLimits.Take(RateLimit.Trials, Current);
        return Explanations.RequestAsync(Id).ThenShow(notice: null);
    }

    private Task<Outcome> TryAsync(Counterexample example)
    {
        RateLimits.Take(RateLimit.Trials, Current);
        var language = Settings.FindLanguage(Submission.Language)
            ?? throw new RefusedException("This language is no longer installed.");
        // On a newer version the expected output may be another, so the input is run unchecked.
        return Intake
            .TryAsync(
                Current.User,
                _exercise,
                Upload.Of(Submission.Code, language),
                example.Input,
                _exercise.VersionId == _view.Judging.VersionId ? example : null
            )
            .ThenShow(notice: null, $"{Course.UrlOf(_exercise)}?from={Id}");
    }

    private Task<Outcome> RejudgeAsync() =>
        Rejudger.BeginAsync(Current, $"submission {Id}", submission => submission.Id == Id);
}
