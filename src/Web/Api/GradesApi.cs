using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Judge.Web.Exports;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Judge.Web.Api;

internal static class GradesApi
{
    public static void Map(RouteGroupBuilder course)
    {
        const string Override = "/problems/{problemSlug}/overrides/{username}";
        course
            .MapGet("/grades", ListAsync)
            .WithName("listGrades")
            .WithSummary("Each student's points, with unreleased marks. `group` filters them.");
        course
            .MapPut(Override, OverrideAsync)
            .Needs(AccessLevel.Tutor)
            .Accepts<OverrideFields>("application/json", "*/*")
            .WithName("override")
            .WithSummary(
                "Sets a student's points, or with null removes the override. They are told the reason."
            );
    }

    private static async Task<Page<StudentGrades>> ListAsync(
        JudgeDb db,
        AttemptCache attempts,
        RequestContext current,
        [AsParameters] Paging paging,
        int? offset
    )
    {
        var (table, graded) = (
            await GradeTable.LoadAsync(current, db, attempts),
            current.Outline.Graded
        );
        return paging.Slice(
            table.Students.Select(student => new StudentGrades(
                student.User.UserName!,
                student.User.DisplayName,
                student.StudentNumber,
                student.Email,
                Groups.Split(student.Group),
                table.PointsOf(student, graded),
                table.HasPassed(student),
                graded.ToDictionary(
                    exercise => exercise.Slug,
                    exercise => table.PointsOf(student, exercise)
                )
            )),
            offset
        );
    }

    private static async Task<NoContent> OverrideAsync(
        string username,
        HttpRequest request,
        RequestContext current,
        JudgeDb db,
        OverrideOperations overrides
    )
    {
        var (student, fields) = (
            await current.FindMemberAsync(db, username),
            await request.ReadBodyAsync<OverrideFields>()
        );
        await (
            fields.Points is { } points
                ? overrides.SetAsync(
                    current.Actor,
                    current.Exercise,
                    student,
                    points,
                    fields.Reason
                )
                : overrides.RemoveAsync(current.Actor, current.Exercise, student, fields.Reason)
        );
        return TypedResults.NoContent();
    }

    private sealed record OverrideFields(decimal? Points, string Reason);

    private sealed record StudentGrades(
        string User,
        string Name,
        string? StudentNumber,
        string? Email,
        IReadOnlyList<string> Groups,
        decimal Total,
        bool? HasPassed,
        Dictionary<string, decimal> Points
    );
}
