using System.Text.Json.Serialization;
using Judge.Core.Results;
using Judge.Core.Studies.Counting;

namespace Judge.Core.Studies;

/// <summary>Every sample of a study. This is what is stored; all statistics are derived from it.</summary>
/// <param name="Properties">For each instance, the values of <see cref="Study.Properties"/>.</param>
public sealed record Measurement(
    string Machine,
    DateTimeOffset StartedAt,
    IReadOnlyList<IReadOnlyDictionary<string, double>> Properties,
    IReadOnlyList<MeasuredProgram> Programs
);

/// <param name="StartUp">Runs of a program in the same language that does nothing.</param>
/// <param name="Runs">
/// For each instance, its runs after the warm-up. Empty where the program failed or was not run.
/// </param>
public sealed record MeasuredProgram(
    string Name,
    string Language,
    string Toolchain,
    IReadOnlyList<MeasuredRun> StartUp,
    IReadOnlyList<IReadOnlyList<MeasuredRun>> Runs,
    IReadOnlyList<Failure> Failures
)
{
    /// <summary>Null if it never ran, and in studies from before steps were counted.</summary>
    [JsonInclude]
    internal CountedProgram? Counted { get; init; }
}

public sealed record MeasuredRun(
    double CpuMs,
    double WallMs,
    long MemoryKiB,
    IReadOnlyDictionary<string, double> Counters
)
{
    /// <summary>Something else took its core for a while, so it was repeated and is in no statistic.</summary>
    public bool IsSetAside { get; init; }
}

/// <param name="Instance">Its index in the study, or null if the program never ran.</param>
public sealed record Failure(int? Instance, Verdict Verdict, string? Message)
{
    /// <summary>Running out of time or memory, or crashing, does not affect the other measurements.</summary>
    public bool Disqualifies() => Verdict is Verdict.WA or Verdict.CE or Verdict.JE;
}
