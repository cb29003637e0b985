using System.Diagnostics;

namespace Judge.Bench.Speed.Sections;

/// <summary>The launcher and the program together, with nothing to build.</summary>
internal static class StartUp
{
    private const int MaxRounds = 3;

    public static async Task RunAsync(Workbench bench)
    {
        var package = Package.Sum(bench, 1);
        Report.Table("Starting", "Command", "Time");
        foreach (var source in new Source[] { new("sum.py"), new("sum.cs") })
        {
            var rounds = await bench.RepeatAsync(async () =>
            {
                var clock = Stopwatch.StartNew();
                await Server.RunCommandAsync(
                    "grade",
                    package.Folder,
                    source.FilePath,
                    "--data",
                    bench.PathOf("grade")
                );
                return clock.Elapsed.TotalMilliseconds;
            });
            Report.Row($"`./judge grade`, {source.Language}, one test", rounds.MedianMs(ms => ms));
        }

        var starts = new List<(double New, double Again)>();
        while (starts.Count < Math.Min(bench.Rounds, MaxRounds))
        {
            var data = bench.PathOf($"serve{starts.Count}");
            starts.Add((await TimeServeAsync(data), await TimeServeAsync(data)));
        }
        Report.Row(
            "`./judge serve` until `/health` answers, new data folder",
            starts.MedianMs(start => start.New)
        );
        Report.Row("The same, existing data folder", starts.MedianMs(start => start.Again));
    }

    private static async Task<double> TimeServeAsync(string data)
    {
        var clock = Stopwatch.StartNew();
        await using var server = await Server.StartAsync(data, isBundled: true);
        return clock.Elapsed.TotalMilliseconds;
    }
}
