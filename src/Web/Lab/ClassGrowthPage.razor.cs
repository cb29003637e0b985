using Judge.Core.Studies.Reports;
using Judge.Core.Studies.Runs;
using Judge.Core.Submissions;
using Judge.Web.Text;

namespace Judge.Web.Lab;

public sealed partial class ClassGrowthPage
{
    private List<StudyRun> _rows = [];
    private List<Submission> _unmeasured = [];
    private List<int> _pendingIds = [];

    /// <summary>Such as "Growth: n² for 12 students, n³ for 1 student."</summary>
    private string? Tally()
    {
        var shares = _rows
            .Select(run => run.Summary!.Headline(Study.Parameters[0]))
            .OfType<string>()
            .CountBy(headline => headline)
            .OrderByDescending(count => count.Value)
            .Select(count => $"{count.Key} for {NumberFormats.Count(count.Value, "student")}")
            .ToList();
        return shares is [] ? null : $"Growth: {string.Join(", ", shares)}.";
    }

    protected override async Task LoadAsync()
    {
        var exerciseId = Exercise.Id;
        var students = (await Current.LoadMembersAsync())
            .Where(member => member.Role == Role.Student)
            .Select(member => member.UserId)
            .ToList();
        var runs = await Runs.Include(run => run.Submission.User)
            .Where(run =>
                students.Contains(run.Submission.UserId)
                && (run.State == StudyState.Done || run.State == StudyState.Pending)
            )
            .OrderByDescending(run => run.SubmissionId)
            .ThenByDescending(run => run.Id)
            .ToListAsync();
        _pendingIds =
        [
            .. runs.Where(run => run.State == StudyState.Pending && run.UserId == Current.User.Id)
                .Select(run => run.Id),
        ];
        _rows =
        [
            .. runs.Where(run => run.State == StudyState.Done)
                .DistinctBy(run => run.Submission.UserId)
                .OrderByDescending(run => run.Summary!.Solved)
                .ThenBy(run => run.Summary!.TotalMs),
        ];

        var scoring = await Db
            .Judgings.AsNoTracking()
            .Include(judging => judging.Submission)
            .Where(judging =>
                judging.IsCurrent
                && judging.Submission.ExerciseId == exerciseId
                && students.Contains(judging.Submission.UserId)
            )
            .ToListAsync();
        // A new version may have changed the study, so only runs on the current one count.
        var measured = runs.Where(run => run.VersionId == Exercise.VersionId)
            .Select(run => run.SubmissionId)
            .ToHashSet();
        _unmeasured =
        [
            .. scoring
                .Where(judging => judging.Share > 0)
                .GroupBy(
                    judging => judging.Submission.UserId,
                    (_, own) =>
                        own.MaxBy(judging => (judging.Share, judging.SubmissionId))!.Submission
                )
                .Where(submission => !measured.Contains(submission.Id)),
        ];
    }

    private async Task<Outcome> MeasureAsync()
    {
        await Queue.StartEachAsync(Current.User, Exercise, Study.Name, _unmeasured);
        return new Outcome(
            "They are measured whenever a worker has nothing else to do. The table fills as they finish."
        );
    }

    private async Task<Outcome> CancelAsync()
    {
        await Queue.CancelAsync(_pendingIds);
        return new Outcome();
    }
}
