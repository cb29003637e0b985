using System.Text.RegularExpressions;
using Judge.Core.Statements.Markup;

namespace Judge.Core.Statements.Latex;

internal sealed partial class LatexConverter
{
    private string Environment(string name, LatexScanner outer)
    {
        var (begin, end) = ($@"\begin{{{name}}}", $@"\end{{{name}}}");
        var source = outer.Balanced(begin, end);
        if (Formula.IsDisplayEnvironment(name))
            return DisplayMaths(begin + source + end);

        var kind = name.TrimEnd('*');
        var body = new LatexScanner(source);
        if (LatexVocabulary.Wrappers.TryGetValue(kind, out var signature))
            return SkipArguments(body, signature) + Block(Blocks(body.Rest()));
        var markdown = kind switch
        {
            "Input" or "Output" or "Interaction" => Block($"## {kind}") + Block(Blocks(source)),
            "frame" or "block" => SkipArguments(body, "o")
                + (body.OptionalGroup() is { } title ? Block($"### {Line(title)}") : "")
                + Block(Blocks(body.Rest())),
            "itemize" or "description" or "enumerate" => List(kind == "enumerate", body),
            "quote" or "quotation" or "verse" => Element("blockquote", "", Blocks(source)),
            "center" => Element("div", " align=\"center\"", Blocks(source)),
            "flushright" => Element("div", " align=\"right\"", Blocks(source)),
            "minipage" => SkipArguments(body, "ooom")
                + Element("div", " class=\"side-by-side\"", Blocks(body.Rest())),
            "figure" or "table" or "subfigure" or "wrapfigure" or "wraptable" => Figure(kind, body),
            "tabular" or "longtable" or "tabularx" => SkipArguments(
                body,
                name is "tabularx" or "tabular*" ? "mo" : "o"
            ) + Table(body.Argument(), body),
            "math" => InlineMaths(source),
            "tikzpicture" or "picture" or "pspicture" => Unsupported(
                $"a {kind} drawing (export it as PDF, and use \\includegraphics)"
            ) + Missing("a drawing"),
            _ when LatexVocabulary.Switches.TryGetValue(kind, out var style) => Styled(
                style,
                source
            ),
            _ => Unsupported($"the environment {name}") + Block(Blocks(source)),
        };
        if (body.MissingCloser is { } closer)
            Unsupported($"a {name} environment with a missing {closer}");
        return markdown;
    }

    private string List(bool isNumbered, LatexScanner body)
    {
        var options = body.OptionalArgument() ?? "";
        var numbering = Numbering().Match(options).Value switch
        {
            @"\alph" or "a" => "a",
            @"\Alph" or "A" => "A",
            @"\roman" or "i" => "i",
            @"\Roman" or "I" => "I",
            _ => "1",
        };
        var first = int.TryParse(FirstNumber().Match(options).Groups[1].Value, out var start)
            ? start
            : 1;
        var pieces = body.Split(@"\item");
        var preface = Block(Blocks(pieces[0]));
        var outerTarget = _target;
        var items = new List<string>();
        foreach (var piece in pieces.Skip(1))
        {
            if (isNumbered)
                _target = new Target(null, ItemNumber(first + items.Count, numbering));
            items.Add(Item(new LatexScanner(Overlay().Replace(piece, ""))));
        }
        _target = outerTarget;
        // Markdown's own numbered lists have no letters, and two in a row would merge.
        return preface
            + (
                isNumbered
                    ? Element(
                        "ol",
                        $" type=\"{numbering}\" start=\"{first}\"",
                        string.Concat(items.Select(item => Element("li", "", item)))
                    )
                    : Block(
                        string.Join('\n', items.Select(item => "- " + item.Replace("\n", "\n  ")))
                    )
            );
    }

    private string Item(LatexScanner item)
    {
        var term = item.OptionalArgument() is { } label ? Styled(TextStyle.Bold, label) : "";
        var text = Text(item.Rest());
        return Tidy(term == "" ? text : $"{term} {text.TrimStart(' ')}");
    }

    private static string ItemNumber(int number, string numbering)
    {
        string[] units = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
        var text = numbering switch
        {
            "a" or "A" when number is >= 1 and <= 26 => $"{(char)('a' + number - 1)}",
            "i" or "I" when number is >= 1 and < 40 => new string('x', number / 10)
                + units[number % 10],
            _ => $"{number}",
        };
        return numbering is "A" or "I" ? text.ToUpperInvariant() : text;
    }

    private static string Missing(string what) =>
        $"<span class=\"missing\">{Escape($"[not shown: {what}]")}</span>";

    // As in [label=(\alph*)] and [(a)].
    [GeneratedRegex(@"\\(?:[aA]lph|[rR]oman)|(?<=\A[({]?)[aAiI](?![a-zA-Z])")]
    private static partial Regex Numbering();

    [GeneratedRegex(@"start\s*=\s*([0-9]{1,6})")]
    private static partial Regex FirstNumber();

    // Slides say when an item appears, as in \item<2->.
    [GeneratedRegex(@"\A<[-+0-9,]+>")]
    private static partial Regex Overlay();
}
