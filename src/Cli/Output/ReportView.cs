using Judge.Core.Results;
using Spectre.Console;

namespace Judge.Cli.Output;

/// <summary>A verification report, for people: a table of solutions by groups, then what was found.</summary>
internal static class ReportView
{
    public static void Write(VerificationReport report)
    {
        var limit = report.TimeLimitSeconds is { } seconds
            ? $", time limit {seconds} s{(report.IsTimeLimitDerived ? " (not given by the package)" : "")}"
            : "";
        Terminal.WriteLabelled(
            $"[bold]{Terminal.Escaped(report.Problem)}:[/]",
            $"{report.TestCount} tests{limit}"
        );
        if (report.Solutions.Count > 0)
            Terminal.Out.Write(Tabulate(report.Solutions));
        foreach (var warning in report.Warnings)
            Terminal.WriteLabelled("[yellow]warning:[/]", warning);
        foreach (var error in report.Errors)
            Terminal.WriteLabelled("[red]error:[/]", error);
        if (report.NoCounterexamples is { } obstacle)
            Terminal.WriteLabelled(
                "[grey]note:[/]",
                $"Students get no counterexamples, because {obstacle}."
            );
        if (report.ReusedRuns > 0)
            Terminal.WriteLabelled(
                "[grey]note:[/]",
                $"{report.ReusedRuns} of {report.ReusedRuns + report.NewRuns} runs were reused from earlier. "
                    + "--fresh runs everything."
            );
        Terminal.WriteLabelled(
            report.Passed ? "[green]Passed:[/]" : "[red]Failed:[/]",
            $"{report.Problem}\n"
        );
    }

    private static Table Tabulate(IReadOnlyList<ExampleReport> solutions)
    {
        var groups = solutions
            .Select(solution => solution.Result?.Groups ?? [])
            .MaxBy(list => list.Count)!;
        var hasSubtasks = groups.Any(ResultView.IsSubtask);
        List<string> columns =
        [
            .. groups
                .Where(group =>
                    ResultView.IsSubtask(group)
                    || group.Name == "sample"
                    || (group.Name == "secret" && !hasSubtasks)
                )
                .Select(group => group.Name),
        ];
        var table = Terminal.NewTable([
            "Solution",
            "Language",
            .. columns.Select(name => name.Split('/')[^1]),
            "Result",
            "Slowest",
            "Counterexample",
            "Check",
        ]);
        foreach (var solution in solutions)
        {
            var result = solution.Result;
            table.AddRow([
                Terminal.Escaped(solution.Name),
                solution.Language ?? "",
                .. columns.Select(name =>
                    Cell(result?.Groups.FirstOrDefault(group => group.Name == name))
                ),
                result is null
                    ? ""
                    : Terminal.Coloured(result.Verdict)
                        + (groups.Any(group => group.MaxScore != 0) ? $" {result.Score}" : ""),
                result?.Tests.Count > 0
                    ? $"{result.Tests.Max(test => test.CpuMs) / 1000.0:0.00} s"
                    : "",
                solution.DescribeCounterexample(),
                result is null ? $"[grey]{Terminal.Escaped(solution.Remark)}[/]"
                : solution.IsAsExpected ? "[green]ok[/]"
                : "[red]unexpected[/]",
            ]);
        }
        return table;
    }

    private static string Cell(GroupResult? group) =>
        group?.Verdict is { } verdict
            ? Terminal.Coloured(verdict) + (verdict == Verdict.PA ? $" {group.Score:0.##}" : "")
            : "";
}
