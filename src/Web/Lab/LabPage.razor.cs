using Judge.Core.Results;
using Judge.Core.Studies.Runs;
using Judge.Core.Submissions;

namespace Judge.Web.Lab;

public sealed partial class LabPage
{
    private const int MaxChoices = 12;
    private const int MaxListed = 50;

    private List<Judging> _choices = [];
    private List<StudyRun> _runs = [];
    private int? _left;

    protected override async Task LoadAsync()
    {
        var (userId, exerciseId, chosenId) = (
            Current.User.Id,
            Exercise.Id,
            QueryNumber("submission")
        );
        _runs = await Runs.Where(run => run.UserId == userId)
            .OrderByDescending(run => run.Id)
            .Take(MaxListed)
            .ToListAsync();

        // A tutor who comes from a student's submission gets that student's beside their own.
        var visible = Current.Submissions.Where(submission => submission.ExerciseId == exerciseId);
        var authorId = await visible
            .Where(submission => submission.Id == chosenId)
            .MaxAsync(submission => (int?)submission.UserId);
        var offered = visible
            .Where(submission => submission.UserId == userId || submission.UserId == authorId)
            .Select(submission => submission.Id);
        _choices = await Db
            .Judgings.AsNoTracking()
            .Include(judging => judging.Submission.User)
            .Where(judging =>
                judging.IsCurrent
                && judging.Verdict != null
                && judging.Verdict != Verdict.CE
                && offered.Contains(judging.SubmissionId)
            )
            .OrderByDescending(judging => judging.SubmissionId == chosenId)
            .ThenByDescending(judging => judging.SubmissionId)
            .Take(MaxChoices)
            .ToListAsync();
        _left = Current.IsTutor ? null : await Queue.CountLeftAsync(Current.User);
    }

    private static string ProgramsOf(StudyRun run) =>
        string.Join(
            ", ",
            [.. run.AllSubmissionIds().Select(id => $"submission {id}"), .. run.Examples]
        );

    private string Describe(Judging judging)
    {
        var author = Current.IsTutor ? $" by {judging.Submission.User.DisplayName.Isolated()}" : "";
        var language = Settings.NameOf(judging.Submission.Language);
        return $"Submission {judging.SubmissionId}{author} · {language} · {judging.Verdict?.Title()}";
    }

    private async Task<Outcome> StartAsync(Posted form)
    {
        var run = await Queue.StartAsync(
            Current.User,
            hasQuota: !Current.IsTutor,
            Exercise,
            Study.Name,
            [
                .. _choices
                    .Where(judging => form.Has($"submission-{judging.SubmissionId}"))
                    .Select(judging => judging.Submission),
            ],
            [.. Study.Examples.Keys.Where((_, index) => form.Has($"example-{index}"))]
        );
        return new Outcome(Url: Course.UrlOfStudy(run.Id));
    }
}
