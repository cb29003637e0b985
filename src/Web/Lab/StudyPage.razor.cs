using Judge.Core.Jobs;
using Judge.Core.Storage;
using Judge.Core.Studies;
using Judge.Core.Studies.Reports;
using Judge.Core.Studies.Runs;

namespace Judge.Web.Lab;

public sealed partial class StudyPage
{
    private StudyRun _run = null!;
    private Study _study = null!;
    private Exercise _exercise = null!;
    private StudyReport? _report;
    private Job? _job;
    private Dictionary<int, string> _authors = [];
    private string _ticket = "";
    private int _jobsAhead;

    [Parameter]
    public int Id { get; set; }

    [Inject]
    private JobQueue Queue { get; set; } = null!;

    [Inject]
    private StudyQueue Studies { get; set; } = null!;

    private string WaitingWords =>
        _job?.Lease is null
            ? $"In the queue, at place {_jobsAhead + 1}"
            : _job.Progress?.Step ?? "Starting";

    protected override async Task LoadAsync()
    {
        _ticket = Live.TicketFor(Topic.StudyRun(Id));
        // The job is read before the run, so that a job that ends in between has left its result.
        _job = await Db.Jobs.AsNoTracking().SingleOrDefaultAsync(job => job.StudyRunId == Id);
        _run = await Db.StudyRunsFor(Current)
            .AsNoTracking()
            .Include(run => run.Version)
            .Include(run => run.Samples)
            .SingleOrDefaultAsync(run => run.Id == Id)
            ?? throw new NotFoundException();
        _exercise = ExerciseWithId(_run.Version.ExerciseId);
        _study = Shelf.Open(_run.Version).Recipe.FindStudy(_run.Study)!;
        _report = await Shelf.ReportOfAsync(_run, Current);
        if (_job is { Lease: null })
            _jobsAhead = await Queue.CountAheadAsync(_job);
        if (Current.IsTutor)
        {
            var ids = _run.AllSubmissionIds();
            _authors = await Current
                .Submissions.Where(submission => ids.Contains(submission.Id))
                .Select(submission => new { submission.Id, submission.User.DisplayName })
                .ToDictionaryAsync(author => author.Id, author => author.DisplayName);
        }
    }

    private async Task<Outcome> CancelAsync()
    {
        await Studies.CancelAsync(Id);
        return new Outcome();
    }
}
