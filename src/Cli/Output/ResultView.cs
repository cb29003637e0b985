using Judge.Core.Results;
using Spectre.Console;

namespace Judge.Cli.Output;

/// <summary>A graded program, for people.</summary>
internal static class ResultView
{
    public static void WriteTest(TestResult test, int nameWidth)
    {
        var remarks = string.Join(
            ' ',
            new[] { test.Message, test.Verdict == Verdict.JE ? null : test.CheckerMessage }
                .OfType<string>()
                .Distinct()
        );
        var usage = $"{test.CpuMs, 6} ms {test.MemoryKiB / 1024.0, 7:0.0} MiB";
        Terminal.WriteLabelled(
            Terminal.Coloured(test.Verdict, $"{test.Verdict, -3}"),
            $"{test.Name.PadRight(nameWidth)} {usage}  {(test.Verdict == Verdict.AC ? "" : remarks)}".TrimEnd()
        );
        if (test is { Verdict: Verdict.RTE, Errors.Length: > 0 })
            Console.WriteLine(
                Terminal.Printable("    " + test.Errors.Trim().Replace("\n", "\n    "))
            );
    }

    public static void WriteSummary(GradeResult result)
    {
        var subtasks = result.Groups.Where(IsSubtask).ToList();
        if (subtasks.Any(group => group.MaxScore != 0))
        {
            var table = Terminal.NewTable("Subtask", "Verdict", "Points");
            foreach (var group in subtasks)
                table.AddRow(
                    Terminal.Escaped(group.Name),
                    group.Verdict is { } verdict ? Terminal.Coloured(verdict) : "not run",
                    $"{group.Score}{(group.MaxScore is { } max ? $" / {max}" : "")}"
                );
            Terminal.Out.Write(table);
        }
        else if (result.Tests.Count > 0)
        {
            Console.WriteLine();
        }
        Terminal.WriteLabelled(
            Terminal.Coloured(result.Verdict, $"{result.Verdict} ({result.Verdict.Title()})"),
            (result.Verdict == Verdict.CE ? "\n" : "") + (result.TutorLog ?? result.Message)
        );
    }

    public static void WriteExplanation(Explanation explanation)
    {
        foreach (var note in explanation.Notes)
            Terminal.WriteLabelled("[yellow]note:[/]", $"{note}");
        if (explanation.Counterexample is not { } example)
            return;
        Console.WriteLine();
        Terminal.WriteLabelled(
            Terminal.Coloured(example.Verdict, example.Verdict.Title()),
            $"on this small input. {example.Message}".TrimEnd()
        );
        foreach (
            var (title, text) in new[]
            {
                ("Input", example.Input),
                ("Expected", example.Expected),
                ("Output", example.Output),
                ("Standard error", example.Errors),
            }
        )
        {
            if (text is not (null or ""))
                Console.WriteLine(
                    Terminal.Printable($"{title}:\n    {text.TrimEnd().Replace("\n", "\n    ")}")
                );
        }
    }

    public static bool IsSubtask(GroupResult group) => group.Name.Split('/') is ["secret", _];
}
