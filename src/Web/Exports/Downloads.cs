using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Judge.Web.Accounts;

namespace Judge.Web.Exports;

internal static class Downloads
{
    public static void MapExports(this IEndpointRouteBuilder routes)
    {
        var exports = routes.MapGroup(Urls.CourseRoute + "/export").Needs(Clearance.Tutor);
        exports.MapGet("/grades.csv", async (Visit visit, JudgeDb db, AttemptCache cache) =>
            Csv(await GradeTable.BuildAsync(visit, db, cache), $"{visit.Course.Slug}-grades.csv")
        );
        exports.MapGet("/grades.xlsx", async (Visit visit, JudgeDb db, AttemptCache cache) =>
            Results.File(
                (await GradeTable.BuildAsync(visit, db, cache)).ToXlsx(),
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                $"{visit.Course.Slug}-grades.xlsx"
            )
        );
        exports.MapGet("/submissions.zip", SubmissionArchive.SendAsync);
        // Taking the form makes the framework check its antiforgery token.
        exports.MapPost(
            "/password-links.csv",
            (IFormCollection _, Visit visit, MemberOperations members, PasswordLinks links) =>
                SendLinksAsync(visit, members, links)
        );
    }

    private static async Task<IResult> SendLinksAsync(
        Visit visit,
        MemberOperations members,
        PasswordLinks links
    )
    {
        var table = new Spreadsheet("Name", "Username", "E-mail", "Link");
        foreach (var member in await members.AllowFirstPasswordLinksAsync(visit.Course, visit.User))
            table.Add(
                member.User.DisplayName,
                member.User.UserName,
                member.Email,
                await links.CreateAsync(member.User)
            );
        return Csv(table, $"{visit.Course.Slug}-password-links.csv");
    }

    private static IResult Csv(Spreadsheet table, string name) =>
        Results.File(table.ToCsv(), "text/csv; charset=utf-8", name);
}
