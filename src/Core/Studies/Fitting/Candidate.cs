using MathNet.Numerics.LinearAlgebra;

namespace Judge.Core.Studies.Fitting;

/// <summary>
/// The best curve of one model. Without constraints, a cubic would fit every slower model by giving its
/// leading term no weight. So no term may be negative, the leading term must account for most of the
/// growth at the largest size, and each lower-order term is penalised.
/// </summary>
/// <param name="Misfit">The sum of squared residuals, in standard deviations.</param>
internal sealed record Candidate(
    IReadOnlyList<Term> Terms,
    double? Base,
    Jump? Jump,
    double Misfit,
    Disturbance Disturbance
)
{
    /// <summary>At the largest size, the leading term is at least this many times the lower-order ones.</summary>
    private const double Dominance = 1.5;

    /// <summary>A curve that rises by less than this share of the largest value is a constant.</summary>
    private const double MinRise = 0.2;

    public Growth Model => Terms[^1].Growth;

    public int Parameters => Terms.Count + (Base is null ? 0 : 1);

    /// <summary>One curve for each choice of lower-order terms and of disturbance.</summary>
    public static IEnumerable<Candidate> AllOf(Growth model, Observations data)
    {
        // An exponential needs no drift: a slightly different base has the same effect.
        if (model == Growth.Exponential)
            return [SearchBase(data)];
        Growth[][] choices = model switch
        {
            Growth.Constant =>
            [
                [],
            ],
            Growth.Linearithmic or Growth.Quadratic =>
            [
                [model],
                [Growth.Linear, model],
            ],
            Growth.Cubic =>
            [
                [model],
                [Growth.Linear, model],
                [Growth.Quadratic, model],
            ],
            _ =>
            [
                [model],
            ],
        };
        Disturbance[] disturbances =
        [
            Disturbance.None,
            .. Disturbance.JumpsIn(data),
            .. model == Growth.Constant ? [] : Disturbance.DriftsIn(data),
        ];
        return from terms in choices
            from disturbance in disturbances
            // Steps that get cheaper look like a lower-order term, so a curve may have only one of the two.
            where terms.Length < 2 || disturbance.StepCosts?[0] is null or <= 1
            let curve = Solve(terms, null, disturbance, data)
            where curve.Jump is null || curve.IsExplainedByJump(data)
            select curve;
    }

    /// <summary>A linear term plus a quadratic one that may still be the smaller of the two.</summary>
    public static Candidate EarlySquare(Observations data) =>
        Solve([Growth.Linear, Growth.Quadratic], null, Disturbance.None, data, dominance: 0);

    /// <summary>The same terms with no drift: the curve that a formula can state.</summary>
    public Candidate Refit(Observations data) =>
        Solve(
            [.. Terms.Skip(1).Select(term => term.Growth)],
            Base,
            Disturbance with
            {
                StepCosts = null,
            },
            data
        );

    /// <summary>A jump improves any poor fit, so it counts only if it is small and the fit is then good.</summary>
    private bool IsExplainedByJump(Observations data) =>
        Jump!.Amount > 0
        && Jump.Amount <= data.Tolerance.MaxJump * data.StartUp
        && Misfit <= data.Sizes.Count - Parameters - 2;

    private static Candidate SearchBase(Observations data) =>
        ExponentialBase.Search(
            data.Smallest,
            data.Largest,
            passes: 3,
            c => Solve([Growth.Exponential], c, Disturbance.None, data),
            curve => curve.Misfit
        );

    /// <param name="terms">Besides the constant, which every curve has.</param>
    private static Candidate Solve(
        Growth[] terms,
        double? c,
        Disturbance disturbance,
        Observations data,
        double dominance = Dominance
    )
    {
        var ones = CreateVector.Dense(data.Sizes.Count, 1.0);
        // Each term is scaled to 1 at the largest size.
        double[] scales = [.. terms.Select(term => term.At(data.Largest, c ?? 1))];
        Vector<double>[] shapes =
        [
            .. terms.Select(
                (term, i) =>
                    data
                        .Sizes.Map(size => term.At(size, c ?? 1) / scales[i])
                        .PointwiseMultiply(disturbance.StepCosts ?? ones)
            ),
        ];
        var leading = shapes.LastOrDefault(0 * ones);
        var highest = Math.Max(data.Values.Maximum(), 0);
        var least = MinRise * highest / Math.Max(1 - leading[0], 1e-3);
        // How far below zero the constant may go: a program may start faster than the echo program,
        // log(k·n) differs from log n by a constant of either sign, and a counter may be negative.
        var floor =
            Math.Min(data.Tolerance.StartUpSlack, data.StartUp / 2)
            + (terms is [Growth.Logarithmic] && disturbance.StepCosts is null ? highest : 0)
            + (terms is [] ? data.Values.AbsoluteMaximum() : 0);

        // Each lower-order column includes a multiple of the leading term, which keeps that term dominant.
        List<Vector<double>> columns =
        [
            ones,
            .. shapes.Select(shape =>
                ReferenceEquals(shape, leading) ? shape : shape + dominance * leading
            ),
        ];
        if (disturbance.JumpAt is { } jumpAt)
            columns.Add(data.Sizes.Map(size => size >= jumpAt ? 1.0 : 0));
        var (found, misfit) = NonNegativeFit.Solve(
            [.. columns.Select(data.Weights.PointwiseMultiply)],
            data.Weights.PointwiseMultiply(data.Values + floor - least * leading)
        );
        if (terms is not [])
            found[terms.Length] += least + dominance * found[1..terms.Length].Sum();
        return new(
            [
                new Term(Growth.Constant, found[0] - floor),
                .. terms.Select((term, i) => new Term(term, found[i + 1] / scales[i])),
            ],
            c,
            disturbance.JumpAt is { } size ? new Jump(size, found[^1]) : null,
            misfit,
            disturbance
        );
    }
}
