using System.Text.RegularExpressions;
using Markdig.Extensions.Tables;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;

namespace Judge.Core.Statements.Markup;

/// <summary>
/// Turns paragraphs into pipe tables. Markdig's own parser pads each row to the widest one, which
/// makes the output quadratic. Here a row has the cells that were written, no more and no fewer.
/// </summary>
internal static partial class MarkdownTables
{
    public static void Convert(BlockProcessor processor, Block block)
    {
        if (block is not ParagraphBlock { Parent: { } parent, Lines.Count: > 1 } paragraph)
            return;
        var lines = paragraph
            .Lines.Lines[..paragraph.Lines.Count]
            .Select(line => line.Slice.ToString())
            .ToList();
        var divider = lines.FindIndex(1, line => line.Contains('|') && Divider().IsMatch(line));
        if (divider < 0 || !lines[divider - 1].Contains('|'))
            return;
        var end = lines.FindLastIndex(line => line.Contains('|')) + 1;

        var table = new Table();
        table.ColumnDefinitions.AddRange(SplitRow(lines[divider]).Select(ReadColumn));
        table.Add(ReadRow(lines[divider - 1], isHeader: true));
        foreach (var line in lines[(divider + 1)..end])
            table.Add(ReadRow(line, isHeader: false));

        var index = parent.Count - 1;
        while (parent[index] != paragraph)
            index--;
        parent.RemoveAt(index);
        if (divider > 1)
            parent.Insert(index++, ParagraphOf(string.Join('\n', lines[..(divider - 1)])));
        parent.Insert(index++, table);
        if (end < lines.Count)
            parent.Insert(index, ParagraphOf(string.Join('\n', lines[end..])));
    }

    private static TableColumnDefinition ReadColumn(string divider) =>
        new()
        {
            Alignment = divider switch
            {
                [':', .., ':'] => TableColumnAlign.Center,
                [.., ':'] => TableColumnAlign.Right,
                _ => null,
            },
        };

    private static TableRow ReadRow(string line, bool isHeader)
    {
        var row = new TableRow { IsHeader = isHeader };
        foreach (var cell in SplitRow(line))
            row.Add(new TableCell { ParagraphOf(cell) });
        return row;
    }

    private static ParagraphBlock ParagraphOf(string text) =>
        new() { Lines = new StringLineGroup(text) };

    /// <summary>Cuts at the bars that stand outside formulas and code.</summary>
    private static List<string> SplitRow(string line)
    {
        var row = line.AsSpan().Trim();
        var cells = new List<string>();
        var start = row.StartsWith('|') ? 1 : 0;
        for (var i = start; i < row.Length; )
        {
            if (row[i] == '|')
            {
                cells.Add(CellText(row[start..i]));
                start = ++i;
            }
            else if (Formula.Read(row[i..], i > 0 ? row[i - 1] : ' ', out var length) is not null)
                i += length;
            else if (row[i] == '`' && row[(i + 1)..].IndexOf('`') is >= 0 and var code)
                i += code + 2;
            else
                i += row[i] == '\\' ? 2 : 1;
            MarkdownLimits.CheckColumns(cells.Count);
        }
        if (start < row.Length)
            cells.Add(CellText(row[start..]));
        MarkdownLimits.CheckColumns(cells.Count);
        return cells;
    }

    // GitHub asks for bars to be escaped even within code.
    private static string CellText(ReadOnlySpan<char> cell) =>
        Code().Replace(cell.Trim().ToString(), code => code.Value.Replace(@"\|", "|"));

    [GeneratedRegex(@"\A[ \t|:]*-[- \t|:]*\z")]
    private static partial Regex Divider();

    [GeneratedRegex("`[^`]*`")]
    private static partial Regex Code();
}
