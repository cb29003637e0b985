using System.Text.Json.Serialization;

namespace Judge.Core.Results;

/// <summary>What verifying a package found. For tutors only.</summary>
public sealed record VerificationReport(string Problem)
{
    public bool Passed => Errors.Count == 0;

    public int TestCount { get; init; }

    public decimal? TimeLimitSeconds { get; init; }

    /// <summary>Whether the limit was measured on this machine, for want of one in the package.</summary>
    public bool IsTimeLimitDerived { get; init; }

    /// <summary>How often a program of the package was run on a test.</summary>
    [JsonInclude]
    internal int NewRuns { get; init; }

    /// <summary>How many results were taken from earlier runs instead.</summary>
    [JsonInclude]
    internal int ReusedRuns { get; init; }

    /// <summary>Why students get no counterexamples here, if they do not.</summary>
    [JsonInclude]
    internal string? NoCounterexamples { get; init; }

    public IReadOnlyList<string> Errors { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<ExampleReport> Solutions { get; init; } = [];
}

/// <summary>How one example solution did.</summary>
/// <param name="Name">Its path below <c>submissions/</c>.</param>
/// <param name="Result">Null if it was skipped.</param>
/// <param name="Remark">Why it was skipped, or how it misses what is expected of it.</param>
public sealed record ExampleReport(
    string Name,
    string? Language,
    GradeResult? Result,
    bool IsAsExpected,
    string? Remark
)
{
    /// <summary>Whether a counterexample was looked for.</summary>
    [JsonInclude]
    internal bool WasSearched { get; init; }

    [JsonInclude]
    internal Counterexample? Counterexample { get; init; }

    internal string DescribeCounterexample() =>
        Counterexample is { } example ? $"{example.Input.Length} bytes"
        : WasSearched ? "none found"
        : "";
}
