using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Judge.Web.Accounts;

namespace Judge.Web.Exports;

internal static class Downloads
{
    public static void MapExports(this IEndpointRouteBuilder routes)
    {
        var exports = routes.MapGroup(Urls.CourseRoute + "/export").Needs(AccessLevel.Tutor);
        exports.MapGet(
            "/grades.csv",
            async (RequestContext current, JudgeDb db, AttemptCache cache) =>
                Csv(
                    await GradeTable.BuildAsync(current, db, cache),
                    $"{current.Course.Slug}-grades.csv"
                )
        );
        exports.MapGet(
            "/grades.xlsx",
            async (RequestContext current, JudgeDb db, AttemptCache cache) =>
                Results.File(
                    (await GradeTable.BuildAsync(current, db, cache)).ToXlsx(),
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                    $"{current.Course.Slug}-grades.xlsx"
                )
        );
        exports.MapGet("/submissions.zip", SubmissionArchive.SendAsync);
        // Taking the form makes the framework check its antiforgery token.
        exports.MapPost(
            "/password-links.csv",
            (
                IFormCollection _,
                RequestContext current,
                MemberOperations members,
                PasswordLinks links
            ) => SendLinksAsync(current, members, links)
        );
    }

    private static async Task<IResult> SendLinksAsync(
        RequestContext current,
        MemberOperations members,
        PasswordLinks links
    )
    {
        var table = new Spreadsheet("Name", "Username", "E-mail", "Link");
        foreach (
            var member in await members.AllowFirstPasswordLinksAsync(current.Course, current.User)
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
