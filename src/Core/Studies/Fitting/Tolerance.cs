namespace Judge.Core.Studies.Fitting;

/// <summary>How far a faultless measurement of some quantity strays from its textbook curve.</summary>
/// <param name="Resolution">Differences below this mean nothing.</param>
/// <param name="Scatter">From size to size, as a share of the value: inputs differ, arrays double.</param>
public sealed record Tolerance(double Resolution, double Scatter)
{
    public static Tolerance Milliseconds { get; } =
        new(0.2, 0.04)
        {
            StartUpScatter = 0.015,
            StartUpSlack = 1.5,
            Drift = 0.15,
        };

    public static Tolerance Kibibytes { get; } =
        new(96, 0.03)
        {
            StartUpScatter = 0.005,
            StartUpSlack = 1536,
            MaxJump = 0.2,
        };

    public static Tolerance Count { get; } = new(0.5, 0.03);

    /// <summary>The scatter that the start-up cost adds, as a share of that cost.</summary>
    internal double StartUpScatter { get; init; }

    /// <summary>How much less than the echo program's start-up a program may cost, say without iostream.</summary>
    internal double StartUpSlack { get; init; }

    /// <summary>The standard deviation of the exponent that caches add; see <see cref="Disturbance"/>.</summary>
    internal double Drift { get; init; }

    /// <summary>By how much the runs of a point vary, as a share of their mean.</summary>
    internal double Noise { get; init; }

    /// <summary>The most that the runtime may take at once, as a share of its start-up cost.</summary>
    internal double MaxJump { get; init; }
}
