using System.Text.Json;
using Judge.Core.Results;
using Judge.Core.Studies;
using Judge.Core.Studies.Counting;
using Judge.Core.Studies.Fitting;
using Judge.Core.Studies.Reports;

namespace Judge.Core.Tests.Studies;

public class StudyReportTests
{
    private static readonly Study Study = StudyReaderTests.Read(
        "arguments: $x, sweep: { x: [100, 200, 400, 800, 1600] }, expect: { time: x^2, memory: x^3 }"
    );

    [Fact]
    public void Findings_are_worded_in_the_studys_parameter_with_units()
    {
        var series = ReportOf(Program("a", x => 2 + 0.0015 * x * x, startUp: 50)).Series[0];

        Assert.Equal("1.5 µs · x² + 2 ms", series.Time!.Formula("x", Unit.Milliseconds));
        Assert.Equal("4 KiB · x + 1 MiB", series.Memory!.Formula("x", Unit.Kibibytes));
        Assert.Equal("as expected", series.Time!.Expectation(Growth.Quadratic, "x"));
        Assert.Equal(
            "expected x³, which does not fit",
            series.Memory!.Expectation(Growth.Cubic, "x")
        );
        Assert.Equal("x²", series.FitOfCounter("steps")!.Headline("x"));
        Assert.Equal("1 · x²", series.FitOfCounter("steps")!.Formula("x", Unit.Count));
    }

    [Fact]
    public void Ratios_leave_out_the_start_up_and_refer_to_the_reference()
    {
        var report = ReportOf(
            Program("mine", x => x, startUp: 1),
            Program("reference", x => 3 * x, startUp: 500),
            Program("idle", _ => 0)
        );

        Assert.Equal(
            ["3× as fast as reference", null, null],
            report.Series.Select(report.Comparison)
        );
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(0, false)]
    public void Dearer_steps_rule_the_lower_order_out_only_if_the_machine_was_quiet(
        double shareOfNoise,
        bool isSquarePlausible
    )
    {
        // An n² program that walks linked lists, while other virtual machines took its cache.
        double[][] runs =
        [
            [8, 10, 9],
            [13, 19, 17, 15],
            [43, 42, 42],
            [80, 90, 95],
            [201, 318, 223],
            [364, 515, 423],
            [500, 728, 586],
            [697, 1546, 857],
            [1763, 1592, 1577],
        ];
        var study = StudyReaderTests.Read(
            "arguments: $n, sweep: { n: [50, 70, 100, 140, 200, 250, 300, 350, 400] }"
        );
        var program = WithTimes(
            runs.Select(times => times.Select(ms => double.Lerp(times.Average(), ms, shareOfNoise)))
        );

        var fit = ReportOf(study, program).Series[0].Time!;

        Assert.Equal(isSquarePlausible, fit.Plausible.Contains(Growth.Quadratic));
        Assert.Equal(isSquarePlausible ? "cannot tell" : "n³", fit.Headline("n"));
    }

    [Theory]
    [InlineData(100, 12.2, 0.12, "The runs of a vary by 12%")]
    [InlineData(100, 2.2, 0.02, null)]
    [InlineData(1, 0.15, 0, null)]
    public void Noise_is_pointed_out_unless_it_is_slight_or_the_runs_are_tiny(
        double meanMs,
        double deviationMs,
        double noise,
        string? warning
    )
    {
        double[] times = [meanMs - deviationMs, meanMs, meanMs + deviationMs];

        var report = ReportOf(WithTimes(Study.Instances.Select(_ => times)));

        Assert.Equal(warning, report.NoiseWarning()?.Split(',')[0]);
        Assert.Equal(noise, (double)StudyJson.Of(report)["series"]![0]!["noise"]!);
    }

    [Fact]
    public void A_wrong_program_keeps_its_fields_but_has_no_points_or_curve()
    {
        var wrong = Program("a", x => x) with { Failures = [new Failure(4, Verdict.WA, null)] };

        var series = StudyJson.Of(ReportOf(wrong))["series"]![0]!;

        Assert.Empty(series["points"]!.AsArray());
        Assert.Null(series["time"]!["model"]);
        Assert.StartsWith("Wrong answer at x = 1600.", (string)series["failures"]![0]!["message"]!);
    }

    [Fact]
    public void Json_names_models_in_n_whatever_the_parameter_is_called()
    {
        var series = StudyJson.Of(ReportOf(Program("a", x => x * x)))["series"]![0]!;

        Assert.Equal("n^2", (string)series["time"]!["model"]!);
        Assert.Equal(
            [100.0, 200, 400, 800, 1600],
            series["points"]!.AsArray().Select(point => (double)point!["size"]!)
        );
    }

    [Fact]
    public void Csv_has_every_run_and_keeps_names_from_becoming_formulas()
    {
        var report = ReportOf(
            Program("=1+1", x => x) with
            {
                Failures = [new Failure(4, Verdict.TLE, null)],
            }
        );

        var lines = StudyCsv.OfPoints(report).Split("\r\n");

        Assert.Equal(
            "program,family,x,verdict,runs,cpu_ms,median_ms,margin_95_ms,cv,noisy,memory_kib,"
                + "#steps,start_up_ms,start_up_kib,toolchain,machine",
            lines[0]
        );
        Assert.Equal(
            "\"'=1+1\",,100,AC,2,100,100,0,0,False,3424,10000,0,2000,gcc,\"Box, 2 cores\"",
            lines[1]
        );
        Assert.Contains(",1600,TLE,", lines[^2]);
        Assert.Equal(1 + 5 * 2 + 1, StudyCsv.OfSamples(report).Count('\n'));
    }

    [Theory]
    [InlineData(1, 1e-1, "at least linear in x", "too few to explain the time")]
    [InlineData(1, 1e-7, "linear in x", "do not contradict")]
    [InlineData(2, 1e-4, "at least x²", "Time grows faster than the steps")]
    public void The_steps_lead_unless_the_time_grows_faster(
        int power,
        double milliseconds,
        string headline,
        string reason
    )
    {
        var series = ReportOf(
            WithLinearSteps(Program("a", x => milliseconds * Math.Pow(x, power), startUp: 1))
        ).Series[0];

        Assert.Equal(headline, series.Growth!.Headline("x"));
        Assert.Contains(reason, series.Reason());
    }

    [Fact]
    public void Times_of_the_same_growth_confirm_the_steps() =>
        Assert.Equal(
            new LeadingGrowth(Growth.Linear, GrowthEvidence.TimeConfirms),
            ReportOf(WithLinearSteps(Program("a", x => x), factor: 100_000)).Series[0].Growth
        );

    [Fact]
    public void Counts_are_stored_without_the_source_and_reach_json_and_csv()
    {
        var stored = JsonSerializer.Serialize(WithLinearSteps(Program("a", x => x)));
        var report = ReportOf(JsonSerializer.Deserialize<MeasuredProgram>(stored)!);
        var series = StudyJson.Of(report)["series"]![0]!;

        Assert.DoesNotContain("secret", stored);
        Assert.Equal(
            ("n", "n"),
            ((string)series["steps"]!["model"]!, (string)series["heap"]!["model"]!)
        );
        Assert.Equal(
            """[{"file":"a.c","line":3,"counts":[100,200,400,800,1600],"share":1,"model":"n"}]""",
            series["lines"]!.ToJsonString()
        );
        Assert.Equal(
            (100, 100_000),
            ((long)series["points"]![0]!["steps"]!, (long)series["points"]![0]!["heapBytes"]!)
        );
        Assert.EndsWith(",100,100000", StudyCsv.OfPoints(report).Split("\r\n")[1]);
    }

    private static MeasuredProgram WithLinearSteps(MeasuredProgram program, long factor = 1)
    {
        List<long> steps = [.. Study.Instances.Select(instance => factor * (long)instance.Size)];
        return program with
        {
            Counted = new CountedProgram(
                [.. steps.Select(count => new CountedRun(count, 1000 * count))],
                [new CountedLine("a.c", 3, steps)]
            )
            {
                Source = [new("a.c", "secret")],
            },
        };
    }

    private static StudyReport ReportOf(params MeasuredProgram[] programs) =>
        ReportOf(Study, programs);

    private static StudyReport ReportOf(Study study, params MeasuredProgram[] programs) =>
        new(
            "test",
            study,
            new Measurement(
                "Box, 2 cores",
                default,
                [.. study.Instances.Select(_ => Counters.Read(""))],
                programs
            )
        );

    private static MeasuredProgram WithTimes(IEnumerable<IEnumerable<double>> milliseconds) =>
        Program("a", _ => 0, startUp: 1.5) with
        {
            Runs =
            [
                .. milliseconds.Select(times =>
                    times.Select(ms => new MeasuredRun(ms, ms, 2000, Counters.Read(""))).ToList()
                ),
            ],
        };

    private static MeasuredProgram Program(
        string name,
        Func<double, double> milliseconds,
        double startUp = 0
    )
    {
        MeasuredRun Run(double x) =>
            new(
                startUp + milliseconds(x),
                0,
                2000 + 1024 + 4 * (long)x,
                Counters.Read($"#steps: {x * x}")
            );
        return new(
            name,
            "C",
            "gcc",
            [new MeasuredRun(startUp, 0, 2000, Counters.Read(""))],
            [
                .. Study.Instances.Select(instance =>
                    new[] { Run(instance.Size), Run(instance.Size) }
                ),
            ],
            []
        );
    }
}
