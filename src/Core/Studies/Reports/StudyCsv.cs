using CsvHelper;

namespace Judge.Core.Studies.Reports;

/// <summary>A report as a table for spreadsheets and scripts. Every row names the toolchain and the machine.</summary>
public static class StudyCsv
{
    /// <summary>They come last, so that the other columns keep their places.</summary>
    private static readonly string[] CountHeadings = ["steps", "heap_bytes"];

    /// <summary>A row for each program and instance.</summary>
    public static string OfPoints(StudyReport report) =>
        Write(
            report,
            ["runs", "cpu_ms", "median_ms", "margin_95_ms", "cv", "noisy", "memory_kib"],
            point =>
                [
                    (
                        [
                            point.Runs.Count,
                            Math.Round(point.Time.Mean, 3),
                            Math.Round(point.Time.Median, 3),
                            point.Time.Margin is { } margin ? Math.Round(margin, 3) : null,
                            Math.Round(point.Time.Cv, 5),
                            point.Time.IsNoisy,
                            Math.Round(point.Memory.Mean),
                        ],
                        point.Counters.ToDictionary(
                            counter => counter.Key,
                            counter => counter.Value.Mean
                        )
                    ),
                ]
        );

    /// <summary>A row for each run.</summary>
    public static string OfSamples(StudyReport report) =>
        Write(report, ["run", "cpu_ms", "wall_ms", "memory_kib", "set_aside"], point =>
            point
                .Runs.Concat(point.SetAside)
                .Select(
                    (run, index) =>
                        (
                            new object?[]
                            {
                                index + 1,
                                run.CpuMs,
                                run.WallMs,
                                run.MemoryKiB,
                                run.IsSetAside,
                            },
                            run.Counters
                        )
                )
        );

    private static string Write(
        StudyReport report,
        string[] headings,
        Func<
            Point,
            IEnumerable<(object?[] Cells, IReadOnlyDictionary<string, double> Counters)>
        > rowsOf
    )
    {
        var study = report.Study;
        var hasCounts = report.Series.Any(series => series.Counts?.Instances.Count > 0);
        using var text = new StringWriter();
        using var csv = CsvWriter.Create(
            text,
            new CsvWriterOptions { Injection = CsvInjection.Escape }
        );
        void WriteRow(params IEnumerable<object?> cells)
        {
            foreach (var cell in cells)
                csv.WriteField(cell);
            csv.EndRecord();
        }

        WriteRow([
            "program",
            "family",
            .. study.Parameters,
            .. study.Properties,
            "verdict",
            .. headings,
            .. report.CounterNames.Select(name => $"#{name}"),
            "start_up_ms",
            "start_up_kib",
            "toolchain",
            "machine",
            .. hasCounts ? CountHeadings : [],
        ]);
        foreach (var series in report.Series)
        {
            void WriteResult(
                int? index,
                string verdict,
                object?[] cells,
                IReadOnlyDictionary<string, double>? counters
            )
            {
                var instance = index is { } known ? study.Instances[known] : null;
                var counted = index is null ? null : series.Counts?.RunAt(index.Value);
                WriteRow([
                    series.Name,
                    instance?.Family,
                    .. study.Parameters.Select((_, i) => instance?.Values[i]),
                    .. study.Properties.Select(name =>
                        Find(
                            index is null ? null : report.Measurement.Properties[index.Value],
                            name
                        )
                    ),
                    verdict,
                    .. cells,
                    .. report.CounterNames.Select(name => Find(counters, name)),
                    Math.Round(series.StartUpMs, 3),
                    Math.Round(series.StartUpKiB),
                    series.Program.Toolchain,
                    report.Measurement.Machine,
                    .. hasCounts ? new[] { counted?.Steps, counted?.HeapBytes } : [],
                ]);
            }

            foreach (var point in series.Points)
            foreach (var (cells, counters) in rowsOf(point))
                WriteResult(point.Index, "AC", cells, counters);
            foreach (var failure in series.Program.Failures)
                WriteResult(
                    failure.Instance,
                    $"{failure.Verdict}",
                    new object?[headings.Length],
                    null
                );
        }
        csv.Flush();
        return text.ToString();
    }

    private static double? Find(IReadOnlyDictionary<string, double>? values, string name) =>
        values is not null && values.TryGetValue(name, out var value) ? value : null;
}
