namespace Judge.Core.Studies.Fitting;

/// <summary>The models of growth. The numbers are stored; only the first seven are in order.</summary>
public enum Growth
{
    Constant = 0,
    Logarithmic = 1,
    Linear = 2,
    Linearithmic = 3,
    Quadratic = 4,
    Cubic = 5,
    Exponential = 6,
    Root = 7,
    LinearRoot = 8,
    QuadraticLog = 9,
}

public static class Growths
{
    private static readonly string[] Ids =
    [
        "1",
        "log n",
        "n",
        "n log n",
        "n^2",
        "n^3",
        "c^n",
        "sqrt n",
        "n sqrt n",
        "n^2 log n",
    ];

    /// <summary>Those that times and resident memory can tell apart, slowest first.</summary>
    public static IReadOnlyList<Growth> All { get; } =
    [.. Enum.GetValues<Growth>().Where(growth => growth <= Growth.Exponential)];

    /// <summary>Those that counts can tell apart, slowest first.</summary>
    internal static IReadOnlyList<Growth> Countable { get; } =
    [.. Enum.GetValues<Growth>().OrderBy(Rank)];

    /// <summary>Its name in judge.yaml and JSON, whatever the study calls its parameter.</summary>
    public static string Id(this Growth growth) => Ids[(int)growth];

    /// <summary>For people, in the study's own parameter.</summary>
    public static string In(this Growth growth, string parameter) =>
        growth switch
        {
            Growth.Constant => "constant",
            Growth.Logarithmic => $"log {parameter}",
            Growth.Linear => parameter,
            Growth.Linearithmic => $"{parameter} log {parameter}",
            Growth.Quadratic => $"{parameter}²",
            Growth.Cubic => $"{parameter}³",
            Growth.Root => $"√{parameter}",
            Growth.LinearRoot => $"{parameter}√{parameter}",
            Growth.QuadraticLog => $"{parameter}² log {parameter}",
            _ => $"c^{parameter}",
        };

    internal static double At(this Growth growth, double size, double exponentialBase) =>
        growth switch
        {
            Growth.Constant => 1,
            Growth.Logarithmic => Math.Log2(size),
            Growth.Linear => size,
            Growth.Linearithmic => size * Math.Log2(size),
            Growth.Quadratic => size * size,
            Growth.Cubic => size * size * size,
            Growth.Root => Math.Sqrt(size),
            Growth.LinearRoot => size * Math.Sqrt(size),
            Growth.QuadraticLog => size * size * Math.Log2(size),
            _ => Math.Pow(exponentialBase, size),
        };

    internal static bool HasLogFactor(this Growth growth) =>
        growth is Growth.Logarithmic or Growth.Linearithmic or Growth.QuadraticLog;

    /// <summary>The power of n, without any factor of log n.</summary>
    internal static double Power(this Growth growth) =>
        growth switch
        {
            Growth.Constant or Growth.Logarithmic => 0,
            Growth.Root => 0.5,
            Growth.Linear or Growth.Linearithmic => 1,
            Growth.LinearRoot => 1.5,
            Growth.Quadratic or Growth.QuadraticLog => 2,
            Growth.Cubic => 3,
            _ => double.PositiveInfinity,
        };

    /// <summary>Higher for faster growth.</summary>
    internal static double Rank(this Growth growth) =>
        growth.Power() + (growth.HasLogFactor() ? 0.1 : 0);
}
