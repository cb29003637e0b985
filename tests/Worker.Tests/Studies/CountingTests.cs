using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Sources;
using Judge.Core.Studies.Counting;
using Judge.Core.Studies.Fitting;
using Judge.Core.Studies.Reports;
using Judge.Worker.Counting;
using Judge.Worker.Studies;

namespace Judge.Worker.Tests.Studies;

public class CountingTests(TestEngine test) : IClassFixture<TestEngine>
{
    private const string Sweep = "arguments: $n, sweep: { n: [4, 8, 16, 32] }";

    /// <summary>
    /// Each program holds n² blocks of 1000 bytes, and has a loop of n³ steps that an optimiser removes.
    /// </summary>
    [Theory]
    [InlineData("csharp", "cs")]
    [InlineData("cpp", "cpp")]
    [InlineData("c", "c")]
    [InlineData("java", "java")]
    [InlineData("python3", "py")]
    public async Task Lines_and_the_heap_are_counted_and_an_endless_loop_is_found(
        string language,
        string extension
    )
    {
        var text = TestEngine.ReadProgram($"counted.{extension}");
        int LineOf(string mark) =>
            1
            + Array.FindIndex(text.Split('\n'), line =>
                line.EndsWith(mark, StringComparison.Ordinal)
            );

        var series = await StudyAsync(
            "arguments: $n, sweep: { n: [10, 14, 20, 28, 40, 64] }, limits: { time: 0.8 }",
            language,
            ($"a.{extension}", text)
        );

        var counts = series.Counts!;
        Assert.Null(counts.Program.Shortfall);
        Assert.Equal(
            ($"a.{extension}", LineOf("hot")),
            (counts.HotLine!.File, counts.HotLine.Line)
        );
        Assert.Equal([1000, 2744, 8000, 21952, 64000, 0], counts.HotLine.Counts);
        Assert.Equal(
            (Growth.Cubic, Growth.Cubic),
            (counts.GrowthOf(counts.HotLine), series.Growth?.Model)
        );
        Assert.Equal(
            (Growth.Quadratic, Certainty.Clear),
            (counts.Heap!.Model, counts.Heap.Certainty)
        );
        Assert.InRange(counts.Heap.Terms[^1].Coefficient, 980, 1100);
        Assert.Equal(
            (5, LineOf("endless")),
            (counts.Program.Stopped?.Instance, counts.Program.Stopped?.Line)
        );
    }

    [Theory]
    [InlineData("python3", true)]
    [InlineData("pypy3", false)]
    public async Task Imported_files_are_counted_and_keep_their_meaning(
        string language,
        bool hasHeap
    )
    {
        const string Helper = """
            'Sums.'
            from __future__ import annotations
            def total(n):
                'Has a docstring.'
                return sum(map(lambda x: 1, range(n * n))) // n if total.__doc__ else 0
            """;

        var series = await StudyAsync(
            Sweep,
            language,
            (
                "main.py",
                "import helper, sys\nif __name__ == '__main__':\n    print(helper.total(int(input())))\n    sys.exit()"
            ),
            ("helper.py", Helper)
        );

        Assert.Equal(
            "Line 5 of helper.py runs n² times, 100% of all steps.",
            series.Counts!.DescribeHotLine("n")
        );
        Assert.Equal(hasHeap, series.Counts!.Heap is not null);
    }

    [Fact]
    public async Task Counts_repeat_even_if_they_depend_on_the_order_of_a_set()
    {
        const string Program =
            "n = int(input())\nfor word in {str(i) for i in range(99 * n)}:\n    if word == '7': break\nprint(n)";

        var first = await StudyAsync(Sweep, "python3", ("a.py", Program));
        var second = await StudyAsync(Sweep, "python3", ("a.py", Program));

        Assert.Equal(
            first.Counts!.Program.Runs.Select(run => run!.Steps),
            second.Counts!.Program.Runs.Select(run => run!.Steps)
        );
    }

    [Fact]
    public async Task A_sort_in_the_library_makes_the_growth_a_lower_bound()
    {
        var series = await StudyAsync(
            Sweep,
            "python3",
            ("a.py", "items = [-i for i in range(int(input()))]\nprint(len(sorted(items)))")
        );

        Assert.Equal("at least linear in n", series.Growth!.Headline("n"));
        Assert.Equal("sorted", LeadingGrowth.FindHiddenLog(series.Counts!)!.Use!.Name);
    }

    [Theory]
    [InlineData(
        "python3",
        "a.py",
        "import os\nprint(input(), flush=True)\nos._exit(0)",
        "left no counts"
    )]
    [InlineData(
        "javascript",
        "a.js",
        "console.log(require('fs').readFileSync(0, 'utf8'))",
        "only in C#"
    )]
    public async Task A_program_that_cannot_be_counted_keeps_its_times(
        string language,
        string file,
        string text,
        string reason
    )
    {
        var series = await StudyAsync(
            "arguments: $n, sweep: { n: [1, 2] }",
            language,
            (file, text)
        );

        Assert.Equal((2, 0), (series.Points.Count, series.Program.Failures.Count));
        Assert.Null(series.Counts!.Steps);
        Assert.Contains(reason, series.Counts.Program.Shortfall);
    }

    [Fact]
    public void Whatever_a_program_writes_in_place_of_its_counts_is_passed_over()
    {
        var counts = RunCounts.Parse(
            "finished -1\n5 2 a b.c\n7 2 a b.c\n-3 1 a\n9 0 a\n1 9999999999 a\n99999999999999999999 1 a\nx"
        );

        Assert.Equal(
            KeyValuePair.Create(new SourceLine("a b.c", 2), 7L),
            Assert.Single(counts!.Lines)
        );
        Assert.Null(counts.HeapBytes);
        Assert.Null(RunCounts.Parse(""));
    }

    private async Task<Series> StudyAsync(
        string settings,
        string language,
        params (string Path, string Text)[] files
    )
    {
        var problem = StudyTests.PackageWith(settings).Read();
        var study = problem.Recipe.Studies[0];
        var source = new ProgramSource(
            "a",
            new PackageFiles(
                files.Select(file => KeyValuePair.Create(file.Path, Content.FromText(file.Text)))
            )
        )
        {
            Language = language,
        };
        var measurement = await test.Engine.StudyAsync(
            problem,
            study,
            [source],
            new StudyOptions { Runs = 1 }
        );
        return new StudyReport(problem.Name, study, measurement).Series[0];
    }
}
