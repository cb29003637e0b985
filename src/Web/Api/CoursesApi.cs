using Judge.Core.Storage;

namespace Judge.Web.Api;

internal static class CoursesApi
{
    public static void Map(RouteGroupBuilder api, RouteGroupBuilder course)
    {
        api.MapGet("/me", (RequestContext current) =>
                new Account(
                    current.User.Id,
                    current.User.UserName!,
                    current.User.DisplayName,
                    current.User.IsAdmin
                )
            )
            .WithName("getAccount")
            .WithSummary("The token's owner.");
        api.MapGet("/courses", ListAsync)
            .WithName("listCourses")
            .WithSummary("The caller's courses.");
        course
            .MapGet("", Describe)
            .WithName("getCourse")
            .WithSummary("A course with its sheets, and the caller's own deadlines.");
    }

    private static async Task<Page<CourseSummary>> ListAsync(
        JudgeDb db,
        RequestContext current,
        [AsParameters] Paging paging,
        int? offset
    )
    {
        var roles = await db
            .Members.Where(member => member.UserId == current.User.Id)
            .ToDictionaryAsync(member => member.CourseId, member => member.Role);
        var courses = await db.Courses.OrderBy(course => course.Id).ToListAsync();
        return paging.Slice(
            courses
                .Where(course => current.User.IsAdmin || roles.ContainsKey(course.Id))
                .Select(course => new CourseSummary(
                    course.Slug,
                    course.Title,
                    RoleName(current.User.IsAdmin ? Role.Tutor : roles[course.Id])
                )),
            offset
        );
    }

    private static CourseDetails Describe(RequestContext current) =>
        new(
            current.Course.Slug,
            current.Course.Title,
            RoleName(current.Reach.Role),
            current.Course.TimeZone,
            [
                .. current.Outline.Sheets.Select(sheet => new SheetDetails(
                    sheet.Id,
                    sheet.Title,
                    sheet.OpensAt,
                    sheet.DueFor(current.User.Id).Deadline,
                    sheet.LatePenalty,
                    [.. current.Outline.On(sheet).Select(exercise => exercise.Slug)]
                )),
            ]
        );

    private static string RoleName(Role role) => $"{role}".ToLowerInvariant();

    private sealed record Account(int Id, string Name, string DisplayName, bool IsAdmin);

    private sealed record CourseSummary(string Slug, string Title, string Role);

    private sealed record CourseDetails(
        string Slug,
        string Title,
        string Role,
        string TimeZone,
        IReadOnlyList<SheetDetails> Sheets
    );

    private sealed record SheetDetails(
        int Id,
        string Title,
        DateTimeOffset? OpensAt,
        DateTimeOffset? Deadline,
        int LatePenaltyPercent,
        IReadOnlyList<string> Problems
    );
}
