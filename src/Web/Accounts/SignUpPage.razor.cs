using Judge.Core.Configuration;

namespace Judge.Web.Accounts;

public sealed partial class SignUpPage
{
    private SettingValues _settings = null!;

    private string? JoinUrl =>
        Query("code") is { } code ? $"/courses?code={Uri.EscapeDataString(code)}" : null;

    protected override async Task LoadAsync() => _settings = await Configuration.LoadAsync();

    private async Task<Outcome> SignUpAsync(Posted form)
    {
        RateLimits.Take(RateLimit.SignIns, Http.Connection);
        var course =
            Settings.SignUpNeedsCode || form["code"].Trim() != ""
                ? await Db.CourseWithCodeAsync(form["code"])
                : await FindOnlyOpenCourseAsync();
        var user = await Accounts.SignUpAsync(ReadAccount(form), course);
        return await SignInAsAsync(user, course?.Url() ?? "/courses");
    }

    private async Task<Course?> FindOnlyOpenCourseAsync() =>
        await Db.Courses.Where(course => course.IsOpen && !course.IsArchived).ToListAsync()
            is [var only]
            ? only
            : null;
}
