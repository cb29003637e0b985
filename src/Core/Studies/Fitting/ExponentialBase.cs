using MathNet.Numerics;

namespace Judge.Core.Studies.Fitting;

/// <summary>Finds the c of cⁿ, which least squares cannot solve for.</summary>
internal static class ExponentialBase
{
    /// <summary>An exponential that grows less than e² times across the sweep looks like a parabola.</summary>
    private const double MinExponent = 2;

    /// <summary>Keeps c^n within a double.</summary>
    private const double MaxExponent = 600;

    /// <summary>The misfit may have several local minima, so each pass searches a finer grid.</summary>
    public static T Search<T>(
        double smallest,
        double largest,
        int passes,
        Func<double, T> fitWith,
        Func<T, double> misfitOf
    )
    {
        var highest = Math.Log(MaxExponent / largest);
        var lowest = Math.Min(Math.Log(MinExponent / (largest - smallest)), highest);
        for (var pass = 1; ; pass++)
        {
            var logRates = Generate.LinearSpaced(21, lowest, highest);
            var (index, best) = logRates
                .Select(logRate => fitWith(Math.Exp(Math.Exp(logRate))))
                .Index()
                .MinBy(tried => misfitOf(tried.Item));
            if (pass == passes)
                return best;
            (lowest, highest) = (
                logRates[Math.Max(index - 1, 0)],
                logRates[Math.Min(index + 1, logRates.Length - 1)]
            );
        }
    }
}
