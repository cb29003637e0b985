namespace Judge.Operations.Tests.Cluster;

public sealed class OutageTests(PostgresServer postgres) : IClassFixture<PostgresServer>
{
    [Fact]
    public async Task A_worker_carries_on_when_the_database_goes_away_and_comes_back()
    {
        await using var site = await Installation.CreateAsync(
            slots: 0,
            await postgres.CreateDatabaseAsync()
        );
        var (exercise, user) = (
            await site.ImportAsync(Installation.LongLimit),
            await site.AddUserAsync("student")
        );
        await using var worker = await site.StartWorkerAsync();
        await site.UntilIdleAsync();
        var program = new PausedProgram();
        var running = await site.SubmitAsync(user, exercise, program.Source);
        var waiting = await site.SubmitAsync(user, exercise, Installation.Wrong);
        var run = await program.NextRunAsync();

        await postgres.StopAsync();
        await PausedProgram.ResumeAsync(run);
        await worker.UntilItSaysAsync("cannot be stored yet");
        await postgres.StartAsync();
        Npgsql.NpgsqlConnection.ClearAllPools();
        await site.UntilIdleAsync();
        var later = await site.SubmitAsync(user, exercise, Installation.Right);
        await site.UntilIdleAsync();

        Assert.Equal(Verdict.AC, (await site.ResultOfAsync(running)).Verdict);
        Assert.Equal(Verdict.WA, (await site.ResultOfAsync(waiting)).Verdict);
        Assert.Equal(Verdict.AC, (await site.ResultOfAsync(later)).Verdict);
        Assert.DoesNotContain(PostgresServer.Password, worker.Errors);
    }
}
