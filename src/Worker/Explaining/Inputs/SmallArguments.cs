using System.Globalization;
using System.Text.RegularExpressions;
using Judge.Core.Problems;

namespace Judge.Worker.Explaining.Inputs;

/// <summary>A generator's arguments, from which those of many small inputs are drawn.</summary>
/// <param name="KeptShare">How often they are used as they are. Otherwise their numbers are made small.</param>
internal sealed partial record SmallArguments(IReadOnlyList<string> Words, double KeptShare)
{
    private const int SmallTestBytes = 1 << 10;
    private const int MaxLines = 40;
    private static readonly int[] Caps = [2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 10, 12, 16, 30];

    /// <summary>Those that the problem declares, or else those of its tests, the smallest first.</summary>
    public static List<SmallArguments> Of(Problem problem)
    {
        if (problem.Recipe.SmallInputs.Count > 0)
            return
            [
                .. problem.Recipe.SmallInputs.Select(words => new SmallArguments(
                    words,
                    KeptShare: 1
                )),
            ];
        return
        [
            .. problem
                .DataTests.Where(test => problem.Recipe.Tests.ContainsKey(test.Name))
                .Select(test =>
                    (Words: problem.Recipe.Tests[test.Name], problem.InputOf(test).Length)
                )
                .OrderBy(test => test.Length)
                .DistinctBy(test => string.Join(' ', test.Words))
                .Take(MaxLines)
                .Select(
                    (test, index) =>
                        new SmallArguments(
                            test.Words,
                            test.Length <= SmallTestBytes || index < 2 ? 0.3 : 0
                        )
                ),
        ];
    }

    /// <summary>A seed, and then the arguments.</summary>
    public List<string> Draw(Random random)
    {
        var (isKept, cap) = (random.NextDouble() < KeptShare, Caps[random.Next(Caps.Length)]);
        long Read(Group digits) => long.Parse(digits.Value, CultureInfo.InvariantCulture);

        // Small numbers often are no sizes, and keep their value half of the time.
        long Lower(long number) =>
            isKept || number <= 1 || (number <= cap && random.Next(2) == 0)
                ? number
                : Math.Min(number, random.Next(Math.Max(1, cap / 3), cap + 1));

        string Choose(string word) =>
            Number.Match(word) is not { Success: true } match
                ? word
                : match.Groups["name"].Value
                    + (
                        match.Groups["to"] is { Success: true } to
                        && Read(match.Groups["from"]) is var least
                            ? random.NextInt64(
                                Math.Min(least, Read(to)),
                                Math.Max(least, Read(to)) + 1
                            )
                            : Lower(Read(match.Groups["from"]))
                    ).ToString(CultureInfo.InvariantCulture);

        return [$"{random.Next()}", .. Words.Select(Choose)];
    }

    [GeneratedRegex(@"\A(?<name>.*=)?(?<from>-?(0|[1-9][0-9]{0,17}))(\.\.(?<to>-?[0-9]{1,18}))?\z")]
    private static partial Regex Number { get; }
}
