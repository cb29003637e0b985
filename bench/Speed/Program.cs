// Measures Judge from outside, through ./judge and its HTTP API, in alternation with the floor: the
// same compiler and runs without Judge. Run it from the repository's root; see docs/performance.md.
using System.CommandLine;
using Judge.Bench.Speed;
using Judge.Bench.Speed.Sections;

var sections = new Dictionary<string, Func<Workbench, Task>>
{
    ["latency"] = Latency.RunAsync,
    ["per-test"] = PerTest.RunAsync,
    ["browser"] = Browser.RunAsync,
    ["throughput"] = Throughput.RunAsync,
    ["scaling"] = Scaling.RunAsync,
    ["accuracy"] = Accuracy.RunAsync,
    ["idle"] = Idle.RunAsync,
    ["importing"] = Importing.RunAsync,
    ["start-up"] = StartUp.RunAsync,
    ["preparing"] = Preparing.RunAsync,
    ["first-minutes"] = FirstMinutes.RunAsync,
};
var chosen = new Argument<string[]>("SECTION")
{
    Description = "What to measure.",
    DefaultValueFactory = _ => [.. sections.Keys],
}.AcceptOnlyFromAmong([.. sections.Keys]);
var rounds = new Option<int>("--rounds")
{
    Description = "How many measurements each median is taken of.",
    DefaultValueFactory = _ => 7,
};
var isolate = new Option<FileInfo>("--isolate")
{
    Description = "An installed isolate, whose cost for each test is then measured too.",
}.AcceptExistingOnly();

var command = new RootCommand("Measures how fast Judge is, and how exactly it measures.")
{
    chosen,
    rounds,
    isolate,
};
command.SetAction(
    async (parsed, _) =>
    {
        if (!File.Exists(Server.Launcher) || parsed.GetValue(rounds) < 1)
        {
            await Console.Error.WriteLineAsync(
                "Run this from the repository's root, with at least one round."
            );
            return 2;
        }
        await using var bench = new Workbench(
            parsed.GetValue(rounds),
            parsed.GetValue(isolate)?.FullName
        );
        foreach (var section in parsed.GetRequiredValue(chosen))
            await sections[section](bench);
        return 0;
    }
);
return await command
    .Parse(args)
    .InvokeAsync(new InvocationConfiguration { ProcessTerminationTimeout = null });
