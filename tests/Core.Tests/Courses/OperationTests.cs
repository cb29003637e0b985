using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Judge.Core.Written;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using static Judge.Core.Tests.Courses.StoredCourse;

namespace Judge.Core.Tests.Courses;

public class OperationTests
{
    [Fact]
    public async Task Points_are_rounded_by_one_rule_wherever_they_are_entered()
    {
        await using var c = await CreateAsync();

        await c.Get<ExerciseOperations>().PlaceAsync(c.Actor, c.Problem, new(c.Sheet, 0.125m));
        await c.Get<OverrideOperations>()
            .SetAsync(c.Actor, c.Problem, c.Student, 0.125m, "Why not");
        await c.Get<AnswerOperations>().MarkAsync(c.Actor, c.Written, c.Answer, [0.125m, 0], "");

        Assert.Equal(
            [0.13m, 0.13m, 0.13m, 0.13m],
            [
                c.Problem.Points,
                c.Db.Overrides.Single().Points,
                c.Answer.Marks![0].Points,
                RubricText.Read("0.125: Tidy", [])[0].Points,
            ]
        );
    }

    [Fact]
    public async Task A_change_to_a_sheet_is_audited_rule_by_rule_with_its_author_and_time()
    {
        await using var c = await CreateAsync();

        await c.Get<SheetOperations>()
            .ChangeAsync(
                Actor.CommandLine(c.Course),
                c.Sheet,
                c.Sheet.Rules with
                {
                    IsDraft = true,
                    FreezesAt = Now,
                }
            );

        var entry = await c.Db.AuditLog.OrderBy(each => each.Id).LastAsync();
        Assert.Equal(
            "Changed the rules of Sheet.\nHidden from students: no → yes\nFreeze: none → Thu 1 May 2031, 12:00 UTC",
            entry.Text
        );
        Assert.Equal(("(command line)", Now), (entry.Actor.UserName, entry.At));
        await Assert.ThrowsAsync<RefusedException>(() =>
            c.Get<MemberOperations>().AddAsync(c.Actor, "(command line)", Role.Tutor)
        );
        await Assert.ThrowsAsync<RefusedException>(() =>
            c.Get<MemberOperations>()
                .ImportRosterAsync(c.Actor, [new("(command line)", "A", null, null)])
        );
    }

    [Fact]
    public async Task A_mark_does_not_replace_one_that_was_saved_after_the_answer_was_loaded()
    {
        await using var c = await CreateAsync();
        await using var colleague = c.OpenScope();
        var loaded = await colleague
            .ServiceProvider.GetRequiredService<JudgeDb>()
            .Answers.SingleAsync();
        await c.Get<AnswerOperations>().MarkAsync(c.Actor, c.Written, c.Answer, [1, 1], "Fine");

        await Assert.ThrowsAsync<ConcurrentChangeException>(() =>
            colleague
                .ServiceProvider.GetRequiredService<AnswerOperations>()
                .MarkAsync(c.Actor, c.Written, loaded, [0, 0], "Poor")
        );

        Assert.Equal("Fine", await c.Db.Answers.Select(answer => answer.Comment).SingleAsync());
    }

    [Fact]
    public async Task One_bad_value_refuses_a_whole_arrangement()
    {
        await using var c = await CreateAsync();

        await Assert.ThrowsAsync<RefusedException>(() =>
            c.Get<ExerciseOperations>()
                .ArrangeAsync(
                    c.Actor,
                    [(c.Written, new(c.Sheet, 3)), (c.Problem, new(c.Sheet, -1))]
                )
        );

        Assert.Equal(
            [10m, 10m],
            await c.Db.Exercises.Select(exercise => exercise.Points).ToListAsync()
        );
    }

    [Fact]
    public async Task A_model_answer_stays_hidden_from_a_student_until_their_extension_ends()
    {
        await using var c = await CreateAsync();
        var until = Deadline.AddDays(2);
        await c.Get<SheetOperations>().ExtendAsync(c.Actor, c.Sheet, c.Student, until);
        await c.Get<SheetOperations>()
            .ChangeAsync(c.Actor, c.Sheet, c.Sheet.Rules with { AreEditorialsReleased = true });

        Assert.True(c.Written.IsEditorialReleasedTo(c.Outsider.Id, until));
        Assert.False(c.Written.IsEditorialReleasedTo(c.Student.Id, until));
        Assert.True(c.Written.IsEditorialReleasedTo(c.Student.Id, until.AddTicks(1)));
    }

    [Fact]
    public async Task Keeping_clock_times_moves_deadlines_and_extensions_alike()
    {
        await using var c = await CreateAsync();
        await c.Get<SheetOperations>()
            .ExtendAsync(c.Actor, c.Sheet, c.Student, Deadline.AddDays(2));

        await c.Get<CourseOperations>()
            .ChangeSettingsAsync(
                c.Actor,
                CourseSettings.Of(c.Course) with
                {
                    TimeZone = "Asia/Tokyo",
                },
                ZoneChange.KeepClockTimes
            );

        Assert.Equal(
            Deadline.AddHours(-9),
            await c.Db.Sheets.Select(sheet => sheet.Deadline).SingleAsync()
        );
        Assert.Equal(
            Deadline.AddHours(39),
            await c.Db.Extensions.Select(later => later.Deadline).SingleAsync()
        );
    }

    [Theory]
    [InlineData("\u200B")]
    [InlineData(" \u2060\uFEFF\u00A0")]
    [InlineData("\u3164")]
    [InlineData("\u202E\u0301")]
    public async Task Text_that_shows_nothing_is_refused(string blank)
    {
        await using var c = await CreateAsync();
        Func<Task>[] uses =
        [
            () => c.Get<AccountOperations>().RenameAsync(c.Student, blank),
            () => c.Get<AccountOperations>().SignUpAsync(new("new", blank, Password)),
            () => c.Get<SheetOperations>().CreateAsync(c.Actor, new(blank)),
            () => c.Get<QuestionOperations>().AskAsync(c.Student, c.Problem, blank, Now),
        ];

        foreach (var use in uses)
            Assert.Contains("is empty", (await Assert.ThrowsAsync<RefusedException>(use)).Message);
    }
}
