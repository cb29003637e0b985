using System.Text.RegularExpressions;

namespace Judge.Core.Rosters;

/// <param name="Number">As a spreadsheet shows it.</param>
/// <param name="RunOn">The places of cells that seem to hold further rows, as after a quote that is not closed.</param>
internal sealed record TableRow(int Number, IReadOnlyList<string> Cells, IReadOnlyList<int> RunOn);

/// <summary>The rows of a sheet or a text file that are not empty, with tidied cells.</summary>
internal sealed partial record Table(string Name, bool IsText, IReadOnlyList<TableRow> Rows)
{
    private const int MaxRows = 4 * RosterReader.MostStudents;

    /// <summary>Without empty cells at the ends of rows.</summary>
    public int Width =>
        Rows.Select(row => row.Cells.Index().Last(cell => cell.Item != "").Index + 1)
            .DefaultIfEmpty()
            .Max();

    public static Table Of(string name, bool isText, IEnumerable<string[]> rows)
    {
        var filled = rows.Index()
            .Where(row => !Array.TrueForAll(row.Item, string.IsNullOrWhiteSpace))
            .Select(row => new TableRow(
                row.Index + 1,
                [.. row.Item.Select(Tidy)],
                [
                    .. Enumerable
                        .Range(0, row.Item.Length)
                        .Where(place => isText && RunsOn(row.Item[place])),
                ]
            ))
            .Where(row => row.Cells.Any(cell => cell != ""))
            .Take(MaxRows + 1)
            .ToList();
        return filled.Count <= MaxRows
            ? new Table(name, isText, filled)
            : throw new RefusedException(
                $"The file has more than {MaxRows:N0} rows. "
                    + $"Save only the class list, with up to {RosterReader.MostStudents:N0} students."
            );
    }

    private static bool RunsOn(string cell) =>
        cell.Trim().Split('\n').Skip(1).Any(line => line.Any(SeparatedText.Separators.Contains));

    private static string Tidy(string cell) =>
        ForcedText()
            .Replace(Spaces().Replace(Invisible().Replace(cell, ""), " ").Trim(), "${text}");

    [GeneratedRegex(@"[\s\p{Cc}]+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"[\u200B\uFEFF\u00AD]")]
    private static partial Regex Invisible();

    // ="007" and '007 are how exports protect leading zeros.
    [GeneratedRegex("""\A(?:="(?<text>[^"]*)"|'(?<text>\d+))\z""")]
    private static partial Regex ForcedText();
}
