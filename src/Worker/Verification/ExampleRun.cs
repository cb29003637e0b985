using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Sources;

namespace Judge.Worker.Verification;

/// <summary>An example solution with its result.</summary>
internal sealed record ExampleRun(
    ExampleSolution Example,
    LanguageInfo Language,
    GradeResult Result
)
{
    /// <summary>How the result differs from what is expected, if it does.</summary>
    public string? Miss { get; init; } = Example.FindMiss(Result);

    /// <summary>The results on the tests that some expectation of the given kind covers.</summary>
    public IEnumerable<TestResult> TestsWhere(Func<Expectation, bool> applies) =>
        Result.Tests.Where(test =>
            Example.Expectations.Any(expectation =>
                applies(expectation) && expectation.Covers(test)
            )
        );
}
