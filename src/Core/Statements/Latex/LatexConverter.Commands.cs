using Judge.Core.Statements.Markup;

namespace Judge.Core.Statements.Latex;

internal sealed partial class LatexConverter
{
    private string Command(string name, LatexScanner scanner)
    {
        if (LatexVocabulary.Symbols.TryGetValue(name, out var symbol))
        {
            // TeX drops the space after a command. Authors expect that only within a word.
            if (LatexVocabulary.JoinsNextWord(name))
                scanner.SkipWhitespace();
            return symbol == "\n" ? "\n\n" : Escape(symbol);
        }
        if (LatexVocabulary.Accents.TryGetValue(name, out var accent))
            return Line(scanner.Argument()) is not "" and var letter
                ? letter.Replace('ı', 'i') + accent
                : Escape(name);
        if (LatexVocabulary.Styles.TryGetValue(name, out var style))
            return Styled(style, scanner.Argument());
        if (LatexVocabulary.Layout.TryGetValue(name, out var signature))
            return SkipArguments(scanner, signature);
        if (LatexVocabulary.Colours.TryGetValue(name, out signature))
            return SkipArguments(scanner, signature) + Unsupported("colours");
        return name switch
        {
            "begin" => Environment(scanner.Argument(), scanner),
            "\\" or "newline" or "linebreak" => SkipArguments(
                scanner,
                name == "newline" ? "" : "*o"
            ) + "<br>",
            "hspace" or "hfill" => SkipArguments(scanner, name == "hspace" ? "*m" : "") + " ",
            "(" => InlineMaths(scanner.OutsideBraces(@"\)")),
            "[" => DisplayMaths(scanner.OutsideBraces(@"\]")),
            "ensuremath" => InlineMaths(scanner.Argument()),
            "problemname" => SetTitle(scanner.OptionalGroup() ?? ""),
            "section" or "frametitle" => Heading("##", scanner),
            "subsection" or "subsubsection" or "paragraph" => Heading("###", scanner),
            "nextsample" => Block(RenderedText.NextSample),
            "remainingsamples" => Block(RenderedText.RemainingSamples),
            "verb" => $"<code>{Escape(LatexVerbatim.Decode(scanner.Argument()))}</code>",
            "verbatim" => CodeBlock(LatexVerbatim.Decode(scanner.Argument())),
            "nolinkurl" => $"<code>{Escape(Address(scanner))}</code>",
            "url" => Link(Address(scanner), null),
            "href" => Link(Address(scanner), Line(scanner.Argument())),
            "footnote" => SkipArguments(scanner, "o") + Footnote(scanner.Argument()),
            "enquote" => $"“{Text(scanner.Argument())}”",
            "centerline" => Element("div", " align=\"center\"", Blocks(scanner.Argument())),
            "epigraph" => Epigraph(scanner.Argument(), scanner.Argument()),
            "caption" => Caption(_figureKind, scanner),
            "captionof" => Caption(scanner.Argument(), scanner),
            "includegraphics" => SkipArguments(scanner, "*")
                + Picture(scanner.OptionalArgument() ?? "", scanner.Argument()),
            "illustration" => Illustration(
                scanner.Argument(),
                scanner.Argument(),
                scanner.Argument()
            ),
            "label" => SetLabel(scanner.Argument()),
            "ref" or "eqref" or "autoref" or "cref" or "Cref" => Reference(
                name,
                scanner.Argument()
            ),
            "end" => Unsupported($@"\end{{{scanner.Argument()}}} without its \begin"),
            _ => Unsupported($@"\{name}"),
        };
    }

    private string SetTitle(string latex)
    {
        _title = ToPlainText(Line(latex));
        return "";
    }

    private string Heading(string marks, LatexScanner scanner)
    {
        SkipArguments(scanner, "*o");
        var latex = scanner.Argument();
        // Headings have no numbers here, so a reference gives the name. A label may be within it.
        var target = _target = new Target(null, "");
        var heading = Line(latex);
        target.Number = $"“{Escape(Shorten(ToPlainText(heading)))}”";
        return Block($"{marks} {heading}");
    }

    private static string Shorten(string text) => text.Length > 60 ? text[..60] + "…" : text;

    // One line of HTML, so that neither indentation nor the tidying of empty lines can change it.
    private static string CodeBlock(string code)
    {
        var lines = code.Split('\n')
            .SkipWhile(string.IsNullOrWhiteSpace)
            .Reverse()
            .SkipWhile(string.IsNullOrWhiteSpace)
            .Reverse();
        return Block($"<pre><code>{string.Join("&#10;", lines.Select(Html.Escape))}</code></pre>");
    }

    private static string Address(LatexScanner scanner) =>
        Whitespace().Replace(LatexVerbatim.Decode(scanner.Argument()).Replace(@"\", ""), "");

    private static string Link(string address, string? text)
    {
        var full = address.StartsWith("www.", StringComparison.Ordinal)
            ? $"https://{address}"
            : address;
        return $"<a href=\"{Html.Escape(full)}\">{text ?? Escape(address)}</a>";
    }

    private string Footnote(string latex)
    {
        var text = Blocks(latex).Replace("\n", "\n    ");
        _footnotes.Add(text);
        // The span keeps a "!" before it or a "(" after it from making a picture or a link.
        return $"<span>[^{_footnotes.Count}]</span>";
    }

    private string Epigraph(string quotation, string source) =>
        Element("blockquote", "", $"{Blocks(quotation)}\n\n— {Line(source)}");

    /// <param name="signature">A letter for each argument: * for a star, o if optional, m if mandatory.</param>
    private static string SkipArguments(LatexScanner scanner, string signature)
    {
        foreach (var kind in signature)
        {
            if (kind == '*')
                scanner.Skip("*");
            else if (kind == 'o')
                scanner.OptionalArgument();
            else
                scanner.Argument();
        }
        return "";
    }
}
