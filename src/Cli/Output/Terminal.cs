using Judge.Core.Results;
using Spectre.Console;

namespace Judge.Cli.Output;

/// <summary>Standard output for people.</summary>
internal static class Terminal
{
    private const int UnwrappedWidth = 10_000;

    public static IAnsiConsole Out => field ??= Create();

    /// <summary>Text from a program or package, without the control characters that could steer a terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(
            text.Select(character =>
                char.IsControl(character) && character is not ('\n' or '\t') ? '\uFFFD' : character
            )
        );

    public static string Escaped(string? text) => Markup.Escape(Printable(text ?? ""));

    public static string Coloured(Verdict verdict, string? text = null) =>
        $"[{ColourOf(verdict)}]{text ?? $"{verdict}"}[/]";

    private static string ColourOf(Verdict verdict) =>
        verdict switch
        {
            Verdict.AC => "green",
            Verdict.PA => "yellow",
            Verdict.JE => "magenta",
            _ => "red",
        };

    /// <summary>A coloured label, then text that is not wrapped, so that commands in it can be copied.</summary>
    public static void WriteLabelled(string labelMarkup, string text)
    {
        Out.Markup(labelMarkup);
        Console.WriteLine($" {Printable(text)}");
    }

    public static Table NewTable(params IEnumerable<string> headings) =>
        new Table().Border(TableBorder.Simple).AddColumns([.. headings.Select(Escaped)]);

    private static IAnsiConsole Create()
    {
        var console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Ansi = Console.IsOutputRedirected ? AnsiSupport.No : AnsiSupport.Detect,
                Enrichment = new() { UseDefaultEnrichers = false },
            }
        );
        if (Console.IsOutputRedirected)
            console.Profile.Width = UnwrappedWidth;
        return console;
    }
}
