using System.Text.Json.Nodes;
using Judge.Core.Studies.Counting;
using Judge.Core.Studies.Fitting;

namespace Judge.Core.Studies.Reports;

/// <summary>
/// A report as <c>judge study --json</c> prints it and the charts read it. Scripts rely on these names.
/// </summary>
public static class StudyJson
{
    public static JsonObject Of(StudyReport report)
    {
        var study = report.Study;
        return new JsonObject
        {
            ["problem"] = report.Problem,
            ["study"] = study.Name,
            ["title"] = study.Title,
            ["shape"] = $"{study.Shape}".ToLowerInvariant(),
            ["parameters"] = ArrayOf(study.Parameters, name => name),
            ["labels"] = ObjectOf(study.Labels.Keys, name => study.Labels[name]),
            ["timeLimitMs"] = study.TimeLimit.TotalMilliseconds,
            ["machine"] = report.Measurement.Machine,
            ["startedAt"] = report.Measurement.StartedAt,
            ["baseline"] = report.Baseline?.Name,
            ["instances"] = ArrayOf(Enumerable.Range(0, study.Instances.Count), index =>
                Place(report, index)
            ),
            ["series"] = ArrayOf(report.Series, series => Of(report, series)),
        };
    }

    private static JsonObject Of(StudyReport report, Series series)
    {
        var (study, parameter) = (report.Study, report.Study.Parameters[0]);
        return new JsonObject
        {
            ["file"] = series.Name,
            ["language"] = series.Program.Language,
            ["toolchain"] = series.Program.Toolchain,
            ["startUp"] = new JsonObject
            {
                ["cpuMs"] = Round(series.StartUpMs),
                ["memoryKiB"] = Math.Round(series.StartUpKiB),
            },
            ["noise"] = Math.Round(series.Noise, 5),
            ["timeRatio"] = report.TimeRatioOf(series),
            ["growth"] = series.Growth is { } growth
                ? new JsonObject
                {
                    ["model"] = growth.Model.Id(),
                    ["isLowerBound"] = growth.IsLowerBound(),
                    ["reason"] = series.Reason(),
                }
                : null,
            ["steps"] = series.Counts?.Steps is { } steps
                ? Of(steps, study.ExpectedTime, parameter, Unit.Count)
                : null,
            ["heap"] = series.Counts?.Heap is { } heap
                ? Of(heap, study.ExpectedMemory, parameter, Unit.Bytes)
                : null,
            ["lines"] = series.Counts is { Lines.Count: > 0 } counts
                ? ArrayOf(counts.Lines, line => Of(line, counts, series.Points))
                : null,
            ["notCounted"] = series.Counts?.Program.Shortfall,
            ["time"] = Of(series.Time, study.ExpectedTime, parameter, Unit.Milliseconds),
            ["memory"] = Of(series.Memory, study.ExpectedMemory, parameter, Unit.Kibibytes),
            ["counters"] = ObjectOf(series.CounterNames, name =>
                Of(series.FitOfCounter(name), null, parameter, Unit.Count)
            ),
            ["failures"] = ArrayOf(series.Program.Failures, failure => new JsonObject
            {
                ["instance"] = failure.Instance,
                ["size"] = failure.Instance is { } index ? study.Instances[index].Size : null,
                ["verdict"] = $"{failure.Verdict}",
                ["message"] = $"{study.Describe(failure)} {failure.Message}".TrimEnd(),
            }),
            ["points"] = ArrayOf(series.Points, point =>
                Of(point, series.Counts?.RunAt(point.Index))
            ),
        };
    }

    private static JsonObject Place(StudyReport report, int index)
    {
        var (instance, properties) = (
            report.Study.Instances[index],
            report.Measurement.Properties[index]
        );
        return new JsonObject
        {
            ["family"] = instance.Family,
            ["values"] = ArrayOf(instance.Values, value => value),
            ["properties"] = ObjectOf(properties.Keys, name => properties[name]),
            ["estimateKiB"] = instance.EstimatedBytes / 1024,
        };
    }

    private static JsonObject Of(
        CountedLine line,
        CountedSeries counts,
        IReadOnlyList<Point> points
    ) =>
        new()
        {
            ["file"] = line.File,
            ["line"] = line.Line,
            ["counts"] = ArrayOf(points, point =>
                counts.RunAt(point.Index) is null ? null : line.Counts[point.Index]
            ),
            ["share"] = Math.Round(counts.ShareOf(line), 5),
            ["model"] = counts.GrowthOf(line)?.Id(),
        };

    private static JsonObject Of(Point point, CountedRun? counted) =>
        new()
        {
            ["instance"] = point.Index,
            ["size"] = point.Instance.Size,
            ["runs"] = point.Runs.Count,
            ["cpuMs"] = Round(point.Time.Mean),
            ["medianMs"] = Round(point.Time.Median),
            ["marginMs"] = Round(point.Time.Margin),
            ["cv"] = Math.Round(point.Time.Cv, 5),
            ["noisy"] = point.Time.IsNoisy,
            ["memoryKiB"] = Math.Round(point.Memory.Mean),
            ["marginKiB"] = Round(point.Memory.Margin),
            ["steps"] = counted?.Steps,
            ["heapBytes"] = counted?.HeapBytes,
            ["counters"] = ObjectOf(point.Counters.Keys, name => point.Counters[name].Mean),
            ["samples"] = Of(point.Runs),
            ["setAside"] = Of(point.SetAside),
        };

    private static JsonObject Of(IReadOnlyList<MeasuredRun> runs) =>
        new()
        {
            ["cpuMs"] = ArrayOf(runs, run => run.CpuMs),
            ["wallMs"] = ArrayOf(runs, run => run.WallMs),
            ["memoryKiB"] = ArrayOf(runs, run => run.MemoryKiB),
        };

    /// <summary>Where nothing was fitted the fields are still there, and empty.</summary>
    private static JsonObject Of(Fit? fit, Growth? expected, string parameter, Unit unit) =>
        new()
        {
            ["model"] = fit?.Model?.Id(),
            ["terms"] = ArrayOf(fit?.Terms ?? [], term => term.Growth.Id()),
            ["coefficients"] = ArrayOf(fit?.Terms ?? [], term => term.Coefficient),
            ["base"] = fit?.Base,
            ["jump"] = fit?.Jump is { } jump
                ? new JsonObject { ["size"] = jump.Size, ["amount"] = jump.Amount }
                : null,
            ["r2"] = fit?.R2,
            ["plausible"] = ArrayOf(fit?.Plausible ?? [], model => model.Id()),
            ["conclusive"] = fit?.Certainty == Certainty.Clear,
            ["formula"] = fit?.Formula(parameter, unit),
            ["expected"] = expected?.Id(),
            ["expectedIsPlausible"] = expected is { } model ? fit?.Allows(model) : null,
        };

    private static double? Round(double? value) => value is { } known ? Math.Round(known, 3) : null;

    private static JsonArray ArrayOf<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) =>
        [.. items.Select(convert)];

    private static JsonObject ObjectOf(
        IEnumerable<string> names,
        Func<string, JsonNode?> valueOf
    ) => new(names.Select(name => KeyValuePair.Create(name, valueOf(name))));
}
