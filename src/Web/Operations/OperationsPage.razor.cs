using Judge.Core.Backups;
using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Results;

namespace Judge.Web.Operations;

public sealed partial class OperationsPage
{
    private const int MaxShown = 20;
    private const int MaxCauseLength = 300;

    private List<WorkerStatus> _workers = [];
    private List<JobRow> _jobs = [];
    private List<Fault> _faults = [];
    private List<string> _unservedLanguages = [];
    private BackupAttempt? _backup;
    private BackupAttempt? _failedBackup;
    private int _waitingCount;
    private int _judgeErrorCount;

    [Inject]
    private DataFolder Data { get; set; } = null!;

    private IEnumerable<WorkerStatus> Alive =>
        _workers.Where(worker => worker.IsAliveAt(Current.Now));

    private string Summary =>
        string.Join(
            " · ",
            $"Judge {Release.Version}",
            Data.Postgres is { } postgres ? $"PostgreSQL at {postgres}" : "SQLite",
            $"{new DriveInfo(Data.Path).AvailableFreeSpace / (double)(1 << 30):0.#} GiB free for {Data.Path}"
        );

    private string QueueSummary =>
        $"{_jobs.Count(job => job.Worker is not null)} running and {_waitingCount} waiting"
        + (_waitingCount > MaxShown ? $", of which these are the first {MaxShown}." : ".");

    protected override async Task LoadAsync()
    {
        _workers = await Db
            .Workers.Where(worker => worker.Slots > 0)
            .OrderBy(worker => worker.Name)
            .ToListAsync();
        _backup = await BackupAttempt.NewestGood(Db).SingleOrDefaultAsync();
        _failedBackup = await Db
            .Backups.OrderBy(attempt => attempt.Id)
            .LastOrDefaultAsync(attempt => attempt.Error != null);
        var waiting = Db.Jobs.Where(job => job.Lease == null);
        _waitingCount = await waiting.CountAsync();
        _unservedLanguages = await Db.FindUnservedLanguagesAsync(waiting);
        _jobs =
        [
            .. await RowsOf(Db.Jobs.Where(job => job.Lease != null)).ToListAsync(),
            .. await RowsOf(waiting).Take(MaxShown).ToListAsync(),
        ];
        _faults = [.. await LoadFailedProblemsAsync(), .. await LoadJudgeErrorsAsync()];
    }

    private IQueryable<JobRow> RowsOf(IQueryable<Job> jobs) =>
        from job in jobs
        join exercise in Db.Exercises on job.Version.ExerciseId equals exercise.Id
        join course in Db.Courses on exercise.CourseId equals course.Id
        orderby job.Priority, job.Turn, job.Id
        select new JobRow(
            job.Kind,
            job.Priority,
            course,
            exercise.Title,
            (int?)job.Judging!.SubmissionId,
            job.Lease == null ? null : job.Worker,
            job.Attempts
        );

    private async Task<IEnumerable<Fault>> LoadFailedProblemsAsync()
    {
        var failed = await (
            from exercise in Db.Exercises
            where exercise.Version!.Preparation == Preparation.Failed
            join course in Db.Courses on exercise.CourseId equals course.Id
            select new
            {
                course,
                exercise,
                exercise.Version!.Failure,
            }
        ).ToListAsync();
        return failed.Select(row => new Fault(
            "Preparing the tests",
            $"{row.course.UrlOf(row.exercise)}/versions",
            row.exercise.Title,
            null,
            row.Failure
        ));
    }

    private async Task<IEnumerable<Fault>> LoadJudgeErrorsAsync()
    {
        var errors = Db.Judgings.Where(judging =>
            judging.IsCurrent && judging.Verdict == Verdict.JE
        );
        _judgeErrorCount = await errors.CountAsync();
        var latest = await (
            from judging in errors
            join course in Db.Courses on judging.Submission.CourseId equals course.Id
            orderby judging.Id descending
            select new
            {
                course,
                judging.SubmissionId,
                judging.Submission.Exercise.Title,
                judging.FinishedAt,
                judging.Detail!.Result,
            }
        )
            .Take(MaxShown)
            .ToListAsync();
        return latest.Select(row => new Fault(
            $"Submission {row.SubmissionId}",
            row.course.UrlOfSubmission(row.SubmissionId),
            row.Title,
            row.FinishedAt,
            row.Result.TutorLog
        ));
    }

    private string NamesOf(IEnumerable<string> languages) =>
        string.Join(", ", languages.Select(Settings.NameOf));

    private string Ago(DateTimeOffset moment) =>
        Current.Now - moment is var age && age.TotalMinutes < 2
            ? $"{Math.Max(0, age.TotalSeconds):0} s ago"
            : $"{Text.NumberFormats.Roughly(age)} ago";

    private static string? Shorten(string? cause) =>
        cause?.Length > MaxCauseLength ? cause[..MaxCauseLength] + "…" : cause;

    private static string WorkOf(JobRow job) =>
        job.Kind switch
        {
            JobKind.Prepare => "Preparing the tests",
            JobKind.Verify => "Verifying",
            JobKind.MeasureReference => "Timing the reference",
            JobKind.Explain => "Explaining",
            JobKind.CheckTests => "Checking the tests with",
            JobKind.Try => "Trial run",
            JobKind.Grade => job.Priority == Priority.Rejudge ? "Rejudging" : "Judging",
            _ => $"{job.Kind}",
        };

    private sealed record JobRow(
        JobKind Kind,
        Priority Priority,
        Course Course,
        string Problem,
        int? SubmissionId,
        string? Worker,
        int Attempts
    );

    private sealed record Fault(
        string Subject,
        string Url,
        string Problem,
        DateTimeOffset? At,
        string? Cause
    );
}
