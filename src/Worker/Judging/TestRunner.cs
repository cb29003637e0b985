using Judge.Core.Blobs;
using Judge.Core.Checking;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Worker.Containers;
using Judge.Worker.Languages;
using Judge.Worker.UnitTests;

namespace Judge.Worker.Judging;

/// <summary>Runs one solution on one test, in as many passes as the checker asks for, and checks it.</summary>
internal sealed class TestRunner(
    Problem problem,
    SolutionRunner solution,
    IReadOnlyList<CustomChecker> checkers,
    CancellationToken cancellation
)
{
    public async Task<TestOutcome> RunAsync(TestCase test)
    {
        if (problem.HasUnitTests)
            return await UnitTestRun.RunAsync(solution.ForUnitTest(test), test, cancellation);
        var input = problem.InputOf(test);
        TestResult? earlier = null;
        for (var pass = 1; ; pass++)
        {
            var (run, verdict, check) = await (
                problem.IsInteractive
                    ? InteractAsync(test, input, pass == 1)
                    : RunAndCheckAsync(test, input, pass == 1)
            );
            if (verdict == Verdict.WA && solution.ReportsOutOfMemory(run))
                (verdict, check) = (Verdict.MLE, null);
            if (
                verdict == Verdict.AC
                && check?.NextInput is not null
                && pass >= problem.Limits.ValidationPasses
            )
                (verdict, check) = (
                    Verdict.JE,
                    CheckerVerdict.Failure(
                        $"The checker asks for more than {pass} passes. Raise limits.validation_passes."
                    )
                );

            var result = WithCostOf(
                earlier,
                Describe(test, run, solution.Language, verdict, check)
            );
            if (verdict != Verdict.AC || check?.NextInput is null)
                return new TestOutcome(result, check?.Score, check?.Multiplier);
            (input, earlier) = (check.NextInput, result);
        }
    }

    public static TestResult Describe(
        TestCase test,
        RunOutcome run,
        Language language,
        Verdict verdict,
        CheckerVerdict? check = null
    ) =>
        new(
            test.Name,
            verdict,
            (int)Math.Ceiling(run.Report.CpuTime.TotalMilliseconds),
            (int)Math.Ceiling(run.Report.WallTime.TotalMilliseconds),
            run.Report.PeakMemoryKiB
        )
        {
            Message = Reveal(check?.TeamMessage)
                ?? FailureNotes.Describe(
                    verdict,
                    run,
                    language,
                    test is { IsOpen: true, HasSecretFiles: false }
                ),
            IsOpen = test.IsOpen,
            HasSecretFiles = test.HasSecretFiles,
            CheckerMessage = Reveal(check?.JudgeMessage),
            Cost = check?.Cost,
            Output = run.Output.Excerpt(TestResult.ExcerptBytes),
            Errors = ErrorLog.Shorten(run.Errors, TestResult.ExcerptBytes),
        };

    public async Task<CheckerVerdict> CheckAsync(
        TestCase test,
        Content input,
        Content output,
        bool isFirstPass
    )
    {
        List<CustomChecker> chosen =
        [
            .. checkers.Where(each => test.CheckerName is null || each.Name == test.CheckerName),
        ];
        var check = chosen.Count == 0 ? Compare(test, output) : new CheckerVerdict(Verdict.AC);
        foreach (var checker in chosen.TakeWhile(_ => check.Verdict == Verdict.AC))
        {
            var invocation = await checker.PrepareAsync(test, input, isFirstPass, cancellation);
            var next = await checker.InterpretAsync(
                await checker.Sandbox.RunAsync(
                    invocation,
                    ByteOrderMark.RemoveFrom(output, problem.AnswerOf(test)),
                    cancellation
                ),
                cancellation
            );
            check = next with { Score = next.Score ?? check.Score };
        }
        return check;
    }

    private async Task<Pass> RunAndCheckAsync(TestCase test, Content input, bool isFirstPass)
    {
        var invocation = await solution.PrepareAsync(test, cancellation) with
        {
            ExpectsShortOutput = problem.AnswerOf(test).Length <= OutputReader.ShortBytes,
        };
        var run = await solution.Sandbox.RunAsync(invocation, input, cancellation);
        if (solution.FindFailure(run) is { } failure)
            return new Pass(run, failure, null);

        var check = await CheckAsync(test, input, run.Output, isFirstPass);
        return new Pass(run, check.Verdict, check);
    }

    private async Task<Pass> InteractAsync(TestCase test, Content input, bool isFirstPass)
    {
        var interactor = checkers[0];
        var interaction = await Interaction.RunAsync(
            solution.Sandbox,
            await solution.PrepareAsync(test, cancellation),
            interactor.Sandbox,
            await interactor.PrepareAsync(test, input, isFirstPass, cancellation),
            cancellation
        );
        var check = interaction.InteractorWasTooSlow
            ? CheckerVerdict.Failure(
                "The interactor is so slow that it used up the solution's wall-clock time. Speed it up, "
                    + "or raise the time limit."
            )
            : await interactor.InterpretAsync(interaction.Interactor, cancellation);
        return
            check.Verdict == Verdict.JE
            || interaction.WasRejectedFirst
            || solution.FindFailure(interaction.Solution) is not { } failure
            ? new Pass(interaction.Solution, check.Verdict, check)
            : new Pass(interaction.Solution, failure, null);
    }

    private CheckerVerdict Compare(TestCase test, Content output)
    {
        using var given = output.OpenRead();
        using var expected = problem.AnswerOf(test).OpenRead();
        return
            OutputComparer.FindDifference(
                given,
                expected,
                ComparisonOptions.Parse(test.CheckerArguments)
            )
                is { } difference
            ? new CheckerVerdict(Verdict.WA)
            {
                JudgeMessage = difference,
                TeamMessage = test is { IsOpen: true, HasSecretFiles: false } ? difference : null,
            }
            : new CheckerVerdict(Verdict.AC);
    }

    private static string? Reveal(string? message) =>
        message is null ? null : InvisibleCharacters.Reveal(message);

    /// <summary>Limits apply to each pass, so a test reports the highest time and memory of any pass.</summary>
    private static TestResult WithCostOf(TestResult? earlier, TestResult result) =>
        earlier is null
            ? result
            : result with
            {
                CpuMs = Math.Max(earlier.CpuMs, result.CpuMs),
                WallMs = Math.Max(earlier.WallMs, result.WallMs),
                MemoryKiB = Math.Max(earlier.MemoryKiB, result.MemoryKiB),
            };

    private sealed record Pass(RunOutcome Run, Verdict Verdict, CheckerVerdict? Check);
}
