using System.Text.Json.Serialization;
using Judge.Core.Packages;
using Judge.Core.Sources;

namespace Judge.Core.Studies.Counting;

/// <summary>What the instrumented runs of one program have counted. It is stored with the timed runs.</summary>
/// <param name="Runs">For each instance. Null where nothing was counted.</param>
/// <param name="Lines">Those of its own lines that ran, by file and number.</param>
internal sealed record CountedProgram(
    IReadOnlyList<CountedRun?> Runs,
    IReadOnlyList<CountedLine> Lines
)
{
    /// <summary>Why nothing was counted, or only the smaller instances, as a sentence.</summary>
    public string? Shortfall { get; init; }

    /// <summary>Where it was busy on the first instance on which it timed out.</summary>
    public StoppedRun? Stopped { get; init; }

    /// <summary>Not stored, so that no copy of a submission outlives it.</summary>
    [JsonIgnore]
    public IReadOnlyList<SourceFile> Source { get; init; } = [];

    /// <summary>Set where the reader may not see the program, so that no report names a line of it.</summary>
    [JsonIgnore]
    public bool HidesLines { get; init; }

    public static IReadOnlyList<SourceFile> ReadSource(ProgramSource program) =>
        [
            .. program.Files.Select(file => new SourceFile(
                file.Key,
                file.Value.Excerpt(PackageLimits.TextBytes)
            )),
        ];
}

/// <param name="Steps">The sum of all lines' counts.</param>
/// <param name="HeapBytes">The most that was live at once. Null where the runtime cannot tell.</param>
internal sealed record CountedRun(long Steps, long? HeapBytes);

/// <param name="Counts">For each instance, how often it ran.</param>
internal sealed record CountedLine(string File, int Line, IReadOnlyList<long> Counts)
{
    public LibraryUse? Use { get; init; }

    public bool IsLoop { get; init; }
}

/// <summary>A library's sort or ordered collection, whose factor of log n is too small for times to show.</summary>
/// <param name="Name">As the source writes it.</param>
internal sealed record LibraryUse(string Name, bool IsSort);

/// <param name="Line">The one that had run most often.</param>
/// <param name="Share">That line's part of the steps.</param>
internal sealed record StoppedRun(int Instance, long Steps, string File, int Line, double Share);
