using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Worker.Judging;

namespace Judge.Worker.Tests.Judging;

public sealed class TimeoutRetryTests
{
    private static readonly TestResult OutOfTime = new("test", Verdict.TLE, 1001, 2000, 0);
    private static readonly TestResult Starved = OutOfTime with { CpuMs = 600, WallMs = 3000 };
    private static readonly TestResult Asleep = OutOfTime with { CpuMs = 10, WallMs = 3000 };
    private static readonly TestResult Close = OutOfTime with { CpuMs = 1200 };
    private static readonly TestResult FarOver = OutOfTime with { CpuMs = 1501 };
    private static readonly TestResult Passed = OutOfTime with
    {
        Verdict = Verdict.AC,
        CpuMs = 900,
    };
    private static readonly TestResult LateCrash = OutOfTime with
    {
        Verdict = Verdict.MLE,
        CpuMs = 1300,
    };

    private readonly TimeoutRetry _retry = new(new RunGate(), TimeSpan.FromSeconds(1), default);

    public static TheoryData<Verdict, TestResult[]> RunSequences =>
        new()
        {
            { Verdict.AC, [Passed] },
            { Verdict.AC, [Asleep, Passed] },
            { Verdict.AC, [Starved, Starved, Passed] },
            { Verdict.AC, [OutOfTime, Close, Passed] },
            { Verdict.TLE, [OutOfTime, Close, OutOfTime] },
            { Verdict.TLE, [OutOfTime, FarOver] },
            { Verdict.TLE, [OutOfTime, LateCrash] },
            { Verdict.TLE, [Asleep, Asleep] },
        };

    // The scripted runs end before the load is measured, and an unknown load counts as high.
    [Theory]
    [MemberData(nameof(RunSequences))]
    public async Task A_doubtful_timeout_is_run_again_until_it_is_settled(
        Verdict expected,
        TestResult[] runs
    )
    {
        var (verdict, overruns) = await PlayAsync(runs);

        Assert.Equal(expected, verdict);
        Assert.Equal(new[] { 1, 1.5, 1 }[..runs.Length], overruns);
    }

    [Fact]
    public async Task A_program_that_has_proved_slow_three_times_is_not_run_again()
    {
        for (var test = 0; test < 3; test++)
            await PlayAsync(Starved, FarOver);

        Assert.Single((await PlayAsync(Starved, Passed)).Overruns);
    }

    [Fact]
    public async Task A_run_alone_waits_for_earlier_runs_and_holds_back_later_ones()
    {
        var gate = new RunGate();
        var ends = Enumerable.Range(0, 4).Select(_ => new TaskCompletionSource<int>()).ToList();
        var starts = Enumerable.Range(0, 4).Select(_ => new TaskCompletionSource()).ToList();
        Task<int> Run(int number) =>
            gate.RunAsync(
                alone: number == 2,
                () =>
                {
                    starts[number].SetResult();
                    return ends[number].Task;
                },
                default
            );
        var runs = Enumerable.Range(0, 4).Select(Run).ToList();

        Assert.Equal([true, true, false, false], starts.Select(start => start.Task.IsCompleted));
        ends[0].SetResult(0);
        ends[1].SetResult(1);
        await starts[2].Task;
        Assert.False(starts[3].Task.IsCompleted);
        ends[2].SetResult(2);
        await starts[3].Task;
    }

    private async Task<(Verdict, List<double> Overruns)> PlayAsync(params TestResult[] runs)
    {
        var overruns = new List<double>();
        var outcome = await _retry.RunAsync(overrun =>
        {
            overruns.Add(overrun);
            return Task.FromResult(new TestOutcome(runs[overruns.Count - 1], null, null));
        });
        return (outcome.Result.Verdict, overruns);
    }
}
