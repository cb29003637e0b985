using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Judge.Core.Statements.Latex;

/// <param name="Unsupported">The commands, environments and pictures that were left out.</param>
/// <param name="Pictures">The paths of the pictures that it shows.</param>
internal sealed record ConvertedLatex(
    string? Title,
    string Markdown,
    IReadOnlyCollection<string> Unsupported,
    IReadOnlySet<string> Pictures
);

/// <summary>What a LaTeX statement may refer to.</summary>
/// <param name="Pictures">Their paths from the statement's folder.</param>
/// <param name="ReadFile">The text of a file in that folder; null if there is none.</param>
/// <param name="Language">A code such as <c>en</c>, for the word "Figure".</param>
internal sealed record LatexSurroundings(
    IReadOnlyList<string> Pictures,
    Func<string, string?> ReadFile,
    Func<string, string?> Constant,
    string Language
);

/// <summary>
/// Turns the LaTeX that statements commonly use into Markdown. Maths passes through to MathJax,
/// which also numbers the equations. Styles become tags, because Markdown's own marks fail next to
/// punctuation.
/// </summary>
internal sealed partial class LatexConverter
{
    private const int MaxDepth = 40;

    private readonly LatexSurroundings _surroundings;
    private readonly SortedSet<string> _unsupported;
    private readonly List<string> _footnotes = [];
    private string? _title;
    private int _depth;
    private bool _isCode;

    private LatexConverter(LatexSurroundings surroundings, SortedSet<string> unsupported) =>
        (_surroundings, _unsupported) = (surroundings, unsupported);

    public static ConvertedLatex Convert(string source, LatexSurroundings surroundings)
    {
        var unsupported = new SortedSet<string>(StringComparer.Ordinal);
        var filled = ConstantCommand()
            .Replace(source, match => surroundings.Constant(match.Groups[1].Value) ?? match.Value);
        var latex = new LatexPreprocessor(surroundings.ReadFile, what =>
            unsupported.Add(what)
        ).Expand(filled);

        var converter = new LatexConverter(surroundings, unsupported);
        var body = converter.Text(latex);
        // As in LaTeX, a second run resolves references to labels that come later.
        if (converter._labels.Count > 0)
        {
            converter = new LatexConverter(surroundings, unsupported)
            {
                _labels = converter._labels,
            };
            body = converter.Text(latex);
        }
        var notes = converter._footnotes.Select((note, index) => $"\n\n[^{index + 1}]: {note}");
        var title = PlainName().Match(source) is { Success: true } plain
            ? plain.Groups[1].Value.Trim()
            : converter._title;
        return new ConvertedLatex(
            title is "" ? null : title,
            Tidy(body + string.Concat(notes)) + "\n",
            unsupported,
            converter._shownPictures
        );
    }

    /// <summary>Converts one group. A switch such as <c>\bf</c> styles the rest of it.</summary>
    private string Text(string latex)
    {
        if (_depth >= MaxDepth)
            return Unsupported("groups nested too deeply") + Escape(latex);
        _depth++;
        var wasCode = _isCode;
        var scanner = new LatexScanner(latex);
        var (done, run, switches) = (
            new StringBuilder(),
            new StringBuilder(),
            new List<TextStyle>()
        );
        while (!scanner.IsAtEnd)
        {
            var command = scanner.Skip(@"\") ? scanner.CommandName() : null;
            if (command is null || !LatexVocabulary.Switches.TryGetValue(command, out var style))
            {
                Append(run, command is null ? Character(scanner) : Command(command, scanner));
                continue;
            }
            scanner.SkipWhitespace();
            Append(done, switches.Aggregate(run.ToString(), Wrap));
            run.Clear();
            // A size replaces the size. The old two-letter switches and \normalfont replace the font.
            var replacesFont = !style.IsSize && (command.Length == 2 || style == TextStyle.Plain);
            switches.RemoveAll(old => old == style || (old.IsSize ? style.IsSize : replacesFont));
            switches.Add(style);
            _isCode = wasCode || switches.Contains(TextStyle.Code);
        }
        if (scanner.MissingCloser is { } closer)
            Unsupported($"a group or formula without its closing {closer}");
        Append(done, switches.Aggregate(run.ToString(), Wrap));
        (_depth, _isCode) = (_depth - 1, wasCode);
        return done.ToString();
    }

    private static void Append(StringBuilder markdown, string piece)
    {
        // Indentation would start a code block.
        if (markdown is [.., '\n' or ' '])
            piece = piece.TrimStart(' ');
        // "- a" and "1. a" would start a list.
        if (
            (piece == "-" && StartsLine(markdown, 0))
            || (piece is "." or ")" && IsAfterNumber(markdown))
        )
            markdown.Append('\\');
        markdown.Append(piece);
    }

    private static bool StartsLine(StringBuilder markdown, int charactersBack)
    {
        var start = markdown.Length - charactersBack;
        return start == 0 || markdown[start - 1] == '\n' || (start == 1 && markdown[0] == ' ');
    }

    private static bool IsAfterNumber(StringBuilder markdown)
    {
        var digits = 0;
        while (digits < Math.Min(markdown.Length, 9) && char.IsAsciiDigit(markdown[^(digits + 1)]))
            digits++;
        return digits > 0 && StartsLine(markdown, digits);
    }

    private string Line(string latex) => Whitespace().Replace(Text(latex), " ").Trim(' ');

    private string Blocks(string latex) => Tidy(Text(latex));

    private string Character(LatexScanner scanner)
    {
        var character = scanner.Next();
        return character switch
        {
            '{' => Text(scanner.Balanced("{", "}")),
            '}' => "",
            '$' => scanner.Skip("$")
                ? DisplayMaths(scanner.OutsideBraces("$$"))
                : InlineMaths(scanner.OutsideBraces("$")),
            '\n' => LineBreak(scanner),
            '~' => "\u00A0",
            _ when _isCode => Escape(character),
            '-' when scanner.Skip("-") => scanner.Skip("-") ? "—" : "–",
            '`' => scanner.Skip("`") ? "“" : "‘",
            '\'' => scanner.Skip("'") ? "”" : "’",
            '<' when scanner.Skip("<") => "«",
            '>' when scanner.Skip(">") => "»",
            _ => Escape(character),
        };
    }

    private static string LineBreak(LatexScanner scanner)
    {
        scanner.SkipSpaces();
        return scanner.Peek() == '\n' ? "\n\n" : " ";
    }

    private string Styled(TextStyle style, string latex)
    {
        var wasCode = _isCode;
        _isCode |= style == TextStyle.Code;
        var markdown = Text(latex);
        _isCode = wasCode;
        return Wrap(markdown, style);
    }

    private static string Wrap(string markdown, TextStyle style) =>
        style.Element is null || string.IsNullOrWhiteSpace(markdown) ? markdown
        : markdown.Contains('\n') ? Element("div", $" class=\"{style.Class}\"", Tidy(markdown))
        : style.Element == "span" ? $"<span class=\"{style.Class}\">{markdown}</span>"
        : $"<{style.Element}>{markdown}</{style.Element}>";

    // The span keeps the text around it from making the dollar signs look like prices.
    private string InlineMaths(string tex) =>
        Maths(tex) is not "" and var maths ? $"<span>${maths}$</span>" : "";

    private string DisplayMaths(string tex) =>
        Maths(tex) is not "" and var maths ? Block($"$$\n{maths}\n$$") : "";

    private string Maths(string tex)
    {
        tex = Whitespace().Replace(tex, " ").Trim();
        tex = CodeInMaths()
            .Replace(tex, code => TextTt(LatexVerbatim.Decode(code.Groups[1].Value)));
        tex = ReferenceInMaths()
            .Replace(tex, match =>
                _labels.GetValueOrDefault(match.Groups[1].Value)?.Number ?? match.Value
            );
        // Trimming took the space of a final "\ ".
        return (tex.Length - tex.TrimEnd('\\').Length) % 2 == 1 ? tex + " {}" : tex;
    }

    private static string TextTt(string code) =>
        $@"\texttt{{{string.Concat(code.Select(character => character switch
        {
            '\\' => @"\textbackslash{}",
            '^' => @"\textasciicircum{}",
            '~' => @"\textasciitilde{}",
            '{' or '}' or '$' or '%' or '&' or '#' or '_' => $@"\{character}",
            _ => $"{character}",
        }))}}}";

    private string Unsupported(string what)
    {
        _unsupported.Add(what);
        return "";
    }

    private static string Escape(string text) => string.Concat(text.Select(Escape));

    private static string Escape(char character) =>
        character switch
        {
            '<' => "&lt;",
            '>' => "&gt;",
            '&' => "&amp;",
            // Escaped with a backslash, brackets could be taken for a formula's delimiters.
            '[' => "&#91;",
            ']' => "&#93;",
            '\t' or '\n' => " ",
            '*' or '_' or '#' or '`' or '|' or '+' or '~' or '$' or '\\' => $@"\{character}",
            _ => $"{character}",
        };

    private static string ToPlainText(string markdown) =>
        WebUtility.HtmlDecode(MarkdownMark().Replace(markdown, "$1"));

    private static string Block(string markdown) => $"\n\n{markdown}\n\n";

    /// <summary>The empty lines let Markdown be parsed within the element.</summary>
    private static string Element(string name, string attributes, string markdown) =>
        Block($"<{name}{attributes}>{Block(markdown)}</{name}>");

    private static string Tidy(string markdown) =>
        ParagraphBreak().Replace(Block(markdown), "\n\n").Trim(' ', '\n');

    [GeneratedRegex(@"\\constant\{([\w.]+)\}")]
    private static partial Regex ConstantCommand();

    [GeneratedRegex(@"^%+[ \t]*plainproblemname:(.*)", RegexOptions.Multiline)]
    private static partial Regex PlainName();

    // Takes along a line break at the end of a paragraph, and paragraphs that hold nothing else.
    [GeneratedRegex(@"(?: ?<br>){0,2} ?\n(?:(?: |<br>){0,4}\n)+")]
    private static partial Regex ParagraphBreak();

    [GeneratedRegex(@"[ \t\n]+")]
    private static partial Regex Whitespace();

    [GeneratedRegex(@"\\verb\{([^{}]*)\}")]
    private static partial Regex CodeInMaths();

    [GeneratedRegex(@"\\ref\{([^{}]*)\}")]
    private static partial Regex ReferenceInMaths();

    [GeneratedRegex(@"</?[a-z][^<>]*>|\$|\\(.)")]
    private static partial Regex MarkdownMark();
}
