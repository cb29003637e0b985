using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Storage;
using Judge.Core.Written;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Terms;

/// <summary>
/// A course without its people and their work. As JSON it is part of a course file, so its names stay.
/// </summary>
internal sealed record CourseTemplate(
    CourseSettings Settings,
    IReadOnlyList<SheetRules> Sheets,
    IReadOnlyList<ExerciseTemplate> Exercises,
    IReadOnlyList<string> SavedComments
)
{
    public const int CurrentFormat = 1;

    public int Format { get; init; } = CurrentFormat;

    /// <returns>With each problem's published version, or else its newest, by its short name.</returns>
    public static async Task<(CourseTemplate, Dictionary<string, ProblemVersion>)> LoadAsync(
        JudgeDb db,
        Course course
    )
    {
        var outline = await Outline.LoadAsync(db, course.Id);
        var versions = new Dictionary<string, ProblemVersion>();
        foreach (var problem in outline.Exercises.Where(exercise => !exercise.IsWritten))
            versions[problem.Slug] = problem.Version ?? (await db.FindVersionAsync(problem, null))!;
        var sheets = outline.Sheets.ToList();
        var template = new CourseTemplate(
            CourseSettings.Of(course),
            sheets.ConvertAll(sheet => sheet.Rules),
            [
                .. outline.Exercises.Select(exercise => new ExerciseTemplate(
                    exercise.Slug,
                    exercise.Title,
                    exercise.Sheet is null ? null : sheets.IndexOf(exercise.Sheet),
                    exercise.Points,
                    exercise.IsPublished,
                    exercise.Written,
                    exercise.CodeRubric
                )),
            ],
            await db
                .SavedComments.Where(saved => saved.CourseId == course.Id)
                .OrderBy(saved => saved.Id)
                .Select(saved => saved.Text)
                .ToListAsync()
        );
        return (template, versions);
    }
}

/// <param name="Sheet">Its index among the sheets, or null for practice.</param>
/// <param name="Written">Null for a problem.</param>
internal sealed record ExerciseTemplate(
    string Slug,
    string Title,
    int? Sheet,
    decimal Points,
    bool IsPublished,
    WrittenTask? Written,
    IReadOnlyList<Criterion>? CodeRubric
);
