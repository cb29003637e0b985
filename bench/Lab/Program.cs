// Measures the lab itself. Run it from the repository's root on an idle machine; see docs/lab.md.
using Judge.Bench.Lab;
using Judge.Core;
using Judge.Worker;

if (
    args is not ["calibration" or "park" or "hyperfine" or "counts" or "hidden" or "timeouts", ..]
    || args.Length > 2
)
{
    Console.Error.WriteLine(
        """
        Usage: dotnet run --project bench/Lab -- calibration|park|hyperfine [FOLDER]
               dotnet run --project bench/Lab -- counts [EXTENSION] | hidden | timeouts [PROBLEM]
        Samples are saved in FOLDER. Those that are there already are fitted again, not measured again.
        """
    );
    return 2;
}

await using var engine = await Engine.StartAsync(new DataFolder("artifacts/bench/lab"));
var probe = new CoreProbe();
var bench = new Workbench(engine, probe, args.ElementAtOrDefault(1));
await (
    args[0] switch
    {
        "calibration" => Calibration.RunAsync(bench),
        "park" => Park.RunAsync(bench),
        "counts" => CountCalibration.RunAsync(engine, args.ElementAtOrDefault(1)),
        "hidden" => CountCalibration.RunHiddenAsync(engine),
        "timeouts" => SlowExamples.RunAsync(engine, args.ElementAtOrDefault(1)),
        _ => Hyperfine.RunAsync(engine, probe),
    }
);
bench.PrintSpread();
probe.Print();
return 0;
