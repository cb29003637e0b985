namespace Judge.Core.Studies.Reports;

/// <summary>A measurement with all that follows from it: statistics, fits and ratios.</summary>
public sealed class StudyReport
{
    /// <summary>Less than this for each instance is start-up noise, which has no meaningful ratio.</summary>
    private const double MinComparableMs = 0.5;

    public StudyReport(string problem, Study study, Measurement measurement)
    {
        (Problem, Study, Measurement) = (problem, study, measurement);
        Series =
        [
            .. measurement.Programs.Select(program => new Series(study, measurement, program)),
        ];
        var measured = Series.Where(series => series.Points.Count > 0).ToList();
        Baseline =
            measured.Count < 2
                ? null
                : measured.Find(series => series.Name == Study.ReferenceName) ?? measured[0];
    }

    public string Problem { get; }

    public Study Study { get; }

    public Measurement Measurement { get; }

    /// <summary>In the order in which the programs were given.</summary>
    public IReadOnlyList<Series> Series { get; }

    /// <summary>What the others are compared with: the reference if it took part, or else the first.</summary>
    public Series? Baseline { get; }

    public IReadOnlyList<string> CounterNames =>
        field ??= [.. Series.SelectMany(series => series.CounterNames).Distinct()];

    /// <summary>Its time over the baseline's, without start-up, summed over the instances that both solved.</summary>
    public double? TimeRatioOf(Series series)
    {
        if (Baseline is null)
            return null;
        var pairs = series
            .Points.Join(
                Baseline.Points,
                point => point.Index,
                point => point.Index,
                (own, other) =>
                    (
                        Own: own.Time.Mean - series.StartUpMs,
                        Other: other.Time.Mean - Baseline.StartUpMs
                    )
            )
            .ToList();
        var (own, other) = (pairs.Sum(pair => pair.Own), pairs.Sum(pair => pair.Other));
        return Math.Min(own, other) > MinComparableMs * pairs.Count ? own / other : null;
    }
}
