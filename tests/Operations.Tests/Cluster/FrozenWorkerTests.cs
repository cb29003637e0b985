namespace Judge.Operations.Tests.Cluster;

public sealed class FrozenWorkerTests(PostgresServer postgres) : IClassFixture<PostgresServer>
{
    [Fact]
    public async Task The_result_of_a_worker_frozen_past_its_lease_is_dropped()
    {
        await using var site = await Installation.CreateAsync(
            slots: 0,
            await postgres.CreateDatabaseAsync()
        );
        var exercise = await site.ImportAsync(Installation.LongLimit);
        var program = new PausedProgram();

        await using var frozen = await site.StartWorkerAsync();
        await site.UntilIdleAsync();
        var submission = await site.SubmitAsync(
            await site.AddUserAsync("student"),
            exercise,
            program.Source
        );
        var firstRun = await program.NextRunAsync();
        await frozen.SignalAsync("STOP");
        await PausedProgram.ResumeAsync(firstRun);
        await using var other = await site.StartWorkerAsync();
        await program.ResumeNextRunAsync();
        await site.UntilIdleAsync();
        var before = await site.ReadAsync(db => db.Judgings.SingleAsync());

        await frozen.SignalAsync("CONT");
        await frozen.UntilItSaysAsync("this run does not count");

        var after = await site.ReadAsync(db =>
            db.Judgings.SingleAsync(judging => judging.SubmissionId == submission)
        );
        Assert.Equal((Verdict.AC, before.FinishedAt), (after.Verdict, after.FinishedAt));
    }
}
