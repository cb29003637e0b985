namespace Judge.Web.Courses;

public sealed partial class CoursesPage
{
    private List<Course> _own = [];
    private List<Course> _open = [];

    [Inject]
    private CourseOperations Courses { get; set; } = null!;

    [Inject]
    private MemberOperations Members { get; set; } = null!;

    protected override async Task LoadAsync()
    {
        var courses = await Db
            .Courses.OrderBy(course => course.IsArchived)
            .ThenByDescending(course => course.Id)
            .ToListAsync();
        var joined = await Db
            .Members.Where(member => member.UserId == Current.User.Id)
            .Select(member => member.CourseId)
            .ToListAsync();
        _own = courses.FindAll(course => Current.User.IsAdmin || joined.Contains(course.Id));
        _open = courses.FindAll(course =>
            course.IsOpen && !course.IsArchived && !_own.Contains(course)
        );
        if (Http.Request.Path == "/" && _own.FindAll(course => !course.IsArchived) is [var only])
            Http.Response.Redirect(only.Url());
    }

    private Task<Outcome> JoinAsync(Course course) =>
        Members
            .JoinAsync(course, Current.User)
            .ThenShow($"You have joined {course.Title.Isolated()}.", course.Url());

    private async Task<Outcome> JoinByCodeAsync(Posted form)
    {
        RateLimits.Take(RateLimit.JoinCodes, Current);
        return await JoinAsync(await Db.CourseWithCodeAsync(form["code"]));
    }

    private async Task<Outcome> CreateAsync(Posted form)
    {
        var course = await Courses.CreateAsync(
            Current.User,
            form["title"],
            form.OptionalText("slug", "The short name"),
            form.Find("zone"),
            form.Has("bundled") ? Settings.BundledFolder : null
        );
        return new Outcome(
            $"The course is created. Its times are in {course.TimeZone}.",
            $"{course.Url()}/manage"
        );
    }
}
