using Judge.Core.Studies.Fitting;
using Judge.Core.Studies.Reports;

namespace Judge.Bench.Lab;

/// <summary>Does the lab name the growth of programs whose growth is known?</summary>
internal static class Calibration
{
    /// <summary>A tenth of the default, so that all of it takes about a minute.</summary>
    private const int BudgetSeconds = 2;
    private const int Sizes = 8;

    private static readonly string[] Extensions = ["cs", "cpp", "py"];

    /// <summary>The scale is the number of queries, or else the largest n. It gives runs of about 0.1 s.</summary>
    private static readonly (Growth Truth, string Algorithm, long Compiled, long Python)[] Cases =
    [
        (Growth.Constant, "lookups", 10_000_000, 300_000),
        (Growth.Logarithmic, "bisection", 600_000, 25_000),
        (Growth.Linear, "best-subarray", 16_000_000, 400_000),
        (Growth.Linearithmic, "median", 1_600_000, 400_000),
        (Growth.Quadratic, "edit-distance", 8000, 800),
        (Growth.Cubic, "floyd-warshall", 540, 100),
        (Growth.Exponential, "subsets", 26, 20),
    ];

    public static async Task RunAsync(Workbench bench)
    {
        var (count, named, exact, plausible, clear) = (0, 0, 0, 0, 0);
        foreach (var (truth, algorithm, compiled, python) in Cases)
        foreach (var extension in Extensions)
        {
            var (arguments, sizes) = Sweep(truth, extension == "py" ? python : compiled);
            var problem = KnownPrograms.WithStudy(
                $"{algorithm}-{extension}",
                $"{algorithm} {arguments}",
                sizes,
                BudgetSeconds
            );
            var report = await bench.StudyAsync(
                problem,
                problem.Recipe.Studies[0],
                problem.Recipe.Studies[0].Examples[extension]
            );
            var fit = report.Series[0].Time!;
            count++;
            named += Merged(fit.Model) == Merged(truth) ? 1 : 0;
            exact += fit.Model == truth ? 1 : 0;
            plausible += fit.Plausible.Contains(truth) ? 1 : 0;
            clear += fit.Certainty == Certainty.Clear ? 1 : 0;
            Console.WriteLine(
                $"{truth.Id(), -8} {extension, -4} named {fit.Model?.Id(), -8} of "
                    + $"{string.Join(", ", fit.Plausible.Select(Growths.Id)), -24} "
                    + $"{fit.Formula("n", Unit.Milliseconds)}"
            );
        }
        Console.WriteLine(
            $"Of {count} programs: named {named} ({exact} if n and n log n are told apart), "
                + $"among the plausible {plausible}, conclusive {clear}"
        );
    }

    private static Growth? Merged(Growth? growth) =>
        growth == Growth.Linearithmic ? Growth.Linear : growth;

    private static (string Arguments, IEnumerable<long> Sizes) Sweep(Growth truth, long scale)
    {
        return truth switch
        {
            Growth.Constant or Growth.Logarithmic => (
                $"$n {scale}",
                KnownPrograms.Geometric(1e9, 1e7)
            ),
            Growth.Exponential => ("$n", Enumerable.Range(0, Sizes).Select(i => scale - i)),
            Growth.Quadratic or Growth.Cubic => ("$n", KnownPrograms.Geometric(scale, 8)),
            _ => ("$n", KnownPrograms.Geometric(scale, 32)),
        };
    }
}
