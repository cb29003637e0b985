using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Judge.Core.Studies.Fitting;

/// <summary>
/// A change in the measurements that is not growth. In a drift, each step gets slower as the data
/// outgrows a cache. In a jump, a runtime takes more memory once its garbage collector has run.
/// A fit may include one of these, with a penalty that rises with how unusual it is.
/// </summary>
/// <param name="StepCosts">At each size, relative to the largest. Null where they stay the same.</param>
/// <param name="JumpAt">The size from which a constant amount is added.</param>
/// <param name="Cost">In squared standard deviations.</param>
internal sealed record Disturbance(Vector<double>? StepCosts, double? JumpAt, double Cost)
{
    /// <summary>Caches change the cost of a step by a bounded factor, however wide the sweep.</summary>
    private const double MaxDriftRange = 16;

    /// <summary>Steps also get faster, as a JIT compiler warms up, but only by this share as much.</summary>
    private const double CheaperShare = 0.5;
    private const double CostOfJump = 6;

    /// <summary>The stretches of the sweep, on a logarithmic axis, over which a drift may happen.</summary>
    private static readonly (double From, double To)[] Stretches =
    [
        (0, 1),
        (0, 0.5),
        (0.25, 0.75),
        (0.5, 1),
    ];

    public static Disturbance None { get; } = new(null, null, 0);

    /// <summary>
    /// Other programs that make runs vary also use the cache, which slows large inputs most. So the
    /// noisier the machine, the lower the penalty for steps that get slower.
    /// </summary>
    public double CostDiscountFor(Tolerance tolerance) =>
        StepCosts?[0] < 1
            ? Cost * (1 - Math.Pow(tolerance.Drift / (tolerance.Drift + tolerance.Noise), 2))
            : 0;

    public static IEnumerable<Disturbance> DriftsIn(Observations data)
    {
        var range = Math.Log(data.Largest / data.Smallest);
        var spread = data.Tolerance.Drift * Math.Min(range, Math.Log(MaxDriftRange));
        return from stretch in Stretches
            where spread > 0
            let ahead = data.Sizes.Map(size =>
                Math.Clamp(
                    (stretch.To - Math.Log(size / data.Smallest) / range)
                        / (stretch.To - stretch.From),
                    0,
                    1
                )
            )
            from deviations in Generate.LinearRange(-3, 0.375, 3.75)
            let logFactor = spread * deviations * (deviations < 0 ? CheaperShare : 1)
            select new Disturbance(
                (-logFactor * ahead).PointwiseExp(),
                null,
                deviations * deviations
            );
    }

    public static IEnumerable<Disturbance> JumpsIn(Observations data) =>
        data.Tolerance.MaxJump == 0
            ? []
            : data.Sizes.Skip(1).Select(size => new Disturbance(null, size, CostOfJump));
}
