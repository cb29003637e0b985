using Judge.Core.Problems;
using Judge.Core.Scoring;

namespace Judge.Worker.Judging;

/// <summary>Remembers outcomes, so that a case that several groups share runs once.</summary>
internal sealed class SharedCases(Problem problem)
{
    private readonly Dictionary<string, TestOutcome> _outcomes = [];

    /// <summary>Only when needed: a study's problem may not have its tests yet.</summary>
    private Dictionary<long, int> InputsByLength =>
        field ??= problem.Tests.CountBy(test => problem.InputOf(test).Length).ToDictionary();

    public async Task<TestOutcome> GetOrRunAsync(
        TestCase test,
        Func<TestCase, Task<TestOutcome>> run
    )
    {
        if (test.OwnData is not null)
            return await run(test);
        var key = KeyOf(test);
        if (!_outcomes.TryGetValue(key, out var outcome))
            _outcomes[key] = outcome = await run(test);
        return outcome with { Result = outcome.Result with { Name = test.Name } };
    }

    /// <summary>All that a solution's outcome on a test depends on.</summary>
    public static string[] Describe(Problem problem, TestCase test) =>
        [
            problem.InputOf(test).Hash,
            problem.AnswerOf(test).Hash,
            problem.Files.ContainsFolder(test.FilesPath)
                ? problem.Files.Under(test.FilesPath).ComputeHash()
                : "",
            $"{test.IsOpen} {test.HasSecretFiles} {test.CheckerName ?? "*"} {test.Arguments.Count}",
            .. test.Arguments,
            .. test.CheckerArguments,
        ];

    /// <summary>An input that is alone with its length needs no hashing to be known as unique.</summary>
    private string KeyOf(TestCase test) =>
        InputsByLength[problem.InputOf(test).Length] == 1
            ? test.Name
            : string.Join('\0', Describe(problem, test));
}
