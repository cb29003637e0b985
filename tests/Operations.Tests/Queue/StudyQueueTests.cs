using Judge.Core;
using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Jobs;
using Judge.Core.Studies.Runs;

namespace Judge.Operations.Tests.Queue;

public sealed class StudyQueueTests
{
    /// <summary>In a study its time never settles, so it is run a hundred times on each size.</summary>
    private const string Endless = """
        import random, time
        if input() == 'study':
            time.sleep(0.2)
            sum(range(random.randrange(10**6)))
        print('ok')
        """;

    private static readonly TestPackage Package = Installation
        .Package.With("make.py", "print('study')")
        .With("ok.py", Installation.Right)
        .With(
            "judge.yaml",
            """
            reference: ok.py
            generator: make.py
            studies:
              short: { arguments: $n, sweep: { n: [1, 2] }, limits: { budget: 0 } }
              long: { arguments: $n, sweep: { n: [1, 2, 3] }, limits: { budget: 600 } }
              broken: { arguments: $n, sweep: { n: [1] }, properties: [missing] }
            """
        );

    [Fact]
    public async Task Studies_run_one_at_a_time_stand_aside_for_submissions_and_can_be_cancelled()
    {
        await using var site = await Installation.CreateAsync(slots: 2);
        var (exercise, user) = (
            await site.ImportAsync(Package),
            await site.AddUserAsync("student")
        );
        var other = await site.ImportAsync(Installation.LongLimit, "other");
        var submission = await site.SubmitAsync(user, exercise, Endless);
        await site.StartWorkersAsync();
        var first = await StartAsync(site, user, exercise, "long", submission);
        var second = await StartAsync(
            site,
            user,
            exercise,
            "short",
            await site.SubmitAsync(user, exercise, Installation.Right)
        );
        Task<Job> JobOfAsync(int run) =>
            site.ReadAsync(db => db.Jobs.SingleAsync(job => job.StudyRunId == run));
        Task UntilStepAsync(string step) =>
            Eventually.TrueAsync(
                async () => (await JobOfAsync(first)).Progress?.Step == step,
                $"the study says {step}"
            );

        await UntilStepAsync("Measuring");
        var program = new PausedProgram();
        var urgent = await site.SubmitAsync(user, other, program.Source);
        var urgentRun = await program.NextRunAsync();
        await UntilStepAsync("Paused for other work");
        await PausedProgram.ResumeAsync(urgentRun);
        await site.UntilJudgedAsync(urgent);
        await UntilStepAsync("Measuring");
        Assert.Null((await JobOfAsync(second)).Lease);

        Assert.Equal(1, await site.UseAsync((StudyQueue queue) => queue.CancelAsync(first)));
        await site.UntilIdleAsync();
        Assert.Equal(0, await site.UseAsync((StudyQueue queue) => queue.CancelAsync(second)));
        var runs = await site.ReadAsync(db =>
            db.StudyRuns.Include(run => run.Samples).OrderBy(run => run.Id).ToListAsync()
        );
        Assert.Equal([StudyState.Cancelled, StudyState.Done], runs.Select(run => run.State));
        Assert.Equal(2, runs[1].Summary!.Solved);
        Assert.Equal(
            [3, 3, 3, 3],
            runs[1]
                .Samples!.Measurement.Programs.SelectMany(program => program.Runs)
                .Select(samples => samples.Count(sample => !sample.IsSetAside))
        );
    }

    [Fact]
    public async Task A_broken_study_fails_with_its_cause()
    {
        await using var site = await Installation.CreateAsync();
        var (exercise, user) = (
            await site.ImportAsync(Package),
            await site.AddUserAsync("student")
        );
        await StartAsync(
            site,
            user,
            exercise,
            "broken",
            await site.SubmitAsync(user, exercise, Installation.Right)
        );
        await site.StartWorkersAsync();
        await site.UntilIdleAsync();

        var run = await site.ReadAsync(db => db.StudyRuns.SingleAsync());
        Assert.Equal(StudyState.Failed, run.State);
        Assert.Contains("#missing", run.Failure);
    }

    [Fact]
    public async Task The_quota_holds_for_requests_made_at_once_and_over_a_day()
    {
        await using var site = await Installation.CreateAsync();
        var (exercise, user) = (
            await site.ImportAsync(Package),
            await site.AddUserAsync("student")
        );
        var submission = await site.SubmitAsync(user, exercise, Installation.Right);
        Task<int> StartOneAsync() => StartAsync(site, user, exercise, "short", submission);

        var refusals = await Task.WhenAll(
            Enumerable.Range(0, 6).Select(_ => Task.Run(() => Record.ExceptionAsync(StartOneAsync)))
        );
        Assert.Equal(6 - StudyQueue.MostPending, refusals.OfType<RefusedException>().Count());

        await site.UseAsync((StudyQueue queue) => queue.CancelAsync(1, 2));
        for (var started = StudyQueue.MostPending; started < StudyQueue.MostInADay; started++)
            await site.UseAsync(
                async (StudyQueue queue) => await queue.CancelAsync(await StartOneAsync())
            );
        Assert.Contains(
            "24 hours",
            (await Assert.ThrowsAsync<RefusedException>(StartOneAsync)).Message
        );
        await StartAsync(site, user, exercise, "short", submission, hasQuota: false);
    }

    private static async Task<int> StartAsync(
        Installation site,
        User user,
        Exercise exercise,
        string study,
        int submissionId,
        bool hasQuota = true
    )
    {
        var submission = await site.ReadAsync(db =>
            db.Submissions.SingleAsync(stored => stored.Id == submissionId)
        );
        return (
            await site.UseAsync(
                (StudyQueue queue) =>
                    queue.StartAsync(user, hasQuota, exercise, study, [submission], ["reference"])
            )
        ).Id;
    }
}
