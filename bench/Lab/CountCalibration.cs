using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Sources;
using Judge.Core.Studies.Counting;
using Judge.Core.Studies.Fitting;
using Judge.Core.Studies.Reports;
using Judge.Worker;
using Judge.Worker.Studies;

namespace Judge.Bench.Lab;

/// <summary>Do the counts name a known growth, and does work that hides in library calls show?</summary>
internal static class CountCalibration
{
    private static readonly (Growth Truth, string Input, IEnumerable<long> Sizes)[] Cases =
    [
        (Growth.Constant, "lookups $n 20000", KnownPrograms.Geometric(1e9, 1e7)),
        (Growth.Logarithmic, "bisection $n 1000", KnownPrograms.Geometric(1e9, 1e7)),
        (Growth.Root, "divisors $n", KnownPrograms.Geometric(1e9, 1e3)),
        (Growth.Linear, "best-subarray $n", KnownPrograms.Geometric(30_000, 32)),
        (Growth.Linearithmic, "merge-sort $n", KnownPrograms.Geometric(5000, 32)),
        (Growth.LinearRoot, "all-divisors $n", KnownPrograms.Geometric(2000, 32)),
        (Growth.Quadratic, "edit-distance $n", KnownPrograms.Geometric(240, 8)),
        (Growth.QuadraticLog, "pair-bisection $n", KnownPrograms.Geometric(100, 8)),
        (Growth.Cubic, "floyd-warshall $n", KnownPrograms.Geometric(48, 8)),
        (Growth.Exponential, "subsets $n", [8, 9, 10, 11, 12, 13, 14, 15]),
    ];

    private static readonly (string File, Growth Truth, long Largest)[] Hidden =
    [
        ("membership.py", Growth.Quadratic, 6000),
        ("concatenation.cs", Growth.Quadratic, 60_000),
        ("insertion.cpp", Growth.Quadratic, 80_000),
        ("length.c", Growth.Quadratic, 100_000),
        ("contains.java", Growth.Quadratic, 30_000),
        ("sorting.py", Growth.Linearithmic, 100_000),
        ("summing.py", Growth.Linear, 2_000_000),
    ];

    /// <param name="only">The extension of one language, or null for all.</param>
    public static async Task RunAsync(Engine engine, string? only)
    {
        var (count, named) = (0, 0);
        foreach (var (truth, input, sizes) in Cases)
        foreach (var extension in only is null ? KnownPrograms.Extensions : [only])
        {
            var problem = KnownPrograms.WithStudy("counts", input, sizes, budgetSeconds: 0);
            var series = await MeasureAsync(
                engine,
                problem,
                problem.Recipe.Studies[0].Examples[extension]
            );
            count++;
            named +=
                series.Growth is { } growth && growth.Model == truth && !growth.IsLowerBound()
                    ? 1
                    : 0;
            Print(truth, extension, series);
        }
        Console.WriteLine($"Of {count} programs, {named} were named rightly and conclusively.");
    }

    public static async Task RunHiddenAsync(Engine engine)
    {
        var tooLow = 0;
        foreach (var (file, truth, largest) in Hidden)
        {
            var problem = KnownPrograms.WithStudy(
                "hidden",
                "$n",
                KnownPrograms.Geometric(largest, 32),
                budgetSeconds: 0,
                reference: "cat.py"
            );
            var content = Content.FromFile(
                Path.Combine(AppContext.BaseDirectory, "Programs/hidden", file)
            );
            var series = await MeasureAsync(
                engine,
                problem,
                new ProgramSource(file, PackageFiles.Empty.With(file, content))
            );
            tooLow +=
                series.Growth is { } growth
                && !growth.IsLowerBound()
                && growth.Model.Rank() < truth.Rank()
                    ? 1
                    : 0;
            Print(truth, file, series);
        }
        Console.WriteLine($"Of {Hidden.Length} programs, {tooLow} were given too low a growth.");
    }

    private static async Task<Series> MeasureAsync(
        Engine engine,
        Problem problem,
        ProgramSource program
    )
    {
        var study = problem.Recipe.Studies[0];
        var measurement = await engine.StudyAsync(
            problem,
            study,
            [program],
            new StudyOptions { Runs = 1 }
        );
        return new StudyReport(problem.Name, study, measurement).Series[0];
    }

    private static void Print(Growth truth, string program, Series series) =>
        Console.WriteLine(
            $"{truth.Id(), -10} {program, -17} {series.Growth?.Headline("n") ?? "cannot tell", -21} "
                + $"{series.Counts?.Steps?.Formula("n", Unit.Count)} {series.Counts?.Steps?.Caveat("n")} "
                + $"{series.Counts?.Program.Shortfall}{series.Disqualification}"
        );
}
