using System.Globalization;

namespace Judge.Core.Courses;

/// <summary>The one rule for points, whether they are typed or computed.</summary>
internal static class PointRules
{
    public const decimal MaxPoints = 10_000;

    /// <summary>To two decimals, with halves rounded up.</summary>
    public static decimal Round(decimal points) =>
        Math.Round(points, 2, MidpointRounding.AwayFromZero);

    /// <summary>Refuses points that are out of range, and rounds the others.</summary>
    public static decimal Require(decimal points, string label, decimal max = MaxPoints) =>
        points >= 0 && points <= max
            ? Math.Min(Round(points), max)
            : throw new RefusedException($"{label} must be a number from 0 to {Format(max)}.");

    public static string Format(decimal points) =>
        points.ToString("0.####", CultureInfo.InvariantCulture);
}
