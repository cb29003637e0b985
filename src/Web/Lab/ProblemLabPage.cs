using Judge.Core.Studies;
using Judge.Core.Studies.Runs;

namespace Judge.Web.Lab;

/// <summary>A page about one of a problem's studies: the one that the address names, or else the first.</summary>
public abstract class ProblemLabPage : CoursePage
{
    [Inject]
    internal StudyQueue Queue { get; set; } = null!;

    internal IReadOnlyList<Study> Studies =>
        Exercise.Version is { } version ? Shelf.Open(version).Recipe.Studies : [];

    internal Study Study =>
        Studies.FirstOrDefault(study => study.Name == Query("study"))
        ?? (Studies is [var first, ..] ? first : throw new NotFoundException());

    internal IQueryable<StudyRun> Runs
    {
        get
        {
            var (exerciseId, name) = (Exercise.Id, Study.Name);
            return Db.StudyRunsFor(Current)
                .AsNoTracking()
                .Where(run => run.Version.ExerciseId == exerciseId && run.Study == name);
        }
    }
}
