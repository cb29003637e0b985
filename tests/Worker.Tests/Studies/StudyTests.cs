using Judge.Core.Packages;
using Judge.Core.Results;
using Judge.Core.Studies;
using Judge.Core.Studies.Fitting;
using Judge.Core.Studies.Reports;
using Judge.Worker.Studies;

namespace Judge.Worker.Tests.Studies;

public class StudyTests(TestEngine test) : IClassFixture<TestEngine>
{
    private const string Sweep = "arguments: $n, sweep: { n: [4, 8, 16, 32, 64] }";

    [Fact]
    public async Task Memory_and_counters_are_measured_and_fitted_on_one_core()
    {
        var series = (
            await StudyAsync(
                PackageWith(Sweep),
                new StudyOptions { Runs = 2 },
                """
                table = b"x" * (n << 20)
                print(f"#steps: {n ** 3}\n#cores: {len(os.sched_getaffinity(0))}", file=sys.stderr)
                """
            )
        ).Series[0];

        Assert.Equal([2, 2, 2, 2, 2], series.Points.Select(point => point.Runs.Count));
        Assert.All(series.Points, point => Assert.Equal(1, point.Counters["cores"].Mean));
        Assert.Equal(Growth.Cubic, series.FitOfCounter("steps")!.Model);
        Assert.Equal(Growth.Linear, series.Memory!.Model);
        Assert.InRange(series.Memory.Terms[^1].Coefficient, 0.95 * 1024, 1.05 * 1024);
        Assert.InRange(series.StartUpKiB, 1024, series.Points[0].Memory.Mean - 2048);
    }

    [Fact]
    public async Task Programs_and_sizes_are_interleaved()
    {
        const string Clock = "print(f'#clock: {time.monotonic()}', file=sys.stderr)";

        var report = await StudyAsync(
            PackageWith("arguments: $n, sweep: { n: [1, 2] }"),
            new StudyOptions { Runs = 2 },
            Clock,
            Clock
        );

        var order =
            from series in report.Series.Index()
            from point in series.Item.Points
            from run in point.Runs.Concat(point.SetAside)
            orderby run.Counters["clock"]
            select $"{"ab"[series.Index]}{point.Instance.Size}";
        Assert.Equal("a1 b1 a2 b2 b1 a1 b2 a2", string.Join(' ', order.Take(8)));
    }

    [Fact]
    public async Task Each_kind_of_failure_costs_only_what_it_must()
    {
        var report = await StudyAsync(
            PackageWith($"{Sweep}, limits: {{ time: 1.5, memory: 16 }}"),
            new StudyOptions { Runs = 1 },
            "while n == 16: pass",
            "n += n == 64",
            "assert n < 8",
            "table = b'x' * (n // 64 << 27)",
            "if"
        );

        Assert.Equal(
            [
                (2, 2, Verdict.TLE),
                (0, 4, Verdict.WA),
                (1, 1, Verdict.RTE),
                (4, 4, Verdict.MLE),
                (0, null, Verdict.CE),
            ],
            report.Series.Select(series =>
                (
                    series.Points.Count,
                    series.Program.Failures.Single().Instance,
                    series.Program.Failures[0].Verdict
                )
            )
        );
        Assert.Null(report.Series[1].Time);
    }

    [Fact]
    public async Task A_program_that_turns_wrong_after_its_warm_up_is_caught()
    {
        // One run in 32 is wrong, so all 1000 are right once in 10^13 tries.
        var report = await StudyAsync(
            PackageWith("arguments: $n, sweep: { n: [1] }"),
            new StudyOptions { Runs = Repetition.MostFixedRuns },
            "n += os.urandom(1)[0] < 8"
        );

        Assert.Equal(Verdict.WA, report.Series[0].Disqualification?.Verdict);
    }

    [Theory]
    [InlineData(
        "arguments: $n, sweep: { n: [1, 2, 3] }, families: { a: , b: { sweep: { n: [3] } } }",
        "a, n = 1|b, n = 3"
    )]
    [InlineData("arguments: $n $m, sweep: { n: [1, 2, 3], m: [0] }", "n = 1, m = 0|n = 3, m = 0")]
    public async Task A_failure_ends_its_family_but_only_one_cell_of_a_grid(
        string settings,
        string solved
    )
    {
        var report = await StudyAsync(
            PackageWith($"{settings}, properties: [cost]"),
            new StudyOptions { Runs = 1 },
            "assert n != 2"
        );

        var points = report.Series[0].Points;
        Assert.Equal(
            solved,
            string.Join('|', points.Select(point => report.Study.Describe(point.Instance)))
        );
        Assert.Equal([10.0, 30], points.Select(point => point.Properties["cost"]));
    }

    [Fact]
    public async Task The_problems_checker_decides()
    {
        var package = PackageWith("arguments: $n, sweep: { n: [2] }")
            .With(
                "output_validator/even.py",
                "import sys; sys.exit(43 if int(input()) % 2 else 42)"
            );

        var report = await StudyAsync(package, new StudyOptions { Runs = 1 }, "n = 100", "n = 101");

        Assert.Equal(
            [null, Verdict.WA],
            report.Series.Select(series => series.Disqualification?.Verdict)
        );
    }

    [Fact]
    public async Task A_broken_study_is_the_packages_fault()
    {
        var fault = await Assert.ThrowsAsync<PackageException>(() =>
            StudyAsync(PackageWith("arguments: x$n, sweep: { n: [1] }"), new StudyOptions(), "")
        );

        Assert.StartsWith(
            "The study growth cannot be made at n = 1: solve.py ended with exit code 1.",
            fault.Message
        );
    }

    [Fact]
    public async Task Verifying_finds_a_property_that_the_reference_does_not_report()
    {
        var report = await test.Engine.VerifyAsync(
            PackageWith($"{Sweep}, properties: [depth]").Read()
        );

        Assert.Contains(report.Errors, error => error.Contains("writes no line `#depth: NUMBER`"));
    }

    [Fact]
    public async Task No_run_begins_before_its_turn()
    {
        var turns = new List<double>();
        var options = new StudyOptions
        {
            Runs = 3,
            WaitForTurn = async cancellation =>
            {
                await Task.Delay(5, cancellation);
                turns.Add(DateTimeOffset.UtcNow.ToUnixTimeMilliseconds() / 1000.0);
            },
        };

        var report = await StudyAsync(
            PackageWith(Sweep),
            options,
            "print(f'#clock: {time.time()}', file=sys.stderr)"
        );

        var turnOfEachRun = report
            .Series[0]
            .Points.SelectMany(point => point.Runs)
            .Select(run => turns.Count(turn => turn <= run.Counters["clock"]));
        Assert.Equal(15, turnOfEachRun.Distinct().Count());
    }

    /// <summary>The problem is to print n.</summary>
    internal static TestPackage PackageWith(string settings) =>
        TestPackage
            .Modern("limits: { time_limit: 5 }")
            .WithTest("secret/1", "1", "1")
            .With("make.py", "import sys; print(sys.argv[2])")
            .With("solve.py", Solution("print(f'#cost: {10 * n}', file=sys.stderr)"))
            .With(
                "judge.yaml",
                $"reference: solve.py\ngenerator: make.py\ntests: {{ secret: {{ made: "
                    + $"2 }} }}\nstudies:\n  growth: {{ {settings} }}"
            );

    private static string Solution(string middle) =>
        $"import os, sys, time\nn = int(input())\n{middle}\nprint(n)\n";

    private async Task<StudyReport> StudyAsync(
        TestPackage package,
        StudyOptions options,
        params string[] programs
    )
    {
        var problem = package.Read();
        var study = problem.Recipe.Studies[0];
        var measurement = await test.Engine.StudyAsync(
            problem,
            study,
            [
                .. programs.Select(middle =>
                    TestEngine.Submission(test.Engine, problem, "python3", Solution(middle))
                ),
            ],
            options
        );
        return new StudyReport(problem.Name, study, measurement);
    }
}
