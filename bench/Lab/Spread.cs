using Judge.Core.Studies;

namespace Judge.Bench.Lab;

/// <summary>Says how much the runs of each point vary.</summary>
internal static class Spread
{
    private const double WantedCv = 0.0279;

    public static void Print(string label, IEnumerable<Statistics> points)
    {
        double[] cvs = [.. points.Select(point => point.Cv).Order()];
        Console.WriteLine(
            $"{label}: CV under {WantedCv:0.00%} at {cvs.Count(cv => cv < WantedCv)} of {cvs.Length}; "
                + $"median {cvs[cvs.Length / 2]:0.00%}, "
                + $"95th percentile {cvs[(int)Math.Ceiling(0.95 * cvs.Length) - 1]:0.00%}"
        );
    }
}
