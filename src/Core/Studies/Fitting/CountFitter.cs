using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Judge.Core.Studies.Fitting;

/// <summary>
/// Names the growth of steps or heap bytes. Unlike times, these have no error of measurement, and stray from
/// their curve only as far as the inputs differ. So the scatter is taken from the residuals, and the curve
/// with the least information cost wins. Exact counts then show even a term that is still small.
/// </summary>
internal static class CountFitter
{
    /// <summary>Differences in bytes matter only relative to at least this: runtimes keep buffers.</summary>
    public const double HeapScale = 32 << 10;

    public const double StepScale = 4;

    /// <summary>A curve that is closer than this, relative to the values, is no better for it.</summary>
    private const double MinScatter = 0.002;

    /// <summary>Beyond this, even the best curve does not describe the points.</summary>
    private const double MaxScatter = 0.15;

    /// <summary>In twice the negative log-likelihood, as are the next two.</summary>
    private const double CostOfParameter = 6;

    private const double CostOfMinorLeader = 3;
    private const double RuledOutBeyond = 4;

    /// <summary>The leading term must rise by this share of the largest value.</summary>
    private const double MinRise = 0.1;

    /// <summary>The lower-order terms that a model may have, with the least share that it must keep.</summary>
    private static readonly (Growth Model, Growth Lower, double MinShare)[] Pairs =
    [
        (Growth.Linear, Growth.Logarithmic, 0.7),
        (Growth.Linearithmic, Growth.Linear, 0.3),
        (Growth.LinearRoot, Growth.Linear, 0.7),
        (Growth.Quadratic, Growth.Linear, 0.1),
        (Growth.Quadratic, Growth.Linearithmic, 0.5),
        (Growth.QuadraticLog, Growth.Linear, 0.7),
        (Growth.QuadraticLog, Growth.Quadratic, 0.3),
        (Growth.Cubic, Growth.Linear, 0.3),
        (Growth.Cubic, Growth.Quadratic, 0.1),
    ];

    /// <param name="points">By rising size, with no negative value.</param>
    /// <param name="scale">Is added to each value before a residual is taken relative to it.</param>
    public static Fit Fit(IReadOnlyList<(double Size, double Value)> points, double scale)
    {
        if (points.Count < CurveFitter.FewestPoints)
            return new Fit([], null, null, null, Growths.Countable, Certainty.TooFewPoints);

        var data = new Data(
            [.. points.Select(point => point.Size)],
            [.. points.Select(point => point.Value)],
            scale
        );
        List<Curve> curves =
        [
            data.Solve([]),
            .. Polynomials(data).Where(curve => curve.IsAdmissible),
        ];
        if (
            curves.Min(curve => curve.Scatter) > MinScatter
            && Exponential(data) is { IsAdmissible: true } exponential
        )
            curves.Add(exponential);

        var best = curves.MinBy(curve => curve.Cost)!;
        var close = curves
            .Where(curve => curve.Cost - best.Cost <= RuledOutBeyond)
            .Select(curve => curve.Terms[^1].Growth);
        List<Growth> plausible = [.. Growths.Countable.Intersect(close)];
        var certainty =
            best.Scatter > MaxScatter ? Certainty.NoModelFits
            : plausible.Count > 1 ? Certainty.SeveralModels
            : Certainty.Clear;
        var fit = new Fit(best.Terms, best.Base, null, 1, plausible, certainty);
        return data.Values.Distinct().Count() == 1
            ? fit
            : fit with
            {
                R2 = Math.Max(
                    0,
                    GoodnessOfFit.CoefficientOfDetermination(data.Sizes.Select(fit.At), data.Values)
                ),
            };
    }

    private static IEnumerable<Curve> Polynomials(Data data) =>
        Growths
            .Countable.Except([Growth.Constant, Growth.Exponential])
            .Select(model => data.Solve([model]))
            .Concat(
                Pairs.Select(pair => data.Solve([pair.Lower, pair.Model], minShare: pair.MinShare))
            );

    private static Curve Exponential(Data data) =>
        ExponentialBase.Search(
            data.Sizes[0],
            data.Sizes[^1],
            passes: 4,
            c => data.Solve([Growth.Exponential], c),
            curve => curve.Scatter
        );

    /// <param name="Scatter">The standard deviation of the relative residuals.</param>
    private sealed record Curve(
        Term[] Terms,
        double? Base,
        double Scatter,
        double Cost,
        bool IsAdmissible
    );

    private sealed record Data(double[] Sizes, double[] Values, double Scale)
    {
        /// <param name="growing">The terms besides the constant, with the leading one last.</param>
        public Curve Solve(Growth[] growing, double? c = null, double minShare = 0)
        {
            Growth[] terms = [Growth.Constant, .. growing];
            // Each term is scaled to 1 at the largest size.
            double[] tops = [.. terms.Select(term => term.At(Sizes[^1], c ?? 1))];
            double Shape(int point, int term) => terms[term].At(Sizes[point], c ?? 1) / tops[term];

            var matrix = CreateMatrix.Dense(Sizes.Length, terms.Length, (point, term) =>
                Shape(point, term) / (Values[point] + Scale)
            );
            var target = CreateVector.Dense(Sizes.Length, point =>
                Values[point] / (Values[point] + Scale)
            );
            var found = matrix.QR().Solve(target);
            var residuals = matrix * found - target;

            var parameters = terms.Length + (c is null ? 0 : 1);
            var variance = residuals * residuals / (Sizes.Length - parameters);
            var (leading, lower) = (found[terms.Length - 1], growing.Length == 2 ? found[1] : 0);
            var cost =
                (Sizes.Length - 1) * Math.Log(variance + MinScatter * MinScatter)
                + CostOfParameter * parameters
                + (lower > leading ? CostOfMinorLeader : 0);

            // Counts such as n(n - 1)/2 and n log n - n have a negative term. A large one would let a model
            // pass for another. Under a logarithm it only changes the unit of n.
            var hasLog = terms[^1].HasLogFactor();
            var isAdmissible =
                double.IsFinite(cost)
                && leading * (1 - Shape(0, terms.Length - 1)) >= MinRise * (Values.Max() + Scale)
                && leading >= minShare * (leading + lower)
                && lower >= -(hasLog ? 0.6 : 0.15) * leading
                && (terms[^1] == Growth.Logarithmic || found[0] >= -0.3 * (Values[0] + Scale));
            return new Curve(
                [.. terms.Select((term, i) => new Term(term, found[i] / tops[i]))],
                c,
                Math.Sqrt(variance),
                cost,
                isAdmissible
            );
        }
    }
}
