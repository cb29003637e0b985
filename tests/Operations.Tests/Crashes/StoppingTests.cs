namespace Judge.Operations.Tests.Crashes;

public sealed class StoppingTests
{
    [Fact]
    public async Task SIGTERM_finishes_the_running_submission_and_leaves_the_waiting_one()
    {
        await using var site = await Installation.CreateAsync();
        var (exercise, user) = (
            await site.ImportAsync(Installation.LongLimit),
            await site.AddUserAsync("student")
        );
        var leftovers = new Leftovers(site);
        await using var server = await SiteProcess.StartAsync(site, "--slots", "1");
        await site.UntilIdleAsync();
        var program = new PausedProgram();
        var running = await site.SubmitAsync(user, exercise, program.Source);
        await site.SubmitAsync(user, exercise, Installation.Right);
        var run = await program.NextRunAsync();
        leftovers.NoteWorkers();

        await server.Process.SignalAsync("TERM");
        await server.Process.UntilItSaysAsync("no new job starts, and 1 are still running");
        await PausedProgram.ResumeAsync(run);

        Assert.Equal(0, await server.Process.ExitAsync());
        Assert.Equal(Verdict.AC, (await site.ResultOfAsync(running)).Verdict);
        var waiting = await site.ReadAsync(db => db.Jobs.SingleAsync());
        Assert.Equal((null, 0), (waiting.Lease, waiting.Attempts));
        leftovers.AssertNone();
    }

    [Fact]
    public async Task A_submission_whose_worker_dies_every_time_ends_as_a_judge_error_and_takes_no_bystander_along()
    {
        await using var site = await Installation.CreateAsync();
        var exercise = await site.ImportAsync(Installation.LongLimit);
        var admin = await site.EnrolAsync("admin", isAdmin: true);
        PausedProgram deadlyProgram = new(),
            otherProgram = new();
        var deadly = await site.SubmitAsync(
            await site.AddUserAsync("unlucky"),
            exercise,
            deadlyProgram.Source
        );
        var bystander = await site.SubmitAsync(
            await site.AddUserAsync("bystander"),
            exercise,
            otherProgram.Source
        );
        for (var attempt = 1; attempt <= 5; attempt++)
        {
            await using var doomed = new SiteProcess(site, ["--slots", "2"]);
            await deadlyProgram.NextRunAsync();
            // After two interruptions they no longer run side by side.
            if (attempt <= 2)
                await otherProgram.NextRunAsync();
            await doomed.Process.KillAsync();
        }

        await using var server = await SiteProcess.StartAsync(site);
        await otherProgram.ResumeNextRunAsync();
        await site.UntilIdleAsync();

        Assert.Equal(Verdict.AC, (await site.ResultOfAsync(bystander)).Verdict);
        using var tutor = server.ClientOf(admin);
        var result = await tutor.ResultOfAsync(deadly);
        Assert.Equal("JE", (string?)result["verdict"]);
        Assert.Contains("its worker died", (string?)result["tutorLog"]);
        await SiteProcess.SignInAsync(tutor, "admin");
        Assert.Contains("its worker died", await tutor.GetStringAsync("/admin/operations"));
    }
}
