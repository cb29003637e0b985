using System.Text.Json.Serialization;
using Judge.Core.Results;
using Judge.Core.Studies.Counting;
using Judge.Core.Studies.Fitting;
using Judge.Core.Studies.Reports;

namespace Judge.Core.Studies.Runs;

/// <summary>What lists show of a run's first submission, so that they need not fit anything.</summary>
/// <param name="Solved">The number of instances with a measurement.</param>
/// <param name="TotalMs">The sum of their means, without start-up.</param>
/// <param name="Failure">The verdict that disqualifies the program, or else its first failure.</param>
public sealed record SeriesSummary(
    Fit? Time,
    Fit? Memory,
    int Solved,
    double TotalMs,
    Verdict? Failure
)
{
    [JsonInclude]
    internal LeadingGrowth? Growth { get; init; }

    /// <summary>Null unless its fit is conclusive and resident memory shows no more.</summary>
    [JsonInclude]
    internal Fit? Heap { get; init; }

    public static SeriesSummary Of(Series series) =>
        new(
            series.Time,
            series.Memory,
            series.Points.Count,
            Math.Max(0, series.Points.Sum(point => point.Time.Mean - series.StartUpMs)),
            series.Disqualification?.Verdict
                ?? series
                    .Program.Failures.Select(failure => (Verdict?)failure.Verdict)
                    .FirstOrDefault()
        )
        {
            Growth = series.Growth,
            Heap = series.ShowsResidentMemory ? null : series.Counts?.Heap,
        };

    /// <summary>The growth from the counts, or else that of the time.</summary>
    internal string? Headline(string parameter) =>
        Growth?.Headline(parameter) ?? Time?.Headline(parameter);
}
