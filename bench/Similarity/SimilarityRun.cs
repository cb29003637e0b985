using System.Globalization;
using System.Text.Json;
using CliWrap.Buffered;

namespace Judge.Bench.Similarity;

/// <summary>One run of <c>judge similarity</c> under <c>/usr/bin/time</c>, its start included.</summary>
internal sealed record SimilarityRun(
    Dictionary<(string, string), double> Scores,
    double Seconds,
    double CpuSeconds,
    double PeakMB
)
{
    public static async Task<SimilarityRun> OfAsync(
        IEnumerable<(string Name, string Text)> files,
        params string[] flags
    )
    {
        var folder = Directory.CreateTempSubdirectory("judge-bench-");
        try
        {
            foreach (var (name, text) in files)
                await File.WriteAllTextAsync(Path.Combine(folder.FullName, name), text);
            var judge = Path.Combine(AppContext.BaseDirectory, "Judge.Cli.dll");
            var run = await CliWrap
                .Cli.Wrap("/usr/bin/time")
                .WithArguments([
                    "-f",
                    "%e %M %U %S",
                    "dotnet",
                    judge,
                    "similarity",
                    folder.FullName,
                    "--json",
                    .. flags,
                ])
                .ExecuteBufferedAsync();
            var usage = Array.ConvertAll(
                run.StandardError.TrimEnd().Split('\n')[^1].Split(' '),
                number => double.Parse(number, CultureInfo.InvariantCulture)
            );
            var scores = JsonElement
                .Parse(run.StandardOutput)
                .GetProperty("pairs")
                .EnumerateArray()
                .ToDictionary(
                    pair => ($"{pair.GetProperty("a")}", $"{pair.GetProperty("b")}"),
                    pair => pair.GetProperty("score").GetDouble()
                );
            return new SimilarityRun(scores, usage[0], usage[2] + usage[3], usage[1] * 1024 / 1e6);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    public double ScoreOf(string first, string second) =>
        Math.Max(
            Scores.GetValueOrDefault((first, second)),
            Scores.GetValueOrDefault((second, first))
        );
}
