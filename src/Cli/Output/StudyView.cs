using Judge.Core.Studies;
using Judge.Core.Studies.Counting;
using Judge.Core.Studies.Fitting;
using Judge.Core.Studies.Reports;
using Spectre.Console;

namespace Judge.Cli.Output;

/// <summary>A study's report, for people.</summary>
internal static class StudyView
{
    public static void Write(StudyReport report)
    {
        Terminal.WriteLabelled(
            $"[bold]{Terminal.Escaped(report.Study.Title)}[/]",
            $"on {report.Measurement.Machine}"
        );
        foreach (var series in report.Series)
        {
            Console.WriteLine();
            Terminal.WriteLabelled(
                $"[bold]{Terminal.Escaped(series.Name)}[/]",
                $"({series.Program.Toolchain})"
            );
            if (series.Points.Count > 0)
            {
                WritePoints(report.Study, series);
                WriteFindings(report, series);
            }
            if (series.Counts is { } counts)
                WriteLines(report.Study, counts);
            foreach (var failure in series.Program.Failures)
                Terminal.WriteLabelled(
                    Terminal.Coloured(failure.Verdict, $"{failure.Verdict, -9}"),
                    $"{report.Study.Describe(failure)} {failure.Message}".TrimEnd()
                );
        }
        if (report.NoiseWarning() is { } warning)
        {
            Console.WriteLine();
            Terminal.WriteLabelled("[yellow]Noise    [/]", warning);
        }
    }

    private static void WritePoints(Study study, Series series)
    {
        var isCounted = series.Counts?.Instances.Count > 0;
        var table = Terminal.NewTable([
            "Instance",
            "Runs",
            "Mean ms",
            "± 95%",
            "Median",
            "CV",
            "MiB",
            .. isCounted ? ["Steps", "Heap"] : Array.Empty<string>(),
            .. series.CounterNames,
        ]);
        foreach (var column in table.Columns.Skip(1))
            column.RightAligned();
        foreach (var point in series.Points.OrderBy(point => point.Index))
            table.AddRow([
                Terminal.Escaped(study.Describe(point.Instance)),
                $"{point.Runs.Count}",
                $"{point.Time.Mean:0.00}",
                $"{point.Time.Margin:0.00}",
                $"{point.Time.Median:0.00}",
                point.Runs.Count == 1 ? ""
                : point.Time.IsNoisy ? $"[yellow]noisy {point.Time.Cv:0.0%}[/]"
                : $"{point.Time.Cv:0.0%}",
                $"{point.Memory.Mean / 1024:0.0}",
                .. isCounted ? CellsOf(series.Counts!.RunAt(point.Index)) : [],
                .. series.CounterNames.Select(name =>
                    point.Counters.TryGetValue(name, out var counter)
                        ? Unit.Count.Format(counter.Mean)
                        : ""
                ),
            ]);
        Terminal.Out.Write(table);
    }

    private static void WriteFindings(StudyReport report, Series series)
    {
        var (study, parameter) = (report.Study, report.Study.Parameters[0]);
        void WriteLine(string label, params string?[] sentences) =>
            Terminal.WriteLabelled(
                Terminal.Escaped($"{label, -9}"),
                string.Join(' ', sentences.OfType<string>())
            );
        void WriteFit(string label, Fit? fit, Growth? expected, Unit unit)
        {
            if (fit is null)
                return;
            WriteLine(
                label,
                $"{fit.Headline(parameter)}{(expected is { } model ? $" ({fit.Expectation(model, parameter)})" : "")}.",
                fit.Caveat(parameter)
            );
            if (fit.Formula(parameter, unit) is { } formula)
                WriteLine("", $"{formula}, R² = {fit.R2:0.0000}");
        }

        WriteLine(
            "Start-up",
            $"{Unit.Milliseconds.Format(series.StartUpMs)} and {Unit.Kibibytes.Format(series.StartUpKiB)}, "
                + "in the table but not in formulas or ratios."
        );
        if (series.Growth is { } growth)
            WriteLine(
                "Growth",
                $"{growth.Headline(parameter)}{(growth.Expectation(study) is var (text, _) ? $" ({text})" : "")}.",
                series.Reason()
            );
        if (series.ShowsStepsApart)
            WriteFit("Steps", series.Counts?.Steps, null, Unit.Count);
        else
            WriteLine("", $"{series.Counts!.Steps!.Formula(parameter, Unit.Count)} steps");
        WriteFit(
            "Time",
            series.Time,
            series.Growth is null ? study.ExpectedTime : null,
            Unit.Milliseconds
        );
        WriteFit(
            "Heap",
            series.Counts?.Heap,
            series.ShowsResidentMemory ? null : study.ExpectedMemory,
            Unit.Bytes
        );
        if (series.ShowsResidentMemory)
            WriteFit("Memory", series.Memory, study.ExpectedMemory, Unit.Kibibytes);
        foreach (var name in series.CounterNames)
            WriteFit($"#{name}", series.FitOfCounter(name), null, Unit.Count);
        if (study.Shape != StudyShape.Growth)
            WriteLine("Solved", $"{series.Points.Count} of {study.Instances.Count} instances.");
        if (report.Comparison(series) is { } comparison)
            WriteLine("Speed", $"{comparison}.");
    }

    private static string[] CellsOf(CountedRun? run) =>
        [$"{run?.Steps:N0}", run?.HeapBytes is { } bytes ? Unit.Bytes.Format(bytes) : ""];

    private static void WriteLines(Study study, CountedSeries counts)
    {
        var parameter = study.Parameters[0];
        string?[] sentences =
        [
            counts.DescribeHotLine(parameter),
            counts.DescribeStop(study),
            counts.Program.Shortfall,
        ];
        if (string.Join(' ', sentences.OfType<string>()) is { Length: > 0 } text)
            Terminal.WriteLabelled("Lines    ", text);
        foreach (var line in SourceListing.Busiest(counts))
        {
            if (line.StartsBlock)
                Console.WriteLine(
                    counts.HasSeveralFiles() ? Terminal.Printable($"\n          {line.File}") : ""
                );
            var (share, growth) = line.Counted is { } counted
                ? ($"{counts.ShareOf(counted):0%}", counts.GrowthOf(counted)?.In(parameter))
                : ("", "");
            Console.WriteLine(
                Terminal.Printable($"{share, 13} {growth, -9} {line.Number, 4}  {line.Text}")
            );
        }
    }
}
