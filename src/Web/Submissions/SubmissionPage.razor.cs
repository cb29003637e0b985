using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Judge.Web.Rejudging;

namespace Judge.Web.Submissions;

public sealed partial class SubmissionPage
{
    private SubmissionView _view = null!;
    private Exercise _exercise = null!;
    private Problem _problem = null!;
    private GradeResult? _reference;
    private string _ticket = "";
    private int _jobsAhead;
    private int? _previousId;

    [Parameter]
    public int Id { get; set; }

    [Inject]
    private JobQueue Queue { get; set; } = null!;

    [Inject]
    private Rejudger Rejudger { get; set; } = null!;

    private Submission Submission => _view.Submission;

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
            test is { IsOpen: true, Verdict: not (Verdict.AC or Verdict.PA or Verdict.JE) }
        );

    private string WaitingWords =>
        _view.Judging.Version.Preparation == Preparation.Pending
            ? "Waiting for the tests to be prepared"
        : _view.Job?.Lease is null ? $"In the queue, at place {_jobsAhead + 1}"
        : _view.Tests.Count == 0 ? "Compiling and starting"
        : $"Running: {_view.Tests.Count} of {_problem.Tests.Count} tests done";

    protected override async Task LoadAsync()
    {
        _ticket = Live.TicketFor(Topic.Submission(Id));
        _view = await SubmissionView.FindAsync(Db, Current, Id) ?? throw new NotFoundException();
        _exercise = ExerciseWithId(Submission.ExerciseId);
        _problem = Shelf.Open(_view.Judging.Version).ForLanguage(_view.Submission.Language);
        if (_view.Job is { Lease: null } waiting)
            _jobsAhead = await Queue.CountAheadAsync(waiting);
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
        _previousId = await Current
            .Submissions.Where(other =>
                other.UserId == Submission.UserId
                && other.ExerciseId == _exercise.Id
                && other.Id < Id
            )
            .MaxAsync(other => (int?)other.Id);
    }

    private Task<Outcome> RejudgeAsync() =>
        Rejudger.BeginAsync(Current, $"submission {Id}", submission => submission.Id == Id);
}
