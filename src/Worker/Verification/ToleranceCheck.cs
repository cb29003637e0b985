using System.Globalization;
using Judge.Core.Blobs;
using Judge.Core.Checking;
using Judge.Core.Problems;

namespace Judge.Worker.Verification;

/// <summary>Finds a tolerance on answers that are all integers, where it can only let wrong ones pass.</summary>
internal static class ToleranceCheck
{
    public static string? FindWarning(VerificationContext context)
    {
        var problem = context.Problem;
        var known = context.Cache.Open<Numbers>(["numbers in answers", problem.Name]);
        var integers = new List<(TestCase Test, double Largest, double Slack)>();
        try
        {
            foreach (
                var test in problem.DataTests.Where(test => UsesDefaultComparison(problem, test))
            )
            {
                var options = ComparisonOptions.Parse(test.CheckerArguments);
                if (options is { AbsoluteTolerance: null, RelativeTolerance: null })
                    continue;
                var answer = problem.AnswerOf(test);
                if (known.Find(answer.Hash) is not { } numbers)
                    known.Set(answer.Hash, numbers = Scan(answer));
                if (numbers.HasFraction)
                    return null;
                if (numbers.Largest is { } largest)
                    integers.Add((test, largest, SlackOf(options, largest)));
            }
        }
        finally
        {
            known.Save();
        }
        if (integers.Count == 0)
            return null;

        var worst = integers.MaxBy(found => found.Slack);
        var example =
            worst.Slack >= 1
                ? $" On {worst.Test.Name}, {worst.Largest + Math.Floor(worst.Slack):0} would pass for "
                    + $"{worst.Largest:0}."
                : "";
        return $"The comparison has a tolerance, but all numbers in the answers are integers.{example} "
            + "Remove the tolerance if they must be exact.";
    }

    private static bool UsesDefaultComparison(Problem problem, TestCase test) =>
        problem.Programs.Checkers.Count == 0 || test.CheckerName == "";

    private static double SlackOf(ComparisonOptions options, double answer) =>
        Math.Max(
            options.AbsoluteTolerance ?? 0,
            (options.RelativeTolerance ?? 0) * Math.Abs(answer)
        );

    private static Numbers Scan(Content answer)
    {
        using var stream = answer.OpenRead();
        using var tokens = new ByteTokens(stream);
        double? largest = null;
        while (true)
        {
            tokens.SkipWhitespace();
            var token = tokens.NextToken();
            if (token.IsEmpty)
                return new Numbers(HasFraction: false, largest);
            if (
                !double.TryParse(
                    token,
                    NumberStyles.Float,
                    CultureInfo.InvariantCulture,
                    out var number
                ) || !double.IsFinite(number)
            )
                continue;
            if (token.ContainsAny(".eE"u8))
                return new Numbers(HasFraction: true, null);
            if (largest is null || Math.Abs(number) > Math.Abs(largest.Value))
                largest = number;
        }
    }

    /// <param name="HasFraction">Whether a number is written with a point or an exponent.</param>
    /// <param name="Largest">By magnitude; null if there is no number.</param>
    private sealed record Numbers(bool HasFraction, double? Largest);
}
