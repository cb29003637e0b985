using System.Diagnostics;
using Judge.Core.Packages;
using Judge.Worker;

namespace Judge.Bench.Lab;

/// <summary>What would the authors of the bundled examples that are too slow be told?</summary>
internal static class SlowExamples
{
    private static readonly string[] PartlySlow =
    [
        "rejected/textbook.cpp",
        "rejected/merging_with_greedy_bound.cpp",
    ];

    /// <param name="only">The name of one problem, or null for all.</param>
    public static async Task RunAsync(Engine engine, string? only)
    {
        foreach (
            var recipe in Directory
                .GetFiles($"problems/{only}", "judge.yaml", SearchOption.AllDirectories)
                .Order()
        )
        {
            using var package = PackageSource.Open(Path.GetDirectoryName(recipe)!);
            var problem = package.ReadProblem();
            foreach (
                var example in problem.Programs.Examples.Where(example =>
                    example.Name.StartsWith("time_limit_exceeded/", StringComparison.Ordinal)
                    || PartlySlow.Contains(example.Name)
                )
            )
            {
                var clock = Stopwatch.StartNew();
                var notes = await engine.Timeouts.ExplainAsync(problem, example.Program, new());
                Console.WriteLine(
                    $"{problem.Name}/{example.Name}, in {clock.Elapsed.TotalSeconds:0.0} s"
                );
                foreach (var note in notes)
                {
                    Console.WriteLine($"  {note}");
                    var files = example.Program.Files;
                    var lines = files.ReadText(note.File ?? files.Paths[0]).Split('\n');
                    if (note.Line is { } line)
                        Console.WriteLine($"  > {lines[line - 1].Trim()}");
                }
            }
        }
    }
}
