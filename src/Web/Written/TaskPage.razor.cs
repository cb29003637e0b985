using Judge.Core.Written;
using Judge.Web.Parts;

namespace Judge.Web.Written;

/// <summary>Where a tutor writes or edits a written exercise.</summary>
public sealed partial class TaskPage
{
    private Exercise? Edited => ProblemSlug is null ? null : Exercise;

    [Inject]
    private ExerciseOperations Exercises { get; set; } = null!;

    private IReadOnlyList<Criterion> Rubric => Edited?.Written!.Rubric ?? [];

    protected override Task LoadAsync() =>
        Edited is { IsWritten: false } ? throw new NotFoundException() : Task.CompletedTask;

    private async Task<Outcome> SaveTaskAsync(Posted form)
    {
        var task = new WrittenTask(
            form["question"],
            form["answer"],
            RubricText.Read(form["rubric"], Rubric)
        );
        var (exercise, sheet) = (Edited, SheetChoice.Read(form, Outline));
        if (exercise is null)
            exercise = await Exercises.CreateWrittenAsync(Actor, form["title"], task, sheet);
        else
            await Exercises.ChangeWrittenAsync(Actor, exercise, form["title"], task, sheet);
        return new Outcome("The exercise is saved.", $"{Course.UrlOf(exercise)}/answer");
    }
}
