using System.Diagnostics;

namespace Judge.Bench.Speed.Sections;

/// <summary>A batch of submissions at once, against the floor on every core.</summary>
internal static class Throughput
{
    public static async Task RunAsync(Workbench bench)
    {
        var site = await bench.SiteAsync();
        var package = await site.PublishAsync(Package.Sum(bench, 50));
        var cores = Environment.ProcessorCount;
        var batch = 4 * cores;
        Report.Table(
            $"Submissions a minute, 50 tests each, {batch} at once",
            "Language",
            "Floor",
            "Judge",
            "Share"
        );
        foreach (var source in new Source[] { new("sum.cpp"), new("sum.py"), new("sum.cs") })
        {
            await site.JudgeAsync(package, source);
            // A cold csc would flatter Judge, so the floor gets its C# build for free.
            var built = bench.Floor.Build(source);
            var rounds = new List<(double Floor, double Judge)>();
            while (rounds.Count < bench.Rounds)
            {
                var floorMs = Workbench.Time(() =>
                    Parallel.For(
                        0,
                        batch,
                        new ParallelOptions { MaxDegreeOfParallelism = cores },
                        _ =>
                            Floor.RunAll(
                                source.Language == "C#" ? built : bench.Floor.Build(source),
                                package
                            )
                    )
                );
                var clock = Stopwatch.StartNew();
                await Task.WhenAll(
                    Enumerable.Range(0, batch).Select(_ => site.JudgeAsync(package, source))
                );
                rounds.Add((60_000 * batch / floorMs, batch / clock.Elapsed.TotalMinutes));
            }
            Report.Row(
                source.Language,
                $"{rounds.Median(round => round.Floor):0}",
                $"{rounds.Median(round => round.Judge):0}",
                $"{100 * rounds.Median(round => round.Judge / round.Floor):0}%"
            );
        }
    }
}
