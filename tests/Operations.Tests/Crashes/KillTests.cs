using System.Collections.Concurrent;
using System.Globalization;
using Judge.Core.Courses;
using Xunit.Abstractions;

namespace Judge.Operations.Tests.Crashes;

/// <summary>tests/soak runs these with many more kills.</summary>
public sealed class KillTests(PostgresServer postgres, ITestOutputHelper output)
    : IClassFixture<PostgresServer>
{
    private static readonly int Kills = int.Parse(
        Environment.GetEnvironmentVariable("SOAK_KILLS") ?? "3",
        CultureInfo.InvariantCulture
    );

    private readonly Random _random = new(Kills);
    private readonly ConcurrentDictionary<int, Verdict> _acknowledged = [];

    [Fact]
    public async Task Killing_the_site_at_random_moments_loses_no_acknowledged_submission()
    {
        await using var site = await Installation.CreateAsync();
        await site.ImportAsync(Installation.Generated);
        var token = await site.EnrolAsync("tutor", Role.Tutor);
        var leftovers = new Leftovers(site);
        for (var kill = 1; kill <= Kills; kill++)
        {
            await using var server = new SiteProcess(site);
            using var client = server.ClientOf(token);
            var submitting = Task.CompletedTask;
            // Every fifth kill falls while it starts.
            if (kill % 5 != 0)
            {
                await server.UntilServingAsync();
                await UntilNoJobIsNearItsLastAttemptAsync(site);
                await SubmitAsync(client);
                submitting = SubmitUntilRefusedAsync(client);
            }
            await Task.Delay(_random.Next(1200));
            await server.Process.KillAsync();
            await submitting;
            leftovers.NoteWorkers();
        }

        await using (await SiteProcess.StartAsync(site))
            await site.UntilIdleAsync();
        await AssertEachHasItsVerdictAsync(site);
        leftovers.AssertNone();
    }

    [Fact]
    public async Task Killing_workers_at_random_moments_loses_no_acknowledged_submission()
    {
        await using var site = await Installation.CreateAsync(
            slots: 0,
            await postgres.CreateDatabaseAsync()
        );
        var (exercise, user) = (
            await site.ImportAsync(Installation.Generated),
            await site.AddUserAsync("student")
        );
        var leftovers = new Leftovers(site);
        await using (var steady = await site.StartWorkerAsync())
        {
            await site.UntilIdleAsync();
            for (var kill = 1; kill <= Kills; kill++)
            {
                await using var doomed = await site.StartWorkerAsync();
                await Eventually.TrueAsync(
                    async () =>
                    {
                        if (
                            await site.ReadAsync(db => db.Jobs.CountAsync(job => job.Lease == null))
                            < 2
                        )
                            await SubmitAsync(code => site.SubmitAsync(user, exercise, code));
                        return await site.ReadAsync(db =>
                            db.Jobs.AnyAsync(job => job.Worker == doomed.Name)
                        );
                    },
                    "the worker has a job"
                );
                await Task.Delay(_random.Next(300));
                await doomed.KillAsync();
                leftovers.NoteWorkers();
            }
            await using (await site.StartWorkerAsync())
                await site.UntilIdleAsync();
        }

        await AssertEachHasItsVerdictAsync(site);
        leftovers.AssertNone();
    }

    // A job that is interrupted five times ends as JE, which has a test of its own.
    private static Task UntilNoJobIsNearItsLastAttemptAsync(Installation site) =>
        Eventually.TrueAsync(
            () => site.ReadAsync(async db => !await db.Jobs.AnyAsync(job => job.Attempts > 3)),
            "no job is near its last attempt"
        );

    private Task SubmitAsync(HttpClient client) => SubmitAsync(client.SubmitAsync);

    private async Task SubmitAsync(Func<string, Task<int>> submit)
    {
        var (code, verdict) = (_acknowledged.Count % 3) switch
        {
            0 => (Installation.Right, Verdict.AC),
            1 => (Installation.Wrong, Verdict.WA),
            _ => ("raise Exception()", Verdict.RTE),
        };
        Assert.True(
            _acknowledged.TryAdd(await submit(code), verdict),
            "An id was given out twice."
        );
    }

    private async Task SubmitUntilRefusedAsync(HttpClient client)
    {
        try
        {
            for (var count = 0; count < 50; count++, await Task.Delay(150))
                await SubmitAsync(client);
        }
        catch (HttpRequestException)
        {
            // The site is dead.
        }
    }

    private async Task AssertEachHasItsVerdictAsync(Installation site)
    {
        var current = (
            await site.ReadAsync(db =>
                db.Judgings.Where(judging => judging.IsCurrent).ToListAsync()
            )
        ).ToLookup(judging => judging.SubmissionId, judging => judging.Verdict);
        Assert.All(_acknowledged, entry =>
            Assert.Equal(entry.Value, Assert.Single(current[entry.Key]))
        );
        Assert.Equal(
            await site.ReadAsync(db => db.Submissions.CountAsync()),
            current.Count(verdicts => verdicts.Single() is not null)
        );
        output.WriteLine(
            $"{Kills} kills, {_acknowledged.Count} acknowledged submissions, each with its one right verdict."
        );
    }
}
