using System.Globalization;

namespace Judge.Bench.Speed.Sections;

/// <summary>
/// Judge's figures against /usr/bin/time, for a fixed amount of work that takes about 0.5 s and 100 MiB.
/// </summary>
internal static class Accuracy
{
    private const double WantedMs = 500;

    public static async Task RunAsync(Workbench bench)
    {
        var site = await bench.SiteAsync();
        Report.Table(
            "Reported time and memory",
            "Language",
            "CPU: time",
            "CPU: Judge",
            "Difference",
            "Memory: time",
            "Memory: Judge",
            "Difference"
        );
        foreach (var source in new Source[] { new("work.c"), new("work.cs"), new("work.py") })
        {
            var command = bench.Floor.Build(source);
            var package = await site.PublishAsync(
                Package.Write(
                    bench.PathOf(source.Name.Replace(".", "")),
                    [($"{CalibrateSteps(bench, command)}\n", "done\n")]
                )
            );
            var rounds = await bench.RepeatAsync(async () =>
                (
                    Bare: Measure(bench, command, package.Inputs[0]),
                    Judge: (await site.JudgeAsync(package, source)).Tests.Single()
                )
            );
            var excesses = rounds.ConvertAll(round => round.Judge.CpuMs / round.Bare.CpuMs - 1);
            var (low, high) = excesses.MedianInterval();
            Report.Row(
                source.Language,
                rounds.MedianMs(round => round.Bare.CpuMs),
                rounds.MedianMs(round => round.Judge.CpuMs),
                $"{Percent(excesses.Median(excess => excess))} ({Percent(low)} to {Percent(high)})",
                $"{rounds.Median(round => round.Bare.MemoryKiB) / 1024:0.0} MiB",
                $"{rounds.Median(round => round.Judge.MemoryKiB) / 1024:0.0} MiB",
                $"{rounds.Median(round => round.Judge.MemoryKiB - round.Bare.MemoryKiB) / 1024:+0.0;-0.0;0.0} MiB"
            );
        }
    }

    private static string Percent(double share) => $"{share:+0.0%;-0.0%;0.0%}";

    private static long CalibrateSteps(Workbench bench, string[] command)
    {
        double CpuMs(long steps)
        {
            File.WriteAllText(bench.PathOf("steps"), $"{steps}\n");
            return Measure(bench, command, bench.PathOf("steps")).CpuMs;
        }

        var withoutSteps = Math.Min(CpuMs(0), CpuMs(0));
        for (var steps = 1_000_000L; ; steps *= 4)
        {
            if (CpuMs(steps) - withoutSteps is > WantedMs / 2 and var spent)
                return (long)(steps * Math.Max(WantedMs - withoutSteps, 0) / spent);
        }
    }

    private static Judged.Test Measure(Workbench bench, string[] command, string input)
    {
        var report = bench.PathOf("time");
        BareProcess.Run(["/usr/bin/time", "-o", report, "-f", "%U %S %M", .. command], input);
        var fields = Array.ConvertAll(File.ReadAllText(report).Split(' '), field =>
            double.Parse(field, CultureInfo.InvariantCulture)
        );
        return new Judged.Test(1000 * (fields[0] + fields[1]), fields[2]);
    }
}
