using Judge.Core.Catalogue;
using Judge.Core.Storage;
using Judge.Core.Written;
using Judge.Web.Tests.University.Providers;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Web.Tests.University;

[Collection(nameof(UniversitySite))]
public class LtiGradeTests(UniversitySite site)
{
    private Server Server => site.Server;

    [Fact]
    public async Task Grades_follow_every_change_and_hold_no_unreleased_mark()
    {
        await using var course = await LtiCourse.OpenAsync(site);
        var (platform, room) = (course.Platform, course.Room);
        platform.Columns["1"] = new Column($"sheet:{room.Sheet.Id}") { Maximum = 16 };
        platform.Columns["2"] = new Column("course") { Maximum = 16 };
        platform.Columns["3"] = new Column("problem:why") { Maximum = 6 };
        using var sam = await course.EnterAsync("sam", "1");
        var account = await course.AccountOfAsync("sam");
        var member = $"{room.Url}/manage/people/{account.Id}";
        // Only the first and the last step wait for the site to notice by itself.
        async Task ExpectAsync(decimal points)
        {
            await course.UpdateAsync();
            await platform.UntilAsync("1", "sam", points);
        }

        await room.Tutor.SubmitAsync(room.ProblemUrl, Classroom.Right);
        await sam.SubmitAsync(room.ProblemUrl, Classroom.Right);
        await platform.UntilAsync("1", "sam", 10);

        await sam.PostAsync(room.AnswerUrl, "answer", ("text", "It is twice something."));
        await ChangeAsync<AnswerOperations>(room, async (answers, actor, outline, db) =>
            await answers.MarkAsync(
                actor,
                outline.Find("why"),
                await db
                    .Answers.Include(answer => answer.User)
                    .SingleAsync(answer => answer.UserId == account.Id),
                [2, 0],
                ""
            )
        );
        await room.Tutor.PostAsync(
            member,
            "override",
            ("problem", "double"),
            ("points", 7),
            ("reason", "Oral exam")
        );
        await ExpectAsync(7);
        await course.UntilShownAsync("All grades are sent.");
        Assert.Empty(platform.Columns["3"].Scores);

        await room.Tutor.PostAsync(
            member,
            "override",
            ("problem", "double"),
            ("reason", "A mistake")
        );
        await room.ChangeSheetAsync(sheet => sheet.AreMarksReleased = true);
        await ExpectAsync(14);
        await platform.UntilAsync("3", "sam", 4);

        await room.ChangeSheetAsync(sheet => sheet.Deadline = DateTimeOffset.UtcNow.AddHours(-1));
        await ExpectAsync(0);
        await room.ChangeSheetAsync(sheet =>
            sheet.Extend(account.Id, DateTimeOffset.UtcNow.AddHours(1))
        );
        await ExpectAsync(14);

        await ChangeAsync<ExerciseOperations>(room, (exercises, actor, outline, _) =>
            exercises.ArrangeAsync(actor, [(outline.Find("double"), new(outline.Sheets[0], 20))])
        );
        await ExpectAsync(24);
        Assert.Equal(26, platform.Columns["1"].Maximum);

        await room.ChangeSheetAsync(sheet => sheet.AreMarksReleased = false);
        await ExpectAsync(20);
        await platform.UntilAsync("2", "sam", 20);
        await platform.UntilAsync("3", "sam", null);

        await Server.WithDataAsync(
            (_, services) =>
                services
                    .GetRequiredService<Publisher>()
                    .ImportAsync(
                        room.Course,
                        "double",
                        Classroom.Package.WithTest("secret/2", "1", "3").Read()
                    )
        );
        var rejudge = await room.Tutor.SettledAsync(
            (await room.Tutor.PostAsync(room.SheetUrl, "rejudge")).Path
        );
        Assert.Equal("", (await room.Tutor.PostAsync(rejudge.Path, "apply")).Refusal);
        await platform.UntilAsync("1", "sam", 0);
        Assert.Empty(platform.Refusals);
        Assert.All(platform.History, score => Assert.Equal("sam", score.User));
    }

    [Fact]
    public async Task Grades_converge_after_lost_answers_an_outage_and_a_restart()
    {
        await using var course = await LtiCourse.OpenAsync(site);
        var (platform, room) = (course.Platform, course.Room);
        platform.Columns["1"] = new Column("problem:double") { Maximum = 10 };
        using Visitor gone = await course.EnterAsync("gone", "1"),
            sam = await course.EnterAsync("sam", "1");
        async Task OverrideAsync(string user, int points)
        {
            await room.Tutor.PostAsync(
                $"{room.Url}/manage/people/{(await course.AccountOfAsync(user)).Id}",
                "override",
                ("problem", "double"),
                ("points", points),
                ("reason", "A test")
            );
            await course.UpdateAsync();
        }

        // Judge cannot learn that "gone" has left, and gets 400 for their score.
        platform.IsDown = request => request.Path == "/members";
        platform.People.TryRemove("gone", out _);
        await OverrideAsync("gone", 1);
        await OverrideAsync("sam", 3);
        await platform.UntilAsync("1", "sam", 3);
        await course.UntilShownAsync("Check that this person is a student there");

        platform.LosesAnswers = true;
        await OverrideAsync("sam", 9);
        await platform.UntilAsync("1", "sam", 9);
        (platform.IsDown, platform.LosesAnswers) = (_ => true, false);
        await OverrideAsync("sam", 3);
        await course.UntilShownAsync("Grades cannot be sent");
        Assert.Contains((await room.Tutor.GetAsync(course.StatusUrl)).Rows(), row =>
            row.StartsWith("sam Müller", StringComparison.Ordinal) && row.Contains("answered 50")
        );

        // The page may have shown the error of the lost answer, before this grade's first try.
        await Server.UntilAsync(() =>
            Server.WithDataAsync(
                (db, _) => db.LtiContexts.AnyAsync(context => context.RetryAt != null)
            )
        );
        await Server.RestartAsync();
        platform.IsDown = _ => false;
        // The back-off runs out. Nothing tells the site so.
        await Server.WithDataAsync(
            async (db, _) =>
                await db.LtiContexts.ExecuteUpdateAsync(set =>
                    set.SetProperty(context => context.RetryAt, DateTimeOffset.UnixEpoch)
                )
                + await db.LtiScores.ExecuteUpdateAsync(set =>
                    set.SetProperty(score => score.RetryAt, DateTimeOffset.UnixEpoch)
                )
        );

        await platform.UntilAsync("1", "sam", 3);
        Assert.All(platform.Refusals, refusal => Assert.Equal("400 gone", refusal));
    }

    private Task<bool> ChangeAsync<T>(
        Classroom room,
        Func<T, Actor, Outline, JudgeDb, Task> change
    ) =>
        Server.WithDataAsync(
            async (db, services) =>
            {
                var actor = new Actor(
                    await db.Courses.FindAsync(room.Course.Id),
                    await db.Users.FindAsync(room.Tutor.Id)
                );
                await change(
                    services.GetRequiredService<T>(),
                    actor,
                    await Outline.LoadAsync(db, room.Course.Id),
                    db
                );
                return true;
            }
        );
}
