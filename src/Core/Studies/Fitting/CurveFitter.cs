using MathNet.Numerics;

namespace Judge.Core.Studies.Fitting;

/// <summary>Names the growth of a sweep: fits each model, and keeps those that come close to the best.</summary>
public static class CurveFitter
{
    public const int FewestPoints = 4;

    /// <summary>In squared standard deviations, as are the next two.</summary>
    private const double CostOfParameter = 4;

    /// <summary>Where n and n log n fit equally well, the simpler one is named.</summary>
    private const double CostOfLogFactor = 1;

    /// <summary>A model is ruled out when it is three standard deviations worse than the best.</summary>
    private const double RuledOutBeyond = 9;

    /// <summary>Beyond this mean squared residual, even the best model does not describe the points.</summary>
    private const double MaxMisfit = 16;

    /// <summary>Once a garbage collector reuses memory, the points scatter this much more.</summary>
    private const double ScatterAfterJump = 4;

    /// <param name="points">By rising size, from 1 up.</param>
    /// <param name="startUp">The part of every value that the runtime costs by itself.</param>
    public static Fit Fit(IReadOnlyList<Observation> points, double startUp, Tolerance tolerance)
    {
        if (points.Count < FewestPoints)
            return new Fit([], null, null, null, Growths.All, Certainty.TooFewPoints);

        var data = new Observations(points, startUp, tolerance, favoursLarge: false);
        var candidates = Growths.All.SelectMany(model => Candidate.AllOf(model, data)).ToList();
        // Where even the closest curve misses, the points scatter more than was assumed.
        var scatter = Math.Max(
            1,
            candidates.Min(curve =>
                (curve.Misfit + curve.Disturbance.Cost) / (points.Count - curve.Parameters)
            )
        );
        double Cost(Candidate curve) =>
            curve.Misfit / scatter
            + curve.Disturbance.Cost
            + CostOfParameter * curve.Parameters
            + (curve.Model == Growth.Linearithmic ? CostOfLogFactor : 0);

        var best = candidates.MinBy(Cost)!;
        if (best.Jump is not null)
            scatter = Math.Max(scatter, ScatterAfterJump);
        List<Growth> plausible =
        [
            .. candidates
                .Where(curve =>
                    curve.Model == best.Model
                    || Cost(curve) - curve.Disturbance.CostDiscountFor(tolerance) - Cost(best)
                        <= RuledOutBeyond
                )
                .Select(curve => curve.Model)
                .Concat(MayBeEarlySquare(best, data) ? [Growth.Quadratic] : [])
                .Distinct()
                .Order(),
        ];
        var drawn = best.Refit(new Observations(points, startUp, tolerance, favoursLarge: true));
        var fit = new Fit(
            [
                .. drawn.Terms.Where(term =>
                    term.Coefficient != 0
                    || term.Growth == Growth.Constant
                    || term.Growth == best.Model
                ),
            ],
            drawn.Base,
            drawn.Jump,
            null,
            plausible,
            plausible switch
            {
                _ when scatter > MaxMisfit => Certainty.NoModelFits,
                [_] or [Growth.Linear, Growth.Linearithmic] => Certainty.Clear,
                _ when best.Model == Growth.Constant => Certainty.TooSmall,
                _ => Certainty.SeveralModels,
            }
        );
        if (IsHiddenByJump(fit, data))
            fit = fit with { Plausible = Growths.All, Certainty = Certainty.TooSmall };
        return fit with { R2 = ExplainedShare(fit, data) };
    }

    /// <summary>
    /// A small quadratic term looks like a factor of log n. Times are left out, because caches bend
    /// them in the same way.
    /// </summary>
    private static bool MayBeEarlySquare(Candidate best, Observations data) =>
        best.Model == Growth.Linearithmic
        && data.Tolerance.Drift == 0
        && Candidate.EarlySquare(data).Misfit < best.Misfit;

    /// <summary>Growth that is smaller than the garbage collector's jump says more about the collector.</summary>
    private static bool IsHiddenByJump(Fit fit, Observations data) =>
        fit is { Jump: { } jump, Model: not Growth.Constant }
        && fit.At(data.Largest) - fit.At(data.Smallest) - jump.Amount < jump.Amount;

    private static double ExplainedShare(Fit fit, Observations data) =>
        data.Values.Minimum() == data.Values.Maximum()
            ? 1
            : Math.Max(
                0,
                GoodnessOfFit.CoefficientOfDetermination(data.Sizes.Select(fit.At), data.Values)
            );
}
