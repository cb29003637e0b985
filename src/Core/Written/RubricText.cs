using System.Globalization;
using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Judge.Core.Courses;

namespace Judge.Core.Written;

/// <summary>A rubric as tutors type it: one criterion a line, such as "2: States the invariant".</summary>
internal static partial class RubricText
{
    private const int MaxLength = 10_000;
    private const int MaxCriteria = 100;
    private const decimal MaxPoints = 1000;

    /// <summary>The share of its words that a reworded criterion must keep to be taken for the same one.</summary>
    private const double MinSimilarity = 0.6;

    public static string Write(IReadOnlyList<Criterion> rubric) =>
        string.Join(
            '\n',
            rubric.Select(criterion =>
                $"{PointRules.Format(criterion.Points)}: {OneLine(criterion)}"
            )
        );

    /// <summary>A line takes the id of the previous criterion that it repeats or rewords, wherever it stands.</summary>
    public static IReadOnlyList<Criterion> Read(
        string text,
        IReadOnlyList<Criterion> previous,
        bool allowsDeductions = false
    )
    {
        var lines = UserText
            .Require(text, "The rubric", MaxLength)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (lines.Length > MaxCriteria)
            throw new RefusedException(
                $"The rubric has {lines.Length} criteria. Shorten it to {MaxCriteria}."
            );
        var rubric = lines
            .Select((line, index) => ReadLine(line, index, allowsDeductions))
            .ToArray();
        var matches =
            from line in rubric.Index()
            from old in previous
            let similarity = Similarity(line.Item.Text, OneLine(old))
            where similarity >= MinSimilarity
            orderby line.Item.Text == OneLine(old) descending, similarity descending
            select (line.Index, old.Id);
        var taken = new HashSet<string?>();
        foreach (var (index, id) in matches.ToList())
            if (rubric[index].Id is null && taken.Add(id))
                rubric[index] = rubric[index] with { Id = id };
        // Random, so that a new criterion never inherits the marks of one that was removed earlier.
        return
        [
            .. rubric.Select(criterion =>
                criterion with
                {
                    Id = criterion.Id ?? RandomNumberGenerator.GetHexString(12, lowercase: true),
                }
            ),
        ];
    }

    private static Criterion ReadLine(string line, int index, bool allowsDeductions)
    {
        if (
            line.Split(':', 2, StringSplitOptions.TrimEntries)
            is not [var number, not "" and var text]
        )
            throw new RefusedException(
                $"Line {index + 1} of the rubric has no points. Write it as “2: States the invariant”."
            );
        return
            decimal.TryParse(
                number.Replace(',', '.').Replace('−', '-').Replace('–', '-'),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var points
            ) && (allowsDeductions ? Math.Abs(points) : points) is >= 0.01m and <= MaxPoints
            ? new Criterion(text, PointRules.Round(points))
            : throw new RefusedException(
                $"What stands before the colon in line {index + 1} of the rubric "
                    + $"must be a number from 0.01 to {MaxPoints}."
            );
    }

    private static string OneLine(Criterion criterion) =>
        criterion.Text.ReplaceLineEndings(" ").Trim();

    /// <summary>Dice's coefficient of the two sets of words: 1 for the same words, 0 for none in common.</summary>
    private static double Similarity(string left, string right)
    {
        if (left == right)
            return 1;
        var (leftWords, rightWords) = (WordsOf(left), WordsOf(right));
        return 2.0
            * leftWords.Count(rightWords.Contains)
            / Math.Max(1, leftWords.Count + rightWords.Count);
    }

    private static HashSet<string> WordsOf(string text) =>
        [.. Word().Matches(text.ToLowerInvariant()).Select(word => word.Value)];

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
