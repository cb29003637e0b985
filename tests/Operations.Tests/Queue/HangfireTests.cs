using System.Collections.Concurrent;
using Hangfire;
using Hangfire.States;
using Judge.Core.Catalogue;
using Judge.Worker.Queue.Background;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Operations.Tests.Queue;

public sealed class HangfireTests(PostgresServer postgres) : IClassFixture<PostgresServer>
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(200);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_dashboard_names_each_job_with_its_subject_and_outcome(bool onPostgres)
    {
        await using var site = await CreateAsync(onPostgres);
        var (exercise, user) = (await site.ImportAsync(), await site.AddUserAsync("student"));
        await site.SubmitAsync(user, exercise, Installation.Right);
        await site.SubmitAsync(user, exercise, Installation.Wrong);
        var package = Installation.Package.With("submissions/accepted/no.py", Installation.Wrong);
        await site.UseAsync(
            (Publisher publisher) => publisher.ProposeAsync(site.Course, "draft", package.Read())
        );
        await site.EnrolAsync("admin", isAdmin: true);
        await using var server = await SiteProcess.StartAsync(site);
        using var admin = server.ClientOf(null);
        await SiteProcess.SignInAsync(admin, "admin");

        string[] names =
        [
            "Judge submission 1 (test, python3): Accepted",
            "Judge submission 2 (test, python3): Wrong answer",
            "Verify draft: errors 1",
        ];
        await Eventually.TrueAsync(
            async () =>
                names.All((await admin.GetStringAsync("/admin/hangfire/jobs/succeeded")).Contains),
            "the dashboard lists the jobs"
        );
    }

    [Fact]
    public async Task A_row_whose_Hangfire_job_is_lost_gets_another_and_keeps_its_attempts()
    {
        await using var site = await Installation.CreateAsync();
        var exercise = await site.ImportAsync(Installation.LongLimit);
        var services = await site.StartWorkersAsync(services =>
            services.AddSingleton<IBackgroundJobClient, LosingClient>()
        );
        await site.UntilIdleAsync();
        var client = (LosingClient)services.GetRequiredService<IBackgroundJobClient>();
        client.LosesNext = true;
        var program = new PausedProgram();

        var submission = await site.SubmitAsync(
            await site.AddUserAsync("student"),
            exercise,
            program.Source
        );
        var run = await program.NextRunAsync();

        Assert.False(client.LosesNext);
        Assert.Equal(
            1,
            await site.ReadAsync(db => db.Jobs.Select(job => job.Attempts).SingleAsync())
        );
        await PausedProgram.ResumeAsync(run);
        await site.UntilIdleAsync();
        Assert.Equal(Verdict.AC, (await site.ResultOfAsync(submission)).Verdict);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Ordinary_retried_and_recurring_jobs_run_while_the_only_slot_is_taken(
        bool onPostgres
    )
    {
        await using var site = await CreateAsync(onPostgres);
        var (program, chores) = (new PausedProgram(), new Chores());
        var exercise = await site.ImportAsync(Installation.LongLimit);
        await site.SubmitAsync(await site.AddUserAsync("student"), exercise, program.Source);
        var services = await site.StartWorkersAsync(services =>
            services.AddBackgroundJobs(PollInterval).AddSingleton(chores)
        );
        var run = await program.NextRunAsync();

        var hangfire = services.GetRequiredService<IBackgroundJobClient>();
        hangfire.Enqueue<Chores>(own => own.Do("ordinary"));
        hangfire.Enqueue<Chores>(own => own.FailOnce());
        services
            .GetRequiredService<IRecurringJobManager>()
            .AddOrUpdate<Chores>("every-second", own => own.Do("recurring"), "* * * * * *");

        await Eventually.TrueAsync(
            () =>
                Task.FromResult(
                    chores.Count("ordinary") == 1
                        && chores.Count("failing") == 2
                        && chores.Count("recurring") >= 2
                ),
            "all three kinds have run"
        );
        await PausedProgram.ResumeAsync(run);
    }

    [Fact]
    public async Task A_row_and_a_Hangfire_job_that_a_killed_worker_of_the_first_release_left_are_dealt_with()
    {
        await using var site = await CreateAsync(onPostgres: true);
        var exercise = await site.ImportAsync();
        var submission = await site.SubmitAsync(
            await site.AddUserAsync("student"),
            exercise,
            Installation.Right
        );
        // The first start makes Hangfire's tables, and with no slot it judges nothing.
        await (await SiteProcess.StartAsync(site, "--slots", "0")).DisposeAsync();
        const string invocation = """
            {"Type": "Judge.Worker.Queue.Crew, Judge.Worker", "Method": "WorkAsync", "ParameterTypes": "[]"}
            """;
        await site.ReadAsync(db =>
            db.Database.ExecuteSqlAsync(
                $"""
                INSERT INTO hangfire.job (id, statename, invocationdata, arguments, createdat)
                    VALUES (900, 'Enqueued', {invocation}::jsonb, '[]', now());
                INSERT INTO hangfire.jobqueue (jobid, queue) VALUES (900, '0123456789abcdef')
                """
            )
        );

        var services = await site.StartWorkersAsync(services =>
            services.AddBackgroundJobs(PollInterval)
        );
        await site.UntilJudgedAsync(submission);
        var monitor = services.GetRequiredService<JobStorage>().GetMonitoringApi();
        await Eventually.TrueAsync(
            () => Task.FromResult(monitor.GetStatistics().Recurring == 2),
            "the clean-up and the collection of blobs are scheduled"
        );
        services.GetRequiredService<IRecurringJobManager>().Trigger(AbandonedQueues.Id);

        await Eventually.TrueAsync(
            () => Task.FromResult(monitor.Queues().All(queue => queue.Name != "0123456789abcdef")),
            "the old queue is gone"
        );
        Assert.Equal(["900"], monitor.DeletedJobs(0, 10).Select(job => job.Key));
        Assert.Equal(Verdict.AC, (await site.ResultOfAsync(submission)).Verdict);
    }

    private async Task<Installation> CreateAsync(bool onPostgres) =>
        await Installation.CreateAsync(
            slots: 1,
            onPostgres ? await postgres.CreateDatabaseAsync() : null
        );

    internal sealed class Chores
    {
        private readonly ConcurrentBag<string> _done = [];

        public int Count(string name) => _done.Count(done => done == name);

        public void Do(string name) => _done.Add(name);

        [AutomaticRetry(DelaysInSeconds = [1])]
        public void FailOnce()
        {
            Do("failing");
            if (Count("failing") == 1)
                throw new IOException("The first attempt fails.");
        }
    }

    private sealed class LosingClient(JobStorage storage) : IBackgroundJobClient
    {
        private readonly BackgroundJobClient _real = new(storage);

        public bool LosesNext { get; set; }

        public string Create(Hangfire.Common.Job job, IState state)
        {
            var isLost = LosesNext;
            LosesNext = false;
            return _real.Create(job, isLost ? new DeletedState() : state);
        }

        public bool ChangeState(string jobId, IState state, string expectedState) =>
            _real.ChangeState(jobId, state, expectedState);
    }
}
