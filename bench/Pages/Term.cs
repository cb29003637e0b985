using System.Text.Json;
using Judge.Bench.Rush;
using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Bench.Pages;

/// <summary>A term's worth of made-up results in the bundled course, written straight to the database.</summary>
internal sealed class Term(ServiceProvider services, int students, Student student, Student tutor)
    : IAsyncDisposable
{
    public Student Student => student;

    public Student Tutor => tutor;

    public static async Task<Term> StartAsync(Server server, int students)
    {
        var services = new ServiceCollection().AddStorage(server.Data).BuildServiceProvider();
        var db = services.GetRequiredService<JudgeDb>();
        // Nothing is judged here, so no tests need to be made.
        await db.Jobs.ExecuteDeleteAsync();
        var student = await Classroom.EnrolAsync(server, db);
        var course = await db.Courses.SingleAsync();
        db.Members.AddRange(
            Enumerable
                .Range(2, students - 1)
                .Select(number => new Member
                {
                    Course = course,
                    User = new User { DisplayName = $"Student {number}" },
                })
        );
        await db.SaveChangesAsync();
        var tutor = await Classroom.EnrolAsync(server, db);
        await db
            .Members.Where(member => member.UserId > students)
            .ExecuteUpdateAsync(set => set.SetProperty(member => member.Role, Role.Tutor));
        return new Term(services, students, student, tutor);
    }

    /// <summary>Gives the course so many problems in all. The added ones share the first one's tests.</summary>
    public async Task FillSheetsAsync(int problems)
    {
        var db = services.GetRequiredService<JudgeDb>();
        var sheets = await db.Sheets.ToListAsync();
        var count = await db.Exercises.CountAsync(exercise => exercise.SheetId != null);
        db.Exercises.AddRange(
            Enumerable
                .Range(count, problems - count)
                .Select(number => new Exercise
                {
                    CourseId = 1,
                    Slug = $"p{number}",
                    Title = $"Problem {number}",
                    Sheet = sheets[number % sheets.Count],
                    IsPublished = true,
                })
        );
        await db.SaveChangesAsync();
    }

    /// <summary>Spread evenly over students, problems, languages and the verdicts from AC to TLE.</summary>
    public async Task AddSubmissionsAsync(int count)
    {
        var db = services.GetRequiredService<JudgeDb>();
        await db.InTransactionAsync(async () =>
        {
            var (revision, now) = (await db.NextRevisionAsync(1), DateTimeOffset.UtcNow.UtcTicks);
            var problems = await db
                .Exercises.Where(exercise => exercise.Written == null)
                .Select(exercise => exercise.Id)
                .ToListAsync();
            var last = await db.Submissions.MaxAsync(submission => (int?)submission.Id) ?? 0;
            return await db.Database.ExecuteSqlAsync(
                $"""
                WITH RECURSIVE n(id) AS (SELECT {last} + 1 UNION ALL SELECT id + 1 FROM n WHERE id < {last} + {count})
                INSERT INTO Submissions (Id, CourseId, ExerciseId, UserId, ReceivedAt, Language, Revision)
                SELECT n.id, 1, e.value, n.id % {students} + 1, {now} + n.id,
                    CASE n.id % 3 WHEN 0 THEN 'csharp' WHEN 1 THEN 'cpp' ELSE 'java' END, {revision}
                FROM n CROSS JOIN json_each({JsonSerializer.Serialize(problems)}) e
                ON e.key = (n.id + n.id / {students}) % {problems.Count};

                INSERT INTO Judgings
                    (SubmissionId, VersionId, IsCurrent, Verdict, Score, Share, CpuMs, MemoryKiB, FinishedAt)
                SELECT s.Id, coalesce(e.VersionId, 1), 1, s.Id / 11 % 4,
                    CASE s.Id / 11 % 4 WHEN 0 THEN '100' WHEN 1 THEN '40' ELSE '0' END,
                    CASE s.Id / 11 % 4 WHEN 0 THEN '1' WHEN 1 THEN '0.4' ELSE '0' END, s.Id % 997, 30000, s.ReceivedAt
                FROM Submissions s JOIN Exercises e ON e.Id = s.ExerciseId WHERE s.Id > {last};
                """
            );
        });
    }

    public ValueTask DisposeAsync() => services.DisposeAsync();
}
