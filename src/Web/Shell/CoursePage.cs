using Judge.Core.Catalogue;
using Judge.Core.Scoreboards;

namespace Judge.Web.Shell;

/// <summary>A page below <c>/courses/{CourseSlug}</c>.</summary>
public abstract class CoursePage : SitePage
{
    [Parameter]
    public string CourseSlug { get; set; } = "";

    /// <summary>If the address has one, <see cref="Exercise"/> is the exercise that it names.</summary>
    [Parameter]
    public string? ProblemSlug { get; set; }

    [Inject]
    internal ProblemShelf Shelf { get; set; } = null!;

    [Inject]
    private AttemptCache Attempts { get; set; } = null!;

    internal Course Course => Current.Course;
    internal Actor Actor => Current.Actor;
    internal Outline Outline => Current.Outline;
    internal Exercise Exercise => Current.Exercise;
    internal string CourseUrl => Course.Url();
    internal string ExerciseUrl => Course.UrlOf(Exercise);

    /// <summary>An address with the group that this page is filtered by.</summary>
    internal string InGroup(string url) =>
        Current.Group is { } group
            ? $"{url}{(url.Contains('?') ? '&' : '?')}group={Uri.EscapeDataString(group)}"
            : url;

    internal Sheet SheetWithId(int id) => Current.FindSheet(id);

    internal Exercise ExerciseWithId(int id) =>
        Outline.Exercises.First(exercise => exercise.Id == id);

    internal Task<Gradebook> LoadGradesAsync(int? userId = null) =>
        Gradebook.LoadAsync(Db, Attempts, Course.Id, userId);
}
