using Judge.Core.Courses;

namespace Judge.Core.Lti;

/// <summary>What a link opens and its column counts: a problem, a sheet or, with neither, the whole course.</summary>
internal sealed record LtiTarget(Sheet? Sheet = null, Exercise? Exercise = null)
{
    /// <summary>The custom parameter that holds a link's <see cref="Key"/>.</summary>
    public const string Parameter = "judge_target";
    public const string WholeCourse = "course";

    public string Key =>
        Exercise is not null ? $"problem:{Exercise.Slug}"
        : Sheet is not null ? $"sheet:{Sheet.Id}"
        : WholeCourse;

    /// <summary>The course, then each sheet with its exercises, then the practice exercises.</summary>
    public static IEnumerable<LtiTarget> AllIn(Outline outline) =>
        outline
            .Sheets.Append(null)
            .SelectMany(sheet =>
                outline
                    .On(sheet)
                    .Select(exercise => new LtiTarget(Exercise: exercise))
                    .Prepend(new LtiTarget(sheet))
            )
            .OrderBy(target => target.Key != WholeCourse);

    /// <summary>Null if the course has no such thing.</summary>
    public static LtiTarget? Find(Outline outline, string? key) =>
        AllIn(outline).FirstOrDefault(target => target.Key == key);

    public static LtiTarget Of(LtiLineItem item, Outline outline) =>
        new(
            outline.Sheets.SingleOrDefault(sheet => sheet.Id == item.SheetId),
            outline.Exercises.SingleOrDefault(exercise => exercise.Id == item.ExerciseId)
        );

    public string TitleIn(Course course) => Exercise?.Title ?? Sheet?.Title ?? course.Title;

    public List<Exercise> GradedIn(Outline outline) =>
        [
            .. outline.Graded.Where(exercise =>
                Exercise is not null
                    ? exercise == Exercise
                    : Sheet is null || exercise.Sheet == Sheet
            ),
        ];
}
