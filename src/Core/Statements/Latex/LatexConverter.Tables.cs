using System.Text;
using System.Text.RegularExpressions;
using Judge.Core.Statements.Markup;

namespace Judge.Core.Statements.Latex;

// Tables become HTML, since Markdown's have no merged cells and no blocks within cells.
internal sealed partial class LatexConverter
{
    private sealed class Cell
    {
        public required string Markdown { get; init; }
        public required int Column { get; init; }
        public required int Width { get; init; }
        public required char Alignment { get; init; }

        /// <summary>How many rows it asks for.</summary>
        public required int WantedHeight { get; init; }
        public int Height { get; set; } = 1;
    }

    private string Table(string columns, LatexScanner body)
    {
        var alignments = AlignmentsOf(columns);
        var sources = body.Split(@"\\");
        var rows = sources.Select(row => Row(row, alignments)).ToList();
        var hasHeader = rows.Count > 2 && Rules().Match(sources[1]).Groups["rule"].Success;
        if (rows[^1] is [{ Markdown: "" }])
            rows.RemoveAt(rows.Count - 1);
        MergeRows(rows);

        var html = new StringBuilder();
        foreach (var (index, row) in rows.Index())
        {
            html.Append("<tr>\n");
            foreach (var cell in row)
            {
                var name = hasHeader && index == 0 && cell.Markdown != "" ? "th" : "td";
                html.Append(Element(name, AttributesOf(cell), cell.Markdown).AsSpan(2..^1));
            }
            html.Append("</tr>\n");
        }
        return Block(
            $"<table class=\"tabular{(columns.Contains('|') ? " ruled" : "")}\">\n{html}</table>"
        );
    }

    private List<Cell> Row(string latex, string alignments)
    {
        var cells = new List<Cell>();
        var rules = Rules().Match(latex);
        if (rules.Value.Contains(@"\rowcolor"))
            Unsupported("colours");
        foreach (var source in new LatexScanner(latex[rules.Length..]).Split("&"))
        {
            var column = cells is [.., var last] ? last.Column + last.Width : 0;
            var (width, height, alignment) = (1, 1, alignments.ElementAtOrDefault(column));
            var cell = new LatexScanner(source.TrimStart());
            if (cell.Skip(@"\multicolumn"))
            {
                width = Span(cell.Argument());
                alignment = AlignmentsOf(cell.Argument()).FirstOrDefault();
                cell = new LatexScanner(cell.Argument().TrimStart() + cell.Rest());
            }
            if (cell.Skip(@"\multirow"))
            {
                cell.OptionalArgument();
                height = Span(cell.Argument());
                SkipArguments(cell, "omo");
            }
            cells.Add(
                new Cell
                {
                    Markdown = Blocks(cell.Rest()),
                    Column = column,
                    Width = width,
                    Alignment = alignment,
                    WantedHeight = height,
                }
            );
        }
        return cells;
    }

    /// <summary>In LaTeX the cells below a \multirow are written, and empty. In HTML they are absent.</summary>
    private static void MergeRows(List<List<Cell>> rows)
    {
        var growing = new Dictionary<int, Cell>();
        foreach (var row in rows)
        {
            var above = growing;
            growing = [];
            var covered = new HashSet<Cell>();
            foreach (var cell in row)
            {
                var owner = cell;
                if (
                    cell.Markdown == ""
                    && above.GetValueOrDefault(cell.Column) is { } tall
                    && tall.Width == cell.Width
                )
                {
                    (owner = tall).Height++;
                    covered.Add(cell);
                }
                if (owner.Height < owner.WantedHeight)
                    growing[cell.Column] = owner;
            }
            row.RemoveAll(covered.Contains);
        }
    }

    private static string AttributesOf(Cell cell) =>
        (cell.Width > 1 ? $" colspan=\"{cell.Width}\"" : "")
        + (cell.Height > 1 ? $" rowspan=\"{cell.Height}\"" : "")
        + cell.Alignment switch
        {
            'c' => " align=\"center\"",
            'r' => " align=\"right\"",
            _ => "",
        };

    private static int Span(string number) =>
        int.TryParse(number, out var span) ? Math.Clamp(span, 1, MarkdownLimits.MaxColumns) : 1;

    /// <summary>A letter for each column of a specification such as <c>|l|*{3}{c}p{2cm}</c>.</summary>
    private static string AlignmentsOf(string columns)
    {
        var scanner = new LatexScanner(columns);
        var letters = new StringBuilder();
        while (!scanner.IsAtEnd && letters.Length < MarkdownLimits.MaxColumns)
        {
            var next = scanner.Next();
            if (next == '{')
                scanner.Balanced("{", "}");
            else if (next == '*')
            {
                var count = Span(scanner.Argument());
                letters.Insert(
                    letters.Length,
                    AlignmentsOf(scanner.Argument().Replace("*", "")),
                    count
                );
            }
            else if (char.IsAsciiLetter(next))
                letters.Append(next);
        }
        return letters.ToString();
    }

    // What may stand before a row's first cell: the spacing of the previous \\, and rules.
    [GeneratedRegex(
        """
            \A\*?(?:\[[^\]]{0,20}\])?
            (?>\s+
              |(?<rule>\\(?:hline|toprule|midrule|bottomrule)\b|\\(?:cline|cmidrule|hhline)[^{}]{0,20}\{[^{}]*\})
              |\\(?:addlinespace|endhead|endfirsthead|endfoot|endlastfoot)\b
              |\\rowcolor[^{}]{0,20}\{[^{}]*\})*
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Rules();
}
