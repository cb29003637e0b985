using System.Globalization;
using Judge.Core.Studies.Counting;

namespace Judge.Worker.Counting;

internal readonly record struct SourceLine(string File, int Number);

/// <summary>What one instrumented run has counted.</summary>
/// <param name="IsStopped">Whether its time was up before it ended.</param>
internal sealed record RunCounts(
    bool IsStopped,
    long? HeapBytes,
    IReadOnlyDictionary<SourceLine, long> Lines
)
{
    public const int MaxFileBytes = 4 << 20;

    /// <summary>Far more than a run can make, and small enough for sums not to overflow.</summary>
    public const long MaxCount = 1_000_000_000_000;

    public TimeSpan CpuTime { get; init; }

    public long Steps => Lines.Values.Sum();

    /// <summary>Of lines that ran equally often, it names the first.</summary>
    public StoppedRun AsStoppedRun(int instance)
    {
        var (line, count) = Lines.OrderBy(line => line.Key.Number).MaxBy(line => line.Value);
        return new StoppedRun(instance, Steps, line.File, line.Number, (double)count / Steps);
    }

    /// <summary>
    /// Reads <c>finished HEAP</c> or <c>stopped HEAP</c>, and then <c>COUNT LINE FILE</c> for each counter. A line
    /// runs as often as its busiest counter. The program could have written anything, so the rest is passed over.
    /// </summary>
    public static RunCounts? Parse(string text)
    {
        var rows = text.Split('\n');
        if (rows[0].Split(' ') is not [("finished" or "stopped") and var ending, var heap])
            return null;
        var lines = new Dictionary<SourceLine, long>();
        foreach (var row in rows.Skip(1))
        {
            if (
                row.Split(' ', 3) is [var first, var second, var file]
                && Number(first) is { } count and > 0
                && Number(second) is { } number and > 0 and <= int.MaxValue
            )
            {
                var line = new SourceLine(file, (int)number);
                lines[line] = Math.Max(count, lines.GetValueOrDefault(line));
            }
        }
        return new RunCounts(ending == "stopped", Number(heap), lines);
    }

    private static long? Number(string text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
        && number <= MaxCount
            ? number
            : null;
}
