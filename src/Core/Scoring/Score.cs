using System.Globalization;

namespace Judge.Core.Scoring;

/// <summary>Scores are decimals, added up unrounded and rounded once, here, for the result.</summary>
public static class Score
{
    public const decimal PassFailMaximum = 100;

    private const int Decimals = 4;
    private const decimal MaxMagnitude = 1e20m;

    /// <summary>To four decimals, halves away from zero, without trailing zeros.</summary>
    public static decimal Round(decimal score) =>
        Math.Round(score, Decimals, MidpointRounding.AwayFromZero)
        / 1.0000000000000000000000000000m;

    public static decimal? Round(decimal? score) => score is { } value ? Round(value) : null;

    /// <summary>Null if the text is not one number, or is one too large to add up safely.</summary>
    public static decimal? Parse(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var score)
        && Math.Abs(score) <= MaxMagnitude
            ? score
            : null;
}
