using Judge.Core.Jobs;
using Judge.Core.Results;
using Judge.Operations.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Judge.Operations.Tests.Queue;

public sealed class RushTests
{
    [Fact]
    public async Task Compile_errors_and_failed_samples_come_back_before_earlier_hidden_tests_and_no_verdict_changes()
    {
        await using var site = await Installation.CreateAsync();
        var exercise = await site.ImportAsync(
            Installation.Package.WithTest("secret/1", "hidden", "ok")
        );
        const string FailsWhenHidden =
            "import sys; print('no' if 'hidden' in sys.stdin.read() else 'ok')";
        string[] programs =
        [
            Installation.Right,
            FailsWhenHidden,
            .. Enumerable.Repeat(Installation.Right, 6),
            "print(",
            Installation.Wrong,
        ];
        var ids = new List<int>();
        foreach (var (index, code) in programs.Index())
            ids.Add(
                await site.SubmitAsync(await site.AddUserAsync($"student{index}"), exercise, code)
            );

        await site.StartWorkersAsync();
        Job? last = null;
        await Eventually.TrueAsync(
            async () =>
                (
                    last = await site.ReadAsync(db =>
                        db.Jobs.SingleOrDefaultAsync(job =>
                            job.AreSamplesRun && job.Judging!.SubmissionId == ids[9]
                        )
                    )
                )
                    is not null,
            "the last submission has given way"
        );
        Assert.Equal(
            [("sample/1", Verdict.WA)],
            last!.Progress!.Tests.Select(test => (test.Name, test.Verdict))
        );
        await site.UntilIdleAsync();

        var finished = await site.ReadAsync(db =>
            db.Judgings.OrderBy(judging => judging.FinishedAt)
                .Select(judging => new { judging.SubmissionId, judging.Verdict })
                .ToListAsync()
        );
        Assert.Equal(
            [ids[8], .. ids[..8], ids[9]],
            finished.Select(judging => judging.SubmissionId)
        );
        Assert.Equal(
            [Verdict.CE, Verdict.AC, Verdict.WA, .. Enumerable.Repeat(Verdict.AC, 6), Verdict.WA],
            finished.Select(judging => judging.Verdict!.Value)
        );
        Assert.Equal(
            ["sample/1", "secret/1"],
            (await site.ResultOfAsync(ids[0])).Tests.Select(test => test.Name)
        );
    }

    [Fact]
    public async Task A_sample_runs_once_and_keeps_its_output_while_the_submission_gives_way()
    {
        await using var site = await Installation.CreateAsync();
        var exercise = await site.ImportAsync();
        const string TellsTheTime =
            "import sys, time; print(time.monotonic_ns(), file=sys.stderr); print('ok')";
        var ids = new List<int>();
        while (ids.Count < 6)
            ids.Add(
                await site.SubmitAsync(
                    await site.AddUserAsync($"student{ids.Count}"),
                    exercise,
                    TellsTheTime
                )
            );

        await site.StartWorkersAsync();
        await site.UntilIdleAsync();

        var (first, last) = (await site.ResultOfAsync(ids[0]), await site.ResultOfAsync(ids[^1]));
        TestResult[] inOrder = [first.Tests[0], last.Tests[0], first.Tests[1], last.Tests[1]];
        Assert.Equal(inOrder, inOrder.OrderBy(test => long.Parse(test.Errors!, null)));
        Assert.Equal(("sample/1", "ok\n"), (first.Tests[0].Name, first.Tests[0].Output));
    }

    [Fact]
    public async Task The_expected_wait_and_the_obstacle_follow_from_the_workers_reports()
    {
        await using var site = await Installation.CreateAsync();
        await site.SubmitAsync(
            await site.AddUserAsync("student"),
            await site.ImportAsync(),
            Installation.Right
        );
        Task<int> ReportAsync(string language, double? seconds) =>
            site.ReadAsync(db =>
            {
                db.Workers.Add(
                    new WorkerStatus
                    {
                        Id = Guid.NewGuid(),
                        Name = language,
                        Release = "",
                        Slots = 2,
                        Languages = [language],
                        SeenAt = TimeProvider.System.GetUtcNow(),
                        SecondsPerSubmission = seconds,
                    }
                );
                return db.SaveChangesAsync();
            });

        await ReportAsync("cpp", null);
        Assert.Null(await site.ReadAsync(db => Task.FromResult(db.EstimateWait(100))));
        Assert.Contains("python3", await site.ReadAsync(db => db.FindObstacleAsync()));
        await ReportAsync("python3", 3);
        Assert.Equal(
            TimeSpan.FromSeconds(78),
            await site.ReadAsync(db => Task.FromResult(db.EstimateWait(100)))
        );
        Assert.Null(await site.ReadAsync(db => db.FindObstacleAsync()));
        await site.ReadAsync(db =>
            db.Jobs.ExecuteUpdateAsync(set => set.SetProperty(job => job.Attempts, 3))
        );
        Assert.Contains("again and again", await site.ReadAsync(db => db.FindObstacleAsync()));
    }
}
