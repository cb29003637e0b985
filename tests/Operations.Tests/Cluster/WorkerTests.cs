using Judge.Core;
using Judge.Core.Storage;

namespace Judge.Operations.Tests.Cluster;

public sealed class WorkerTests(PostgresServer postgres) : IClassFixture<PostgresServer>
{
    [Fact]
    public async Task When_one_of_two_workers_is_killed_the_other_judges_its_submission()
    {
        await using var site = await Installation.CreateAsync(
            slots: 0,
            await postgres.CreateDatabaseAsync()
        );
        var (exercise, user) = (
            await site.ImportAsync(Installation.Generated),
            await site.AddUserAsync("student")
        );
        await using var doomed = await site.StartWorkerAsync();
        await site.UntilIdleAsync();
        var program = new PausedProgram();
        var paused = await site.SubmitAsync(
            user,
            await site.ImportAsync(Installation.LongLimit, "long"),
            program.Source
        );
        await program.NextRunAsync();
        await using var survivor = await site.StartWorkerAsync();
        await doomed.KillAsync();
        var wrong = await site.SubmitAsync(user, exercise, Installation.Wrong);
        await program.ResumeNextRunAsync();
        await site.UntilIdleAsync();

        Assert.Equal(Verdict.AC, (await site.ResultOfAsync(paused)).Verdict);
        Assert.Equal(Verdict.WA, (await site.ResultOfAsync(wrong)).Verdict);
        Assert.Equal(2, await site.ReadAsync(db => db.Judgings.CountAsync()));
        // The generated test reached the site through the database, and was made from the site's secret.
        var problem = await site.OpenAsync(exercise);
        var seed = problem.Recipe.GeneratorArguments(site.Data.Seed, "test", "secret/made")[0];
        Assert.Equal(
            $"{seed}\n",
            problem.InputOf(problem.Tests.Single(test => test.Name == "secret/made")).Excerpt(100)
        );
    }

    [Fact]
    public async Task A_worker_leaves_what_needs_a_language_it_lacks_and_the_site_hears_of_the_verdict()
    {
        await using var site = await Installation.CreateAsync(
            slots: 0,
            await postgres.CreateDatabaseAsync()
        );
        await site.StartWorkersAsync();
        await using var withPython = await site.StartWorkerAsync();
        await withPython.SignalAsync("STOP");
        await using var without = await site.StartWorkerAsync("c");
        var exercise = await site.ImportAsync(Installation.Generated);
        var submission = await site.SubmitAsync(
            await site.AddUserAsync("student"),
            exercise,
            Installation.Right
        );
        await Eventually.TrueAsync(
            () =>
                site.ReadAsync(db =>
                    db.Jobs.AnyAsync(job => job.Worker == without.Name && job.Lease == null)
                ),
            "the preparation is given back"
        );
        var seen = await site.UseAsync(
            (ChangeFeed feed) => Task.FromResult(feed.StampOf(Topic.Submission(submission)))
        );
        await withPython.SignalAsync("CONT");
        await site.UntilIdleAsync();

        Assert.Equal(Verdict.AC, (await site.ResultOfAsync(submission)).Verdict);
        Assert.DoesNotContain(" job ", without.Errors);
        await Eventually.TrueAsync(
            () =>
                site.UseAsync(
                    (ChangeFeed feed) =>
                        Task.FromResult(feed.StampOf(Topic.Submission(submission)) > seen)
                ),
            "the site is woken"
        );
    }

    [Theory]
    [InlineData(null, "set JUDGE_DATABASE")]
    [InlineData("Hots=db;Password=hidden", "JUDGE_DATABASE cannot be read")]
    [InlineData("postgres://judge:hidden@db:port/judge", "JUDGE_DATABASE cannot be read")]
    public async Task A_worker_without_a_usable_address_says_so(string? address, string advice)
    {
        using var folder = new TemporaryFolder();
        await using var worker = new JudgeProcess(
            ["dotnet", JudgeProcess.Program, "worker", "--data", folder.Path],
            new() { [PostgresAddress.Variable] = address }
        );

        Assert.Equal(2, await worker.ExitAsync());
        Assert.Contains(advice, worker.Errors);
        Assert.DoesNotContain("hidden", worker.Errors);
    }

    [Fact]
    public async Task A_command_that_lacks_the_address_does_not_start_a_second_database()
    {
        await using var site = await Installation.CreateAsync(
            slots: 0,
            await postgres.CreateDatabaseAsync()
        );

        var run = await JudgeProcess.RunAsync(
            new DataFolder(site.Data.Path),
            "backup",
            site.Data.Path
        );

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("belongs to a PostgreSQL installation", run.Errors);
    }
}
