using System.CommandLine;
using System.Text.Json.Nodes;
using Judge.Cli.Output;
using Judge.Core.Packages;
using Judge.Core.Results;
using Judge.Worker;
using Judge.Worker.Verification;

namespace Judge.Cli.Commands;

internal static class VerifyCommand
{
    private static readonly Argument<string[]> Problems = new("PROBLEM")
    {
        Description =
            $"{CommonOptions.ProblemDescription} It may hold a whole contest. With none, all bundled problems.",
        Arity = ArgumentArity.ZeroOrMore,
        Validators = { CommonOptions.RefuseOptions },
    };
    private static readonly Option<string?> Seed = new("--seed")
    {
        Description = "Generate the tests from this text, not from the installation's secret.",
        HelpName = "TEXT",
    };
    private static readonly Option<bool> AllTests = new("--all-tests")
    {
        Description = "Run every example solution on every test, however many time out.",
    };
    private static readonly Option<bool> Fresh = new("--fresh")
    {
        Description = "Run everything again, and reuse no result of an earlier run.",
    };

    private static readonly Option<bool> NoCounterexamples = new("--no-counterexamples")
    {
        Description = "Save time by not looking for small inputs on which the wrong examples fail.",
    };

    public static Command Create()
    {
        var command = new Command("verify", "Check that problem packages are sound.")
        {
            Problems,
            Seed,
            AllTests,
            Fresh,
            NoCounterexamples,
            CommonOptions.Json,
            CommonOptions.Data,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var names = parsed.GetValue(Problems) is { Length: > 0 } named
            ? named
            : BundledProblems.Names;
        var options = new VerifyOptions
        {
            Seed = parsed.GetValue(Seed),
            RunsAllTests = parsed.GetValue(AllTests),
            IsFresh = parsed.GetValue(Fresh),
            SkipsCounterexamples = parsed.GetValue(NoCounterexamples),
        };
        var isJson = parsed.GetValue(CommonOptions.Json);
        await using var engine = await Engine.StartAsync(parsed.OpenData());

        var reports = new List<VerificationReport>();
        var hasRefusal = false;

        // One unusable package does not keep the others from being checked.
        async Task UnlessRefusedAsync(string name, Func<Task> verify)
        {
            try
            {
                await verify();
            }
            catch (Exception refusal) when (refusal is PackageException or UsageException)
            {
                reports.Add(new VerificationReport(name) { Errors = [refusal.Message] });
                hasRefusal = true;
                await Console.Error.WriteLineAsync(
                    Terminal.Printable($"{name} is refused: {refusal.Message}")
                );
            }
        }

        async Task VerifyOneAsync(PackageSet set, PackageLocation location)
        {
            using var package = set.OpenPackage(location);
            using (var progress = new ProgressLine(package.Name))
                reports.Add(
                    await engine.VerifyAsync(package.ReadProblem(), options, progress, cancellation)
                );
            if (!isJson)
                ReportView.Write(reports[^1]);
        }

        async Task VerifyAllAsync(string name)
        {
            using var set = PackageSet.Open(BundledProblems.PathOf(name));
            foreach (var warning in set.Warnings)
                await Console.Error.WriteLineAsync($"warning: {Terminal.Printable(warning)}");
            foreach (var location in set.Packages)
                await UnlessRefusedAsync(set.IsContest ? location.Name : name, () =>
                    VerifyOneAsync(set, location)
                );
        }

        foreach (var name in names)
            await UnlessRefusedAsync(name, () => VerifyAllAsync(name));

        var exitCode =
            hasRefusal ? ExitCode.Unusable
            : reports.TrueForAll(report => report.Passed) ? ExitCode.Success
            : ExitCode.Failure;
        if (isJson)
            JsonOutput.Write(
                new JsonObject
                {
                    ["passed"] = exitCode == ExitCode.Success,
                    ["problems"] = JsonOutput.ArrayOf(reports, JsonOutput.Of),
                }
            );
        else if (reports.Count > 1)
            Console.WriteLine(
                $"{reports.Count(report => report.Passed)} of {reports.Count} problems passed."
            );
        return exitCode;
    }
}
