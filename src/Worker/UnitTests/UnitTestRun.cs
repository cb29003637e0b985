using System.Security.Cryptography;
using System.Text;
using Judge.Core.Blobs;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Worker.Containers;
using Judge.Worker.Judging;

namespace Judge.Worker.UnitTests;

/// <summary>
/// Runs one unit test in a process of its own. The runner reads three lines before any code of the
/// submission runs: a random word for a pass, one for a failure, and the test's id. It ends its output with
/// the first word, or with the second, a verdict, and the reason from the next line on. A submission knows
/// neither word, so nothing that it prints counts as a report.
/// </summary>
internal static class UnitTestRun
{
    public static async Task<TestOutcome> RunAsync(
        SolutionRunner solution,
        TestCase test,
        CancellationToken cancellation
    )
    {
        var (passed, failed) = (
            RandomNumberGenerator.GetHexString(32),
            RandomNumberGenerator.GetHexString(32)
        );
        var request = Content.FromText($"{passed}\n{failed}\n{test.UnitTestId}\n");
        var run = await solution.RunOnceAsync(test, request, cancellation);

        var output = Encoding.UTF8.GetString(run.Output.ReadBytes());
        var printed = output.Split([$"\n{passed}", $"\n{failed}"], 2, StringSplitOptions.None)[0];
        var failure = solution.FindFailure(run);
        var check = failure is null ? ReadReport(output, passed, failed, solution, test) : null;
        var verdict = check?.Verdict ?? failure!.Value;
        var result = TestRunner.Describe(
            test,
            run with
            {
                Output = Content.FromText(printed),
            },
            solution.Language,
            verdict,
            check
        );
        // Where the framework has caught the error, how the process ended says nothing about it.
        return new TestOutcome(
            check is null ? result : result with { Message = check.TeamMessage }
        );
    }

    private static CheckerVerdict ReadReport(
        string output,
        string passed,
        string failed,
        SolutionRunner solution,
        TestCase test
    )
    {
        if (
            output.Split($"\n{failed} ") is [_, .., var report]
            && report.Split('\n', 2) is [var word, var reason]
        )
        {
            var verdict = word switch
            {
                "WA" => Verdict.WA,
                "JE" => Verdict.JE,
                _ => solution.Language.OutOfMemoryMarks.Any(reason.Contains)
                    ? Verdict.MLE
                    : Verdict.RTE,
            };
            reason = ErrorLog.Shorten(reason.Trim(), TestResult.ExcerptBytes);
            return new CheckerVerdict(verdict)
            {
                JudgeMessage = reason,
                TeamMessage = test.IsOpen && verdict != Verdict.JE ? reason : null,
            };
        }
        return output.Contains($"\n{passed}\n")
            ? new CheckerVerdict(Verdict.AC)
            : new CheckerVerdict(Verdict.RTE)
            {
                TeamMessage = "The program ended before the test had finished.",
            };
    }
}
