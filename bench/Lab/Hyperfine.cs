using System.Globalization;
using System.Text.Json.Nodes;
using CliWrap;
using CliWrap.Buffered;
using Judge.Core.Problems;
using Judge.Core.Studies;
using Judge.Worker;
using Judge.Worker.Studies;

namespace Judge.Bench.Lab;

/// <summary>
/// The lab's CPU time against hyperfine's wall-clock time for the bare program. They take turns at
/// measuring one point, so hyperfine's spread shows how much of the lab's is the machine's.
/// </summary>
internal sealed class Hyperfine(Engine engine, CoreProbe probe, string folder)
{
    private const int Points = 40;
    private const int RunsInPoint = 5;

    /// <summary>In the first, each step waits for the one before, so it hardly feels a neighbour on its core.</summary>
    private static readonly (string Extension, string Input)[] Cases =
    [
        ("cpp", "lookups 1 17000000"),
        ("cpp", "median 1300000"),
        ("cpp", "floyd-warshall 540"),
        ("py", "edit-distance 800"),
    ];

    public static async Task RunAsync(Engine engine, CoreProbe probe)
    {
        var folder = Directory.CreateTempSubdirectory("judge-bench-").FullName;
        try
        {
            await new Hyperfine(engine, probe, folder).CompareAllAsync();
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private async Task CompareAllAsync()
    {
        await ExecuteAsync(
            "g++",
            "-std=gnu++20",
            "-O2",
            KnownPrograms.PathOf("cpp"),
            "-o",
            "known"
        );
        File.Copy(KnownPrograms.PathOf("py"), $"{folder}/known.py");
        foreach (var (extension, input) in Cases)
            await CompareAsync(extension, input);
    }

    private async Task CompareAsync(string extension, string input)
    {
        var words = input.Split(' ');
        var problem = KnownPrograms.WithStudy(
            words[0],
            string.Join(' ', [.. words[..^1], "$n"]),
            [long.Parse(words[^1], CultureInfo.InvariantCulture)],
            budgetSeconds: 0
        );
        await File.WriteAllTextAsync($"{folder}/input", $"{input}\n");
        List<Statistics> lab = [],
            bare = [];
        while (lab.Count < Points)
        {
            lab.Add(await MeasureInLabAsync(problem, extension));
            bare.Add(await MeasureBareAsync(extension));
        }

        var bareMs = bare.Average(point => point.Mean);
        var excess = Statistics.Of(
            lab.Zip(bare, (ours, theirs) => (ours.Mean - theirs.Mean) / bareMs)
        );
        Console.WriteLine(
            $"{words[0]} ({extension}), {bareMs:0} ms under hyperfine: "
                + $"the lab's mean is {excess.Mean:+0.0%;-0.0%;0.0%} ± {excess.Margin:0.0%}"
        );
        Spread.Print("  Lab", lab);
        Spread.Print("  hyperfine", bare);
    }

    private async Task<Statistics> MeasureInLabAsync(Problem problem, string extension)
    {
        var study = problem.Recipe.Studies[0];
        var measurement = await engine.StudyAsync(
            problem,
            study,
            [study.Examples[extension]],
            new StudyOptions
            {
                Runs = RunsInPoint,
                CountingTime = TimeSpan.Zero,
                WaitForTurn = probe.SampleAsync,
            }
        );
        return Statistics.Of(
            measurement.Programs[0].Runs[0].Where(run => !run.IsSetAside).Select(run => run.CpuMs)
        );
    }

    private async Task<Statistics> MeasureBareAsync(string extension)
    {
        // hyperfine subtracts what the shell costs. It gets the lab's core, since cores differ in speed.
        await ExecuteAsync(
            "taskset",
            "--cpu-list",
            $"{Environment.ProcessorCount - 1}",
            "hyperfine",
            "--warmup=1",
            $"--runs={RunsInPoint}",
            "--export-json=times.json",
            $"exec {(extension == "py" ? "/usr/bin/python3 known.py" : "./known")} < input"
        );
        var report = JsonNode.Parse(await File.ReadAllTextAsync($"{folder}/times.json"))!;
        return Statistics.Of(
            report["results"]![0]!["times"]!.AsArray().Select(seconds => 1000 * (double)seconds!)
        );
    }

    private async Task ExecuteAsync(string program, params string[] arguments) =>
        await Cli.Wrap(program)
            .WithArguments(arguments)
            .WithWorkingDirectory(folder)
            .ExecuteBufferedAsync();
}
