using Judge.Core.Results;

namespace Judge.Web.Manage;

public sealed partial class OverviewPage
{
    private Dictionary<int, int> _unmarked = [];
    private int _openQuestions;
    private int _judgeErrors;

    [Inject]
    private ExerciseOperations Exercises { get; set; } = null!;

    /// <summary>The sheets, and then null for the practice exercises if there are any.</summary>
    private IEnumerable<Sheet?> Sections =>
        Outline.On(null).Count > 0 ? Outline.Sheets.Append<Sheet?>(null) : Outline.Sheets;

    protected override async Task LoadAsync()
    {
        _unmarked = await Db
            .Answers.Where(answer => answer.Exercise.CourseId == Course.Id && answer.Share == null)
            .GroupBy(
                answer => answer.ExerciseId,
                (id, answers) => new { Id = id, Count = answers.Count() }
            )
            .ToDictionaryAsync(group => group.Id, group => group.Count);
        _openQuestions = await Db.Questions.CountAsync(question =>
            question.Exercise.CourseId == Course.Id && question.Reply == null
        );
        _judgeErrors = await Db.Judgings.CountAsync(judging =>
            judging.IsCurrent
            && judging.Verdict == Verdict.JE
            && judging.Submission.CourseId == Course.Id
        );
    }

    private string UrlOf(Exercise exercise) =>
        $"{Course.UrlOf(exercise)}/{(exercise.IsWritten ? "marking" : exercise.IsPublished ? "insights" : "versions")}";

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
