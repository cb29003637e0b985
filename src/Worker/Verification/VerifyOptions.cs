using Judge.Core.Problems;

namespace Judge.Worker.Verification;

public sealed record VerifyOptions
{
    /// <summary>Generates the tests from this in place of the installation's secret.</summary>
    public string? Seed { get; init; }

    /// <summary>Runs every example on every test, however many time out.</summary>
    public bool RunsAllTests { get; init; }

    /// <summary>Runs everything again, and reuses no result of an earlier verification.</summary>
    internal bool IsFresh { get; init; }

    /// <summary>The problem with the tests and time limit that it has already been given for good, if any.</summary>
    internal Problem? Prepared { get; init; }

    internal bool SkipsCounterexamples { get; init; }
}
