using System.Reflection;
using System.Text.Json;
using Judge.Core.Jobs;
using Judge.Core.Storage;
using Judge.Core.Studies.Runs;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Core.Tests.Courses;

public class AuditTests
{
    public static TheoryData<int, string> Uses()
    {
        var uses = new TheoryData<int, string>();
        foreach (var (row, use) in OperationTable.All.Index())
            uses.Add(row, use.Name);
        return uses;
    }

    [Fact]
    public void Every_method_of_a_class_that_works_on_the_database_is_in_the_table()
    {
        const BindingFlags Declared =
            BindingFlags.Public
            | BindingFlags.NonPublic
            | BindingFlags.Instance
            | BindingFlags.DeclaredOnly;
        var methods = typeof(JudgeDb)
            .Assembly.GetTypes()
            // These two queue work, and know nothing of points or roles.
            .Where(type =>
                type.Namespace != typeof(JobQueue).Namespace && type != typeof(StudyQueue)
            )
            .Where(type =>
                type.GetConstructors()
                    .SelectMany(made => made.GetParameters())
                    .Any(taken => taken.ParameterType == typeof(JudgeDb))
            )
            .SelectMany(type => type.GetMethods(Declared))
            .Where(method => !method.IsPrivate && !method.IsSpecialName)
            .Select(method => $"{method.DeclaringType!.Name}.{method.Name}");

        Assert.Equal(
            methods.Distinct().Order(),
            OperationTable.All.Select(use => use.Name).Union(OperationTable.Exempt.Keys).Order()
        );
    }

    [Theory]
    [MemberData(nameof(Uses))]
    public async Task An_operation_that_changes_points_deadlines_visibility_or_roles_is_audited(
        int row,
        string name
    )
    {
        await using var course = await StoredCourse.CreateAsync();
        var use = OperationTable.All[row];
        var call = await use.Prepare(course);
        var before = await ReadAsync(course);

        await call();

        var after = await ReadAsync(course);
        Assert.Equal(use.Affects, after.State != before.State);
        if (use.Affects)
            Assert.True(after.Entries > before.Entries, $"{name} wrote no audit entry.");
    }

    [Theory]
    [MemberData(nameof(Uses))]
    public async Task An_operation_whose_audit_entry_cannot_be_saved_changes_nothing(
        int row,
        string name
    )
    {
        await using var course = await StoredCourse.CreateAsync();
        var call = await OperationTable.All[row].Prepare(course);
        var before = await ReadAsync(course);
        await course.Db.Database.ExecuteSqlRawAsync(
            "CREATE TRIGGER Refuse BEFORE INSERT ON AuditLog BEGIN SELECT RAISE(ABORT, 'refused'); END"
        );

        await Record.ExceptionAsync(call);

        Assert.True(before == await ReadAsync(course), $"{name} saved a change without its entry.");
    }

    /// <summary>What is saved of points, deadlines, visibility and roles, and the length of the audit log.</summary>
    private static async Task<(string State, int Entries)> ReadAsync(StoredCourse course)
    {
        await using var scope = course.OpenScope();
        var db = scope.ServiceProvider.GetRequiredService<JudgeDb>();
        IQueryable<object>[] parts =
        [
            db.Courses.Select(row => new
            {
                row.TimeZone,
                row.JoinCode,
                row.IsOpen,
                row.Visibility,
                row.IsArchived,
                row.LateDays,
                row.PassMark,
            }),
            db.Users.Where(user => user.IsAdmin).Select(user => user.UserName!),
            db.Members.AsNoTracking(),
            db.Sheets.AsNoTracking(),
            db.Members.Select(row => new { row.Group }),
            db.Sheets.Select(row => new { row.Feedback, row.TeamSize }),
            db.TeamMembers.Select(row => new { row.UserId, row.TeamId }),
            db.Exercises.Where(row => row.CodeRubric != null).Select(row => new { row.CodeRubric }),
            db.CodeReviews.Select(row => new { row.Points }),
            db.Extensions.AsNoTracking(),
            db
                .Exercises.AsNoTracking()
                .Include(exercise => exercise.Sheet)
                .Where(exercise => exercise.IsPublished),
            db.Overrides.AsNoTracking(),
            db
                .Answers.Where(answer => answer.Share != null)
                .Select(answer => new { answer.Share, answer.Marks }),
            db
                .Judgings.Where(judging => judging.IsCurrent && judging.RejudgeId != null)
                .Select(row => new { row.Id }),
            db.Questions.AsNoTracking().Where(question => question.IsPublic),
            db.Announcements.AsNoTracking(),
        ];
        return (
            JsonSerializer.Serialize(parts.Select(part => part.ToList())),
            await db.AuditLog.CountAsync()
        );
    }
}
