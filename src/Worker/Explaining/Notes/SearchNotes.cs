using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Worker.Explaining.Search;

namespace Judge.Worker.Explaining.Notes;

/// <summary>What it suggests that no small input makes a program fail.</summary>
internal static class SearchNotes
{
    /// <param name="passedCount">How many small inputs the program got right.</param>
    public static Note? Describe(Problem problem, GradeResult result, int passedCount)
    {
        var sizes = problem
            .DataTests.Join(
                result.Tests,
                test => test.Name,
                run => run.Name,
                (test, run) =>
                    (
                        run.Verdict,
                        IsFailed: run.IsFailed(),
                        test.IsSample,
                        problem.InputOf(test).Length
                    )
            )
            .ToList();
        var failed = sizes.FindAll(test => test.IsFailed);
        if (passedCount == 0 || failed.Exists(test => test.IsSample))
            return null;
        var advice =
            failed.Count == 0
                ? "Its answers are valid, so the points are lost on how good they are."
            : failed.TrueForAll(test => test.Verdict == Verdict.TLE)
                ? "So it may be right, and only too slow for large inputs."
            : failed.TrueForAll(test => test.Verdict == Verdict.MLE)
                ? "So it may be right, and only need too much memory for large inputs."
            : failed.Exists(test => test.Length <= CounterexampleSearch.ShortBytes)
                ? "Yet it fails a short hidden test. "
                    + "Try the smallest cases and the largest values that the statement allows."
            : failed.TrueForAll(test => test.Length > ProblemTools.MaxTextBytes)
                ? "It fails only on large inputs. Look for numbers that overflow, arrays that are too small, "
                    + "and a value for infinity that is too low."
            : "The fault may need large values or a special case. Look for numbers that overflow, and for ties.";
        return new Note(
            $"The program is right on the {passedCount} small inputs that were tried. {advice}"
        );
    }
}
