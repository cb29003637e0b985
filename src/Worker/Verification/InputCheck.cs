using Judge.Core.Problems;
using Judge.Core.Scoring;
using Judge.Core.Sources;
using Judge.Worker.Building;
using Judge.Worker.Containers;
using Judge.Worker.Languages;

namespace Judge.Worker.Verification;

/// <summary>Runs every input validator on every test.</summary>
internal sealed class InputCheck(VerificationContext context, Findings findings)
{
    public const int ValidExitCode = 42;
    private const int MaxReportedTests = 5;

    private Problem Problem => context.Problem;

    public async Task RunAsync()
    {
        if (Problem.Programs.InputValidators.Count == 0)
            findings.Warnings.Add(
                "The inputs were not validated: input_validators/ holds no program."
            );
        foreach (var validator in Problem.Programs.InputValidators)
        {
            if (context.Languages.Of(validator) is null)
            {
                Skip(validator, context.Languages.ExplainAbsence(validator));
                continue;
            }
            var errors = await FindErrorsAsync(validator);
            if (errors is [var first, ..] && Python2.ExplainsFailure(Problem, validator, first))
            {
                Skip(validator, Python2.SkipReason);
                continue;
            }
            findings.Errors.AddRange(errors.Take(MaxReportedTests));
            if (errors.Count > MaxReportedTests)
                findings.Errors.Add(
                    $"{validator.Name} rejects {errors.Count - MaxReportedTests} more inputs."
                );
        }
    }

    private void Skip(ProgramSource validator, string reason) =>
        findings.Warnings.Add($"{validator.Name} is skipped: {reason}.");

    private async Task<List<string>> FindErrorsAsync(ProgramSource validator)
    {
        var name = Path.GetFileNameWithoutExtension(validator.Name);

        string[] Describe(TestCase test) =>
            [
                Problem.InputOf(test).Hash,
                Problem.Files.Under(test.FilesPath).ComputeHash(),
                .. test.ArgumentsFor(validator),
            ];

        List<TestCase> tests =
        [
            .. Problem.DataTests.DistinctBy(test => string.Join('\0', Describe(test))),
        ];
        try
        {
            var faults = await CachedTool.MapAsync(
                context,
                $"Validating inputs with {name}",
                validator,
                tests,
                Describe,
                (tool, test) => FindFaultAsync(tool, test, test.ArgumentsFor(validator))
            );
            return
            [
                .. tests
                    .Zip(faults)
                    .Where(pair => pair.Second != "")
                    .Select(pair =>
                        $"{pair.First.InputPath} is invalid: {validator.Name} {pair.Second}"
                    ),
            ];
        }
        catch (JudgeFailureException failure)
        {
            return [failure.Message];
        }
    }

    /// <returns>Empty for a valid input.</returns>
    private async Task<string> FindFaultAsync(
        Tool tool,
        TestCase test,
        IReadOnlyList<string> arguments
    )
    {
        var run = await tool.RunAsync(
            arguments,
            Problem.InputOf(test),
            Problem.Files.Under(test.FilesPath),
            context.Cancellation
        );
        return run.ExitCode == ValidExitCode
            ? ""
            : $"{run.Ending}.\n{ErrorLog.Shorten(run.Errors + run.Output.Excerpt(500), 1000)}".TrimEnd();
    }
}
