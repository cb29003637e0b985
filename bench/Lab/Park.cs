using Judge.Core.Packages;
using Judge.Core.Studies.Fitting;
using Judge.Core.Studies.Reports;

namespace Judge.Bench.Lab;

/// <summary>The studies of stingy-park, with the three solutions that it ships for them.</summary>
internal static class Park
{
    /// <summary>For each minute, a row of 100 eight-byte prices and what it takes to hold one.</summary>
    private static readonly Dictionary<string, int> BytesPerMinute = new()
    {
        ["reference"] = 800 + 24 + 8, // An array's header, and the reference to it.
        ["adjacency-lists"] = 800 + 16 + 24, // The header of a block from malloc, and the vector.
        ["flat-arrays"] = 800,
    };

    public static async Task RunAsync(Workbench bench)
    {
        using var package = PackageSource.Open("problems/stingy-park");
        var problem = package.ReadProblem();
        foreach (var study in problem.Recipe.Studies.Where(study => !study.ExplainsTimeouts))
        {
            var parameter = study.Parameters[0];
            var report = await bench.StudyAsync(
                problem,
                study,
                [.. study.Examples.Select(example => example.Value with { Name = example.Key })]
            );
            foreach (var series in report.Series)
            {
                void Print(string quantity, Fit fit, Unit unit) =>
                    Console.WriteLine(
                        $"{study.Name, -15} {series.Name, -16} {quantity, -7} {fit.Headline(parameter), -12} "
                            + $"{fit.Formula(parameter, unit)}, R² {fit.R2:0.0000}. {fit.Caveat(parameter)}"
                    );
                Print("steps", series.Counts!.Steps!, Unit.Count);
                Print("heap", series.Counts.Heap!, Unit.Bytes);
                Print("time", series.Time!, Unit.Milliseconds);
                Print("memory", series.Memory!, Unit.Kibibytes);
                if (
                    parameter == "x"
                    && series.Memory!.Terms is [_, { Growth: Growth.Linear } slope]
                )
                {
                    var allocated = BytesPerMinute[series.Name];
                    var excess = slope.Coefficient * 1024 / allocated - 1;
                    Console.WriteLine(
                        $"{"", -40} {excess:+0.0%;-0.0%;0.0%} from the {allocated} B a minute that it allocates"
                    );
                }
            }
        }
    }
}
