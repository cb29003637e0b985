using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Statements;
using Judge.Worker.Explaining;
using Judge.Worker.Languages;
using Judge.Worker.Studies;

namespace Judge.Worker.Verification;

/// <summary>Checks that a prepared problem is sound: its inputs, checker, example solutions and time limit.</summary>
internal sealed class Verifier(
    VerificationContext context,
    StudyRunner studies,
    Explainer explainer
)
{
    private static readonly string[] ValidatorTestFolders =
    [
        "invalid_input",
        "invalid_output",
        "valid_output",
    ];

    private readonly Findings _findings = new();

    private Problem Problem => context.Problem;

    public async Task<VerificationReport> VerifyAsync(VerifyOptions options)
    {
        var statementWarnings = Task.Run(() =>
            StatementCheck.FindWarnings(Problem, context.Cancellation)
        );
        _findings.Warnings.AddRange(Problem.Warnings);
        WarnOfSettings();
        await new InputCheck(context, _findings).RunAsync();
        if (!Problem.HasUnitTests)
            await new JunkCheck(context, _findings).RunAsync();
        var studyFaults = await context.Work.MapAsync(
            "Trying studies",
            Problem.Recipe.Studies,
            study =>
                studies.FindFaultAsync(Problem, study, context.Cache.IsFresh, context.Cancellation)
        );
        _findings.Errors.AddRange(studyFaults.OfType<string>());

        var runs = await new ExampleJudge(context).JudgeAllAsync(
            "Judging example solutions",
            Problem.Programs.Examples,
            options.RunsAllTests ? ExampleMode.VerifyAllTests : ExampleMode.Verify
        );
        runs = runs.ConvertAll(WithCause);
        _findings.Warnings.AddRange(await statementWarnings);
        Review(runs);
        var (counterexamples, obstacle) = await new CounterexampleCheck(
            context,
            explainer
        ).RunAsync(options.SkipsCounterexamples ? [] : runs, triesAccepted: options.RunsAllTests);
        _findings.Warnings.AddRange(
            from run in runs
            where
                run.Result.Verdict == Verdict.AC
                && counterexamples.GetValueOrDefault(run.Example.Name) is not null
            select $"submissions/{run.Example.Name} passes the tests, but fails on this valid input. "
                + $"Add it as a test:\n{counterexamples[run.Example.Name]!.Input}"
        );
        return new VerificationReport(Problem.Name)
        {
            TestCount = Problem.Tests.Count,
            TimeLimitSeconds = (decimal)Problem.Limits.Time!.Value.TotalSeconds,
            NoCounterexamples = obstacle,
            NewRuns = context.Cache.NewRuns,
            ReusedRuns = context.Cache.ReusedRuns,
            Errors = _findings.Errors,
            Warnings = _findings.Warnings,
            Solutions =
            [
                .. Problem.Programs.Examples.Select(example =>
                    Report(example, runs.Find(run => run.Example == example)) with
                    {
                        WasSearched = counterexamples.ContainsKey(example.Name),
                        Counterexample = counterexamples.GetValueOrDefault(example.Name),
                    }
                ),
            ],
        };
    }

    private void WarnOfSettings()
    {
        _findings.Warnings.AddRange(
            Allowances.FindUnusedTimeFactors(Problem, context.Languages.Known)
        );
        if (ToleranceCheck.FindWarning(context) is { } tolerance)
            _findings.Warnings.Add(tolerance);
        if (
            Problem.Files.NamesIn("data").FirstOrDefault(ValidatorTestFolders.Contains) is
            { } folder
        )
            _findings.Warnings.Add(
                $"data/{folder}/ was not checked: Judge does not run test cases for validators."
            );
    }

    /// <summary>Adds to a miss what may lie behind it.</summary>
    private ExampleRun WithCause(ExampleRun run)
    {
        if (run.Miss is null || run.Result.Verdict == Verdict.JE)
            return run;
        var mayBePython2 =
            Python2.IsPossible(Problem, run.Example.Program)
            && run.Result.Verdict is Verdict.CE or Verdict.RTE or Verdict.WA;
        var cause = Allowances.ExplainMiss(Problem, run) ?? (mayBePython2 ? Python2.Doubt : null);
        return cause is null ? run : run with { Miss = $"{run.Miss.TrimEnd()}\n{cause}" };
    }

    private void Review(List<ExampleRun> runs)
    {
        // A broken checker fails every example in the same way, which is worth saying once.
        var misses = runs.Where(run => run.Miss is not null)
            .GroupBy(run => (run.Miss, run.Result.Verdict == Verdict.JE ? null : run.Example));
        foreach (var same in misses)
        {
            var others = same.Count() > 1 ? $" and {same.Count() - 1} more" : "";
            _findings.Errors.Add(
                $"submissions/{same.First().Example.Name}{others}: {same.Key.Miss}"
            );
        }
        _findings.Warnings.AddRange(
            runs.Where(run => run.Miss is null)
                .Select(run =>
                    run.Example.FindStrayVerdict(run.Result) is { } stray
                        ? $"submissions/{run.Example.Name} ends in {run.Result.Verdict} as expected, but gets {stray}."
                        : TimeLimits.FindThinMargin(Problem, run)
                )
                .OfType<string>()
        );
        if (!runs.Exists(run => run.Result.Verdict == Verdict.AC))
            _findings.Warnings.Add(
                "No example solution is fully accepted, so nothing shows that the problem can be solved. "
                    + "Add one to submissions/accepted/."
            );
    }

    private ExampleReport Report(ExampleSolution example, ExampleRun? run)
    {
        if (run is not null)
            return new ExampleReport(
                example.Name,
                run.Language.Id,
                run.Result,
                run.Miss is null,
                run.Miss
            );
        var reason = context.Languages.Of(example.Program) is null
            ? context.Languages.ExplainAbsence(example.Program)
            : Python2.SkipReason;
        return new ExampleReport(
            example.Name,
            null,
            null,
            IsAsExpected: true,
            $"skipped: {reason}"
        );
    }
}
