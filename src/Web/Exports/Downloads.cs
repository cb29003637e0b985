using Judge.Core.Catalogue;
using Judge.Core.Privacy;
using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Judge.Core.Terms;
using Judge.Web.Accounts;
using Microsoft.AspNetCore.Http.Features;

namespace Judge.Web.Exports;

internal static class Downloads
{
    public static void MapExports(this IEndpointRouteBuilder routes)
    {
        var exports = routes.MapGroup(Urls.CourseRoute + "/export").Needs(AccessLevel.Staff);
        void MapGrades(string file, Func<GradeTable, string, IResult> send) =>
            exports.MapGet(
                $"/{file}",
                async (RequestContext current, JudgeDb db, AttemptCache cache) =>
                    send(
                        await GradeTable.LoadAsync(current, db, cache),
                        $"{current.Course.Slug}-{file}"
                    )
            );

        MapGrades("grades.csv", (grades, name) => Csv(grades.InFull(), name));
        MapGrades("moodle.csv", (grades, name) => Csv(grades.ForMoodle(), name));
        MapGrades("canvas.csv", (grades, name) => Csv(grades.ForCanvas(), name));
        MapGrades("grades.xlsx", (grades, name) =>
            Results.File(
                grades.InFull().ToXlsx(),
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                name
            )
        );
        exports.MapGet("/submissions.zip", SubmissionArchive.SendAsync);
        exports.MapGet("/course.zip", SendCourseAsync).Needs(AccessLevel.Tutor);
        routes.MapGet("/account/data.zip", SendOwnData).Needs(AccessLevel.SignedIn);
        // Taking the form makes the framework check its antiforgery token.
        exports
            .MapPost(
                "/password-links.csv",
                (
                    IFormCollection _,
                    RequestContext current,
                    MemberOperations members,
                    PasswordLinks links
                ) => SendLinksAsync(current, members, links)
            )
            .Needs(AccessLevel.Tutor);
    }

    /// <summary>A zip that is sent while it is written.</summary>
    public static IResult Zip(HttpContext http, string name, Func<Stream, Task> write)
    {
        // ZipArchive still writes each entry's trailer synchronously.
        http.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        return Results.Stream(write, "application/zip", name);
    }

    private static async Task<IResult> SendCourseAsync(
        HttpContext http,
        RequestContext current,
        JudgeDb db,
        ProblemShelf shelf
    )
    {
        var (template, versions) = await CourseTemplate.LoadAsync(db, current.Course);
        return Zip(http, $"{current.Course.Slug}-course.zip", body =>
            CourseZip.WriteAsync(
                body,
                template,
                slug => shelf.OpenOriginal(versions[slug]).Files,
                http.RequestAborted
            )
        );
    }

    private static IResult SendOwnData(
        HttpContext http,
        RequestContext current,
        JudgeDb db,
        AttemptCache attempts,
        ProblemShelf shelf,
        SiteSettings settings
    ) =>
        Zip(http, "my-data.zip", body =>
            PersonalData.WriteAsync(
                body,
                db,
                attempts,
                shelf.Blobs,
                current.User,
                settings.ExtensionOf
            )
        );

    private static async Task<IResult> SendLinksAsync(
        RequestContext current,
        MemberOperations members,
        PasswordLinks links
    )
    {
        var table = new Spreadsheet("Name", "Username", "E-mail", "Link");
        var listed = current.Listed;
        foreach (
            var member in (
                await members.AllowFirstPasswordLinksAsync(current.Course, current.User)
            ).Where(member => listed?.Contains(member.UserId) != false)
        )
            table.Add(
                member.User.DisplayName,
                member.User.UserName,
                member.Email,
                await links.CreateAsync(member.User)
            );
        return Csv(table, $"{current.Course.Slug}-password-links.csv");
    }

    private static IResult Csv(Spreadsheet table, string name) =>
        Results.File(table.ToCsv(), "text/csv; charset=utf-8", name);
}
