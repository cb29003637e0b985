using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Privacy;
using Judge.Core.Similarity;
using Judge.Core.Similarity.Checks;
using Judge.Core.Teams;
using Judge.Core.Terms;
using Judge.Core.Tests.Courses;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Core.Tests.Similarity;

public class SimilarityRunnerTests
{
    private static readonly string Code = Samples.Text("original", "python3");

    [Fact]
    public async Task A_team_is_compared_once_and_never_with_itself()
    {
        await using var c = await StoredCourse.CreateAsync();
        await c.AllowTeamsAsync();
        await c.SubmitJudgedAsync(c.Student, Code);
        await c.SubmitJudgedAsync(await c.AddMemberAsync("mate"), Code);
        await c.SubmitJudgedAsync(await c.AddMemberAsync("other"), Code);
        Assert.Equal(["mate other", "student mate", "student other"], await CompareAsync(c));

        await c.Get<TeamOperations>().SetAsync(c.Actor, c.Sheet, ["student", "mate"]);
        Assert.Equal(["student other"], await CompareAsync(c));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_erased_student_leaves_no_pair_and_no_name_in_a_note(bool hasTeam)
    {
        await using var c = await StoredCourse.CreateAsync();
        await c.AllowTeamsAsync();
        var person = await c.AddMemberAsync("quixotic");
        if (hasTeam)
            await c.Get<TeamOperations>().SetAsync(c.Actor, c.Sheet, ["student", "quixotic"]);
        foreach (
            var author in new[]
            {
                await c.AddMemberAsync("early"),
                person,
                await c.AddMemberAsync("late"),
            }
        )
            await c.SubmitJudgedAsync(author, Code);
        Assert.Equal(3, (await CompareAsync(c)).Count);
        await KeepAllAsync(c, c.Actor, "Both have it from quixotic.");

        await c.Get<ErasureOperations>().EraseAsync(c.Tutor, person);

        Assert.Equal(
            [$"Both have it from {User.ErasedName}."],
            await c.Db.SimilarPairs.Select(pair => pair.Note).ToListAsync()
        );
        Assert.Equal(["early late"], await CompareAsync(c));
        Assert.Equal(
            2,
            await c.Db.SimilarityChecks.Select(check => check.SubmissionCount).SingleAsync()
        );
    }

    [Fact]
    public async Task An_erased_tutors_decision_stays_without_their_note_until_the_problem_is_deleted()
    {
        await using var c = await StoredCourse.CreateAsync();
        await c.SubmitJudgedAsync(c.Student, Code);
        await c.SubmitJudgedAsync(await c.AddMemberAsync("other"), Code);
        await CompareAsync(c);
        var tutor = await c.AddMemberAsync("quixotic", Role.Tutor);
        await KeepAllAsync(c, c.As(tutor), "I saw them.");

        await c.Get<ErasureOperations>().EraseAsync(c.Tutor, tutor);
        var pair = await c.Db.SimilarPairs.AsNoTracking().SingleAsync();
        Assert.Equal(
            (PairDecision.Kept, User.ErasedName, null),
            (pair.Decision, pair.Note, pair.NoteAuthorId)
        );

        c.Db.ChangeTracker.Clear();
        await c.Get<DeletionOperations>().DeleteExerciseAsync(c.Actor, c.Problem);
        Assert.Empty(c.Db.SimilarPairs);
    }

    [Fact]
    public async Task Many_equal_programs_make_few_pairs_that_still_form_one_cluster()
    {
        await using var c = await StoredCourse.CreateAsync();
        for (var number = 0; number < 15; number++)
            await c.SubmitJudgedAsync(await c.AddMemberAsync($"student{number}"), Code);
        Assert.InRange((await CompareAsync(c)).Count, 14, 15 * 5);
        var cluster = Assert.Single(
            Clusters.Of([.. c.Db.SimilarPairs], pair => (pair.FirstId!.Value, pair.SecondId))
        );
        Assert.Equal(
            15,
            cluster.SelectMany(pair => new[] { pair.FirstId, pair.SecondId }).Distinct().Count()
        );
    }

    [Fact]
    public async Task A_comparison_that_fails_says_so_and_keeps_the_last_result()
    {
        await using var c = await StoredCourse.CreateAsync();
        await c.SubmitJudgedAsync(c.Student, Code);
        await c.SubmitJudgedAsync(await c.AddMemberAsync("other"), Code);
        await CompareAsync(c);
        await c.SubmitJudgedAsync(await c.AddMemberAsync("third"), Code);
        await c.Db.Database.ExecuteSqlRawAsync(
            "CREATE TRIGGER Refuse BEFORE INSERT ON SimilarPairs BEGIN SELECT RAISE(ABORT, 'refused'); END"
        );

        await Assert.ThrowsAsync<DbUpdateException>(() => CompareAsync(c));
        var check = await c.Db.SimilarityChecks.AsNoTracking().SingleAsync();
        Assert.Equal(
            (CheckState.Failed, 2, 1),
            (check.State, check.SubmissionCount, await c.Db.SimilarPairs.CountAsync())
        );
    }

    private static async Task<List<string>> CompareAsync(StoredCourse c)
    {
        await using (var request = c.OpenScope())
            await request
                .ServiceProvider.GetRequiredService<SimilarityOperations>()
                .StartAsync(c.Actor, c.Problem);
        await using (var job = c.OpenScope())
            await job
                .ServiceProvider.GetRequiredService<SimilarityRunner>()
                .RunAsync(
                    c.Problem.Id,
                    [StoredCourse.UploadOf("").Language],
                    CancellationToken.None
                );
        return await c
            .Db.SimilarPairs.Select(pair =>
                pair.First!.User.UserName + " " + pair.Second.User.UserName
            )
            .OrderBy(names => names)
            .ToListAsync();
    }

    private static async Task KeepAllAsync(StoredCourse c, Actor tutor, string note)
    {
        foreach (var id in await c.Db.SimilarPairs.Select(pair => pair.Id).ToListAsync())
            await c.Get<SimilarityOperations>()
                .DecideAsync(tutor, c.Problem, id, PairDecision.Kept, note);
    }
}
