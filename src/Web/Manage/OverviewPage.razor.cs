using Judge.Core.Marking;
using Judge.Core.Results;

namespace Judge.Web.Manage;

public sealed partial class OverviewPage
{
    private readonly Dictionary<int, int> _unmarked = [];
    private int _openQuestions;
    private int _judgeErrors;

    [Inject]
    private ExerciseOperations Exercises { get; set; } = null!;

    /// <summary>The sheets, and then null for the practice exercises if there are any.</summary>
    private IEnumerable<Sheet?> Sections =>
        Outline.On(null).Count > 0 ? Outline.Sheets.Append<Sheet?>(null) : Outline.Sheets;

    private string SheetAction => Current.IsTutor ? "Edit" : "Extensions";

    protected override async Task LoadAsync()
    {
        var (grades, reach) = (await LoadGradesAsync(), Current.Reach.UserIds?.ToList());
        foreach (var exercise in Outline.Exercises.Where(exercise => exercise.Rubric.Count > 0))
            _unmarked[exercise.Id] = (
                await WorkToMark.ListAsync(Db, grades, exercise, Current.Reach.UserIds)
            ).Count(work => !work.IsMarked);
        _openQuestions = await Db.Questions.CountAsync(question =>
            question.Exercise.CourseId == Course.Id
            && question.Reply == null
            && (reach == null || reach.Contains(question.UserId))
        );
        _judgeErrors = await Db.Judgings.CountAsync(judging =>
            judging.IsCurrent
            && judging.Verdict == Verdict.JE
            && judging.Submission.CourseId == Course.Id
        );
    }

    private string UrlOf(Exercise exercise) =>
        Course.UrlOf(exercise)
        + (
            exercise.Rubric.Count > 0 ? "/marking"
            : exercise.IsPublished || !Current.IsTutor ? "/insights"
            : "/versions"
        );

    private static string? WarningFor(Exercise exercise) =>
        exercise.IsPublished
            ? $"Hide {exercise.Title.Isolated()} from students? Its points stop counting until you bring it back."
            : null;

    private async Task<Outcome> SwitchAsync(Exercise exercise)
    {
        await Exercises.SetPublishedAsync(Actor, exercise, !exercise.IsPublished);
        return new Outcome(
            $"{exercise.Title.Isolated()} is {(exercise.IsPublished ? "back" : "withdrawn")}."
        );
    }
}
