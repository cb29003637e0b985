using Judge.Core.Studies;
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
        var table = Terminal.NewTable([
            "Instance",
            "Runs",
            "Mean ms",
            "± 95%",
            "Median",
            "CV",
            "MiB",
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
        WriteFit("Time", series.Time, study.ExpectedTime, Unit.Milliseconds);
        WriteFit("Memory", series.Memory, study.ExpectedMemory, Unit.Kibibytes);
        foreach (var name in series.CounterNames)
            WriteFit($"#{name}", series.FitOfCounter(name), null, Unit.Count);
        if (study.Shape != StudyShape.Growth)
            WriteLine("Solved", $"{series.Points.Count} of {study.Instances.Count} instances.");
        if (report.Comparison(series) is { } comparison)
            WriteLine("Speed", $"{comparison}.");
    }
}
