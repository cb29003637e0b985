using Judge.Core.Studies.Fitting;
using Judge.Core.Studies.Reports;

namespace Judge.Core.Studies.Counting;

/// <summary>The findings from counts in words, the same in the terminal and on pages.</summary>
internal static class CountWording
{
    public static string Headline(this LeadingGrowth growth, string parameter) =>
        (growth.IsLowerBound() ? "at least " : "") + growth.Model.Headline(parameter);

    /// <summary>Null where none is expected. The second part is null if the counts leave it open.</summary>
    public static (string Text, bool? IsMet)? Expectation(this LeadingGrowth growth, Study study)
    {
        if (study.ExpectedTime is not { } expected)
            return null;
        var name = expected.In(study.Parameters[0]);
        return growth.IsLowerBound() && growth.Model.Rank() <= expected.Rank()
                ? ($"the expected {name} is not ruled out", null)
            : growth.Model == expected ? ("as expected", true)
            : ($"expected {name}", false);
    }

    /// <summary>Why the leading growth can be trusted, or why it is only a lower bound.</summary>
    public static string? Reason(this Series series) =>
        series.Growth?.Evidence switch
        {
            null => null,
            GrowthEvidence.TimeConfirms => "Counted in steps. The time confirms it.",
            GrowthEvidence.TimeAllows => "Counted in steps. The times do not contradict it.",
            GrowthEvidence.TimeIsSteeper =>
                "Time grows faster than the steps. Work inside a library call counts as one step, "
                    + "so look for one that takes longer on larger data. Outgrowing a cache has a like effect.",
            GrowthEvidence.StepsAreLong =>
                "The steps are too few to explain the time. Most of it goes to library calls, "
                    + "each of which counts as one step.",
            _ => DescribeHiddenLog(series.Counts!),
        };

    /// <summary>Such as <c>Line 23 runs n³ times, 96% of all steps.</c></summary>
    public static string? DescribeHotLine(this CountedSeries counts, string parameter) =>
        counts.HotLine is { } line
            ? $"{counts.Place(line.File, line.Line)} {counts.DescribeRuns(line, parameter)}."
            : null;

    public static string DescribeRuns(this CountedSeries counts, CountedLine line, string parameter)
    {
        var times = counts.GrowthOf(line) is { } growth and not Growth.Constant
            ? growth.In(parameter)
            : Unit.Count.Format(counts.CountOf(line));
        return $"runs {(times == "1" ? "once" : $"{times} times")}, {counts.ShareOf(line):0%} of all steps";
    }

    public static string? DescribeStop(this CountedSeries counts, Study study) =>
        counts.Program is { HidesLines: false, Stopped: { } stop }
            ? $"{counts.Place(stop.File, stop.Line)} had taken {stop.Share:0%} of the steps when a run at "
                + $"{study.Describe(study.Instances[stop.Instance])} was stopped."
            : null;

    public static bool HasSeveralFiles(this CountedSeries counts) =>
        counts.Program.Source.Count > 1
        || counts.Program.Lines.DistinctBy(line => line.File).Count() > 1;

    private static string Place(this CountedSeries counts, string file, int line) =>
        counts.HasSeveralFiles() ? $"Line {line} of {file}" : $"Line {line}";

    private static string DescribeHiddenLog(CountedSeries counts)
    {
        var line = LeadingGrowth.FindHiddenLog(counts)!;
        var user = counts.Program.HidesLines
            ? "It uses a library's sort or ordered collection"
            : $"{counts.Place(line.File, line.Line)} uses {line.Use!.Name}";
        return $"{user}. Work inside a library call counts as one step, and this usually adds a logarithmic factor.";
    }
}
