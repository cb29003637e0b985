using System.CommandLine;
using System.Text.Json.Nodes;
using Judge.Cli.Output;
using Judge.Core.Courses;
using Judge.Core.Rosters;
using Spectre.Console;

namespace Judge.Cli.Site;

internal static class RosterCommand
{
    private static readonly Argument<string> List = new("FILE")
    {
        Description = "A class list as CSV or an Excel workbook.",
    };

    public static Command Create()
    {
        var check = new Command(
            "check",
            "Show how the site would read a class list. Nothing is imported."
        )
        {
            List,
            CommonOptions.Json,
        };
        check.SetAction(Check);
        return new Command("roster", "Work with class lists.") { check };
    }

    private static int Check(ParseResult parsed)
    {
        var roster = RosterReader.Read(ReadUpToLimit(parsed.GetRequiredValue(List)));
        if (parsed.GetValue(CommonOptions.Json))
            JsonOutput.Write(
                new JsonObject
                {
                    ["students"] = JsonOutput.ArrayOf(roster.Students, student => new JsonObject
                    {
                        ["username"] = student.Username,
                        ["name"] = student.Name,
                        ["email"] = student.Email,
                        ["studentNumber"] = student.StudentNumber,
                        ["group"] = student.Group,
                        ["role"] = $"{student.Role}".ToLowerInvariant(),
                    }),
                    ["ignoredColumns"] = JsonOutput.ArrayOf(roster.IgnoredColumns, heading =>
                        heading
                    ),
                    ["encoding"] = EncodingOf(roster),
                    ["problems"] = JsonOutput.ArrayOf(roster.Problems, problem => problem),
                }
            );
        else
            Show(roster);
        return roster.Problems.Count == 0 ? ExitCode.Success : ExitCode.Failure;
    }

    private static byte[] ReadUpToLimit(string path)
    {
        if (!File.Exists(path))
            throw new UsageException($"There is no file '{path}'. Check its name and folder.");
        using var file = File.OpenRead(path);
        var bytes = new byte[RosterReader.LargestFile + 1];
        return bytes[..file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)];
    }

    /// <summary>Null unless it had to be guessed.</summary>
    private static string? EncodingOf(Roster roster) =>
        roster.Layout?.CodePage is { } page ? NameEncoding.Choices[page] : null;

    private static void Show(Roster roster)
    {
        var table = Terminal.NewTable(
            "Username",
            "Name",
            "E-mail",
            "Student number",
            "Groups",
            "Role"
        );
        foreach (var student in roster.Students)
            table.AddRow([
                .. new[]
                {
                    student.Username,
                    student.Name,
                    student.Email,
                    student.StudentNumber,
                    student.Group,
                    student.Role.Title(),
                }.Select(Terminal.Escaped),
            ]);
        if (roster.Students.Count > 0)
            Terminal.Out.Write(table);
        if (roster.IgnoredColumns.Any())
            Terminal.WriteLabelled("[grey]ignored[/]", string.Join(", ", roster.IgnoredColumns));
        if (EncodingOf(roster) is { } encoding)
            Terminal.WriteLabelled(
                "[grey]encoding[/]",
                $"Read as {encoding}. The site's preview lets you choose another."
            );
        foreach (var problem in roster.Problems)
            Terminal.WriteLabelled("[red]problem[/]", problem);
        Console.WriteLine($"Students that would be imported: {roster.Students.Count}");
    }
}
