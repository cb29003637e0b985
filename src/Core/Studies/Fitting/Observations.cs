using MathNet.Numerics.LinearAlgebra;

namespace Judge.Core.Studies.Fitting;

/// <param name="Value">The mean, with the start-up cost still in it.</param>
/// <param name="Error">The mean's standard error.</param>
public sealed record Observation(double Size, double Value, double Error);

/// <summary>The points of one sweep, and how far a curve may be from each.</summary>
internal sealed class Observations
{
    /// <param name="favoursLarge">
    /// False to choose the model: each point may then be off by a share of its own value. True to find
    /// the formula, which matters most at large sizes: small points may then be off by more.
    /// </param>
    public Observations(
        IReadOnlyList<Observation> points,
        double startUp,
        Tolerance tolerance,
        bool favoursLarge
    )
    {
        (StartUp, Tolerance) = (startUp, tolerance);
        Sizes = CreateVector.DenseOfEnumerable(points.Select(point => point.Size));
        Values = CreateVector.DenseOfEnumerable(points.Select(point => point.Value - startUp));
        var variances = CreateVector.Dense(points.Count, i =>
            Math.Pow(points[i].Error, 2)
            + Math.Pow(tolerance.Resolution, 2)
            + Math.Pow(tolerance.Scatter, 2)
                * Math.Abs(Values[i] * (favoursLarge ? Values.AbsoluteMaximum() : Values[i]))
            + Math.Pow(tolerance.StartUpScatter * startUp, 2)
        );
        Weights = variances.PointwisePower(-0.5);
    }

    public double StartUp { get; }

    public Tolerance Tolerance { get; }

    /// <summary>Rising.</summary>
    public Vector<double> Sizes { get; }

    /// <summary>Without the start-up cost.</summary>
    public Vector<double> Values { get; }

    /// <summary>Turns each residual into standard deviations.</summary>
    public Vector<double> Weights { get; }

    public double Smallest => Sizes[0];

    public double Largest => Sizes[Sizes.Count - 1];
}
