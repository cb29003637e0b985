using Judge.Core.Results;
using Judge.Core.Sources;

namespace Judge.Core.Problems;

/// <summary>A solution that comes with the package, and what its authors expect of it.</summary>
/// <param name="Name">Its path below <c>submissions/</c>.</param>
public sealed record ExampleSolution(
    string Name,
    ProgramSource Program,
    IReadOnlyList<Expectation> Expectations
)
{
    /// <summary>Whether the time limit must leave room for its run on the test of this name.</summary>
    public bool MustBeFastOn(string testName) =>
        Expectations.Any(expectation => expectation.MustBeFast && expectation.Covers(testName));

    /// <summary>
    /// Whether an expected verdict or message has not shown yet, so that more tests are worth running.
    /// </summary>
    public bool AwaitsEvidence(GradeResult result) =>
        Expectations.Any(expectation => expectation.FindMissingEvidence(result) is not null);

    /// <summary>A test's verdict that is not permitted, even if the final verdict excuses it.</summary>
    public string? FindStrayVerdict(GradeResult result) =>
        Expectations
            .Select(expectation => expectation.FindStrayVerdict(result))
            .FirstOrDefault(stray => stray is not null);

    /// <summary>How the result misses the expectations, or null if it meets them all.</summary>
    public string? FindMiss(GradeResult result) =>
        result.Verdict switch
        {
            Verdict.JE => $"judge error: {result.TutorLog}",
            Verdict.CE when !Expectations.Any(expectation => expectation.AllowsCompileError) =>
                $"does not compile: {result.Message}",
            _ => Expectations
                .Select(expectation => expectation.FindMiss(result))
                .FirstOrDefault(miss => miss is not null),
        };
}
