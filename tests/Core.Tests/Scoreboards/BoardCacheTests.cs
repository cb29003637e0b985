using Judge.Core.Courses;
using Judge.Core.Results;
using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Judge.Core.Teams;
using Judge.Core.Tests.Courses;
using Judge.Core.Written;
using Microsoft.Extensions.DependencyInjection;
using static Judge.Core.Tests.Courses.StoredCourse;

namespace Judge.Core.Tests.Scoreboards;

public class BoardCacheTests
{
    [Theory]
    [InlineData(Audience.Tutors)]
    [InlineData(Audience.Class)]
    public async Task After_any_change_the_kept_board_equals_a_new_one_and_other_rows_are_not_computed_again(
        Audience audience
    )
    {
        await using var c = await CreateAsync();
        await c.AllowTeamsAsync();
        for (var number = 0; number < 11; number++)
            await c.AddMemberAsync($"s{number}");
        var (mate, idle) = (
            c.Db.Users.Single(user => user.UserName == "s0"),
            c.Db.Users.Single(user => user.UserName == "s9")
        );
        (Func<Task> Change, bool KeepsOthers)[] steps =
        [
            (() => c.Get<TeamOperations>().SetAsync(c.Actor, c.Sheet, ["student", "s0"]), false),
            (() => c.SubmitJudgedAsync(mate, verdict: Verdict.WA), true),
            (c.SubmitAsync, true),
            (() => c.SubmitJudgedAsync(mate), true),
            (
                () =>
                    c.Get<AnswerOperations>()
                        .HandInAsync(
                            c.Course,
                            c.Db.Users.Single(user => user.UserName == "s1"),
                            c.Written,
                            "So.",
                            Now
                        ),
                true
            ),
            (() => c.Get<SheetOperations>().ReleaseMarksAsync(c.Actor, c.Sheet), false),
            (
                () => c.Get<OverrideOperations>().SetAsync(c.Actor, c.Problem, mate, 3, "Late"),
                false
            ),
            (
                () =>
                    c.ChangeSheetAsync(rules =>
                        rules with
                        {
                            Deadline = Now.AddHours(-1),
                            LatePenalty = 50,
                        }
                    ),
                false
            ),
            (() => c.AddMemberAsync("newcomer"), false),
        ];

        var before = await ReadAndCompareAsync(c, audience);
        foreach (var (change, keepsOthers) in steps)
        {
            await change();
            var after = await ReadAndCompareAsync(c, audience);
            Assert.Equal(keepsOthers, ReferenceEquals(before[idle.Id], after[idle.Id]));
            before = after;
        }
    }

    private static async Task<Dictionary<int, IReadOnlyList<Cell>>> ReadAndCompareAsync(
        StoredCourse c,
        Audience audience
    )
    {
        await using var scope = c.OpenScope();
        var db = scope.ServiceProvider.GetRequiredService<JudgeDb>();
        var (outline, entrants) = (
            await Outline.LoadAsync(db, c.Course.Id),
            await Entrant.LoadAsync(db, c.Course, audience)
        );
        var kept = await c.Get<BoardCache>()
            .ReadAsync(db, c.Course.Id, outline, null, audience, entrants);
        var fresh = new Scoreboard(
            await Gradebook.LoadAsync(db, new AttemptCache(), c.Course.Id),
            entrants,
            audience
        ).For(outline, null);

        Assert.Equal(
            fresh.Rows.Select(row => (row.Rank, row.Entrant, row.Total)),
            kept.Rows.Select(row => (row.Rank, row.Entrant, row.Total))
        );
        Assert.Equal(
            fresh.Rows.SelectMany(row => row.Cells),
            kept.Rows.SelectMany(row => row.Cells)
        );
        return kept.Rows.ToDictionary(row => row.Entrant.UserId, row => row.Cells);
    }
}
