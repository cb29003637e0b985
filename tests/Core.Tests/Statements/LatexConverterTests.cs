using System.Text.RegularExpressions;
using CsCheck;
using Judge.Core.Statements;
using Judge.Core.Statements.Latex;
using Judge.Core.Statements.Markup;

namespace Judge.Core.Tests.Statements;

/// <summary>Follows LaTeX through Markdown to the HTML of the page.</summary>
public class LatexConverterTests
{
    [Theory]
    [InlineData(
        @"\section*{Input} One \emph{line}, 5\% % not this",
        "<h2>Input</h2><p>One <em>line</em>, 5%</p>"
    )]
    [InlineData(@"\begin{Output}Done.\end{Output}", "<h2>Output</h2><p>Done.</p>")]
    [InlineData("a\n\n    indented", "<p>a</p><p>indented</p>")]
    [InlineData("a % note\n\nb%\n  c", "<p>a</p><p>bc</p>")]
    [InlineData(
        @"``so'' -- <<x>> \texttt{a--b\_c} {\bf x} \verb|<*%$>|",
        "<p>“so” – «x» <code>a--b_c</code> <strong>x</strong> <code>&lt;*%$&gt;</code></p>"
    )]
    [InlineData(@"a*b* <script> \$5 [x] \sout{y}", "<p>a*b* &lt;script&gt; $5 [x] <s>y</s></p>")]
    [InlineData(
        "He was born in\n1999. Then\n- as told - left.\n\n2. Or\n\n- not",
        "<p>He was born in 1999. Then - as told - left.</p><p>2. Or</p><p>- not</p>"
    )]
    [InlineData(
        @"\bf a \it b \rm c {\small d} \textsc{e}",
        """<p><strong>a </strong><em>b </em>c <span class="smaller">d</span> <span class="small-caps">e</span></p>"""
    )]
    [InlineData("{\\bf a\n\nb}", """<div class="bold"><p>a</p><p>b</p></div>""")]
    [InlineData(
        @"\begin{itemize} first \item a \begin{enumerate}[(a)]\item b\end{enumerate}\item [c] d\end{itemize}",
        """<p>first</p><ul><li><p>a</p><ol type="a" start="1"><li><p>b</p></li></ol></li>"""
            + """<li><p><strong>c</strong> d</p></li></ul>"""
    )]
    [InlineData(@"\begin{center}[a]\end{center}", """<div align="center"><p>[a]</p></div>""")]
    [InlineData(@"\epigraph{To be}{Will}", "<blockquote><p>To be</p><p>— Will</p></blockquote>")]
    [InlineData(
        "\\begin{verbatim}\n[a] % $b$\n\n\n  }c\n\\end{verbatim}",
        "<pre><code>[a] % $b$&#10;&#10;&#10;  }c</code></pre>"
    )]
    [InlineData(@"a\\[2mm] b\\", "<p>a<br> b</p>")]
    [InlineData(@"a \iffalse b \fi c \input{part}", "<p>a c included <em>text</em></p>")]
    public void Converts_text(string latex, string html) => Assert.Equal(html, Show(latex));

    [Theory]
    [InlineData(
        @"\url{https://example.org/x%7Ey#z} ends.",
        "https://example.org/x%7Ey#z",
        " ends."
    )]
    [InlineData(
        @"\emph{\href{https://example.org/x%20y\_z}{it}} ends.",
        "https://example.org/x%20y_z",
        " ends."
    )]
    [InlineData(
        @"\begin{itemize}\item Go!\href{https://example.org/?a=1&b=5\%25}{it} ends.\end{itemize}",
        "https://example.org/?a=1&amp;b=5%25",
        " ends."
    )]
    [InlineData(
        @"\newcommand{\site}[1]{\url{https://example.org/%41/#1}}\site{p} ends.",
        "https://example.org/%41/p",
        " ends."
    )]
    public void A_percent_sign_is_literal_in_an_address(string latex, string address, string rest)
    {
        var html = Show(latex);
        Assert.Contains($"""<a href="{address}">""", html);
        Assert.Contains(rest, html);
    }

    [Theory]
    [InlineData("$a_1 <\n|b|$th", "a_1 < |b|")]
    [InlineData(@"$\text{when $k$ is even}$", @"\text{when $k$ is even}")]
    [InlineData(@"2$, $3", ",")]
    [InlineData(@"\(a\ \) and", @"a\ {}")]
    [InlineData("\\[ a % note\n - b \\]", "a - b")]
    [InlineData(
        @"\begin{tabular}{l} $\begin{array}{c|c} a & b \\ c & d \end{array}$ \end{tabular}",
        @"\begin{array}{c|c} a & b \\ c & d \end{array}"
    )]
    [InlineData(
        @"\begin{multline} a \\ b \end{multline}",
        @"\begin{multline} a \\ b \end{multline}"
    )]
    [InlineData(@"\begin{itemize}\item $$a$$\end{itemize}", "a")]
    [InlineData(@"\newcommand{\pair}[2][x]{(#1, #2)}$\pair[a]{b}\pair{c}$", "(a, b)(x, c)")]
    [InlineData(@"\def\n{n}\def\by#1{\cdot#1}$\n*2\cdot\n\by{k}$", @"n*2\cdot n\cdot k")]
    [InlineData(@"\DeclareMathOperator{\lca}{lca}\ensuremath{\lca(u)}", @"\operatorname{lca}(u)")]
    public void Maths_reaches_the_browser_as_it_was_written(string latex, string tex) =>
        Assert.Equal(tex, Assert.Single(Render(latex).Formulas).Tex.Trim());

    [Theory]
    [InlineData(
        @"{|l|r|}\hline A & B \\ \hline 1 & x\&y \\ \hline",
        """<tr><th>A</th><th align="right">B</th></tr><tr><td>1</td><td align="right">x&amp;y</td></tr>"""
    )]
    [InlineData(
        @"{*{3}{l}} a & b & c \\[1ex] \cline{1-2} \multicolumn{2}{c}{both} & d",
        """<tr><td>a</td><td>b</td><td>c</td></tr><tr><td colspan="2" align="center">both</td><td>d</td></tr>"""
    )]
    [InlineData(
        @"{ll} \multirow{2}{*}{tall} & a \\ & b \\ & c",
        """<tr><td rowspan="2">tall</td><td>a</td></tr><tr><td>b</td></tr><tr><td></td><td>c</td></tr>"""
    )]
    public void Cells_stay_in_their_columns(string table, string rows) =>
        Assert.Equal(
            rows,
            Regex.Replace(
                Show($@"\begin{{tabular}}{table}\end{{tabular}}"),
                "</?(p|table)\\b[^>]*>",
                ""
            )
        );

    [Theory]
    [InlineData(
        @"\includegraphics[width=3cm]{map}",
        """<img src="map.png" alt="Illustration" width="120">"""
    )]
    [InlineData(@"\includegraphics{./map.pdf}", """<img src="map.png" """)]
    [InlineData(@"\includegraphics{plot}", """<a href="plot.pdf" class="pdf-picture" """)]
    [InlineData(
        @"\illustration{0.42}{map.png}{By Ann}",
        """<figure class="illustration width-4">"""
    )]
    [InlineData(@"\illustration{0.42}{map.png}{By Ann}", "<figcaption><p>By Ann</p></figcaption>")]
    [InlineData(@"a!\footnote{b}(c)", """<sup>1</sup></a></span>(c)""")]
    public void Shows_pictures_and_notes(string latex, string html) =>
        Assert.Contains(html, Show(latex));

    [Fact]
    public void References_give_the_numbers_that_captions_and_items_have()
    {
        const string Latex = """
            See \ref{second}, \autoref{table}, \ref{part}, \ref{step}, \ref{rules} and \eqref{sum}.
            \begin{figure}[h]\caption{One}\end{figure}
            \begin{table}\caption[short]{Points}\label{table}\end{table}
            \begin{figure}
              \begin{subfigure}{3cm}\caption{Left}\end{subfigure}
              \begin{subfigure}{3cm}\caption{Right}\label{part}\end{subfigure}
              \caption{Two\label{second}}
            \end{figure}
            \section{Rules}\label{rules}
            \begin{enumerate}[label=\roman*.]\item a \item b \label{step}\end{enumerate}
            \begin{equation}\label{sum} x \end{equation}
            """;

        var text = Regex.Replace(Show(Latex), "<[^>]*>", " ");

        Assert.Contains("See 2, Table\u00A01, 2b, ii, “Rules” and", text);
        Assert.All(["Figure 1: One", "Table 1: Points", "(b) Right", "Figure 2: Two"], caption =>
            Assert.Contains(caption, text)
        );
        Assert.Equal(@"\eqref{sum}", Render(Latex).Formulas[0].Tex);
    }

    [Theory]
    [InlineData(@"\problemname{Tom \& the $n$ \emph{Towers}}", "Tom & the n Towers")]
    [InlineData(@"\problemname{\problemyamlname}", null)]
    [InlineData("\\problemname\nText", null)]
    public void The_title_is_plain_text(string latex, string? title)
    {
        var converted = Convert(latex);
        Assert.Equal(title, converted.Title);
        Assert.Empty(converted.Unsupported);
    }

    [Theory]
    [InlineData(@"\fancy{a}", @"\fancy")]
    [InlineData(@"\includegraphics{gone.pdf}", "the picture gone.pdf")]
    [InlineData(@"\includegraphics[angle=90]{map}", "angle=")]
    [InlineData(@"\begin{tikzpicture}\draw;\end{tikzpicture}", "tikzpicture")]
    [InlineData(@"the \textcolor{red}{red} cells", "colours")]
    [InlineData("It costs $5.", "without its closing $")]
    [InlineData(@"\begin{itemize}\item a", @"without its closing \end{itemize}")]
    [InlineData(@"\begin{figure}[h a\end{figure}", "missing ]")]
    [InlineData(@"\verb|a", "without its closing |")]
    [InlineData(@"\newcommand{\a}{b", "without its closing }")]
    [InlineData(@"\input{gone}", "the missing file gone")]
    [InlineData(@"\def\a{\a\a\a\a\a\a\a\a}\a", "expand too far")]
    public void Reports_what_it_leaves_out(string latex, string report) =>
        Assert.Contains(Convert(latex).Unsupported, what => what.Contains(report));

    [Fact]
    public void Keeps_the_text_within_endless_nesting()
    {
        var converted = Convert(new string('{', 100_000) + "core");
        Assert.Contains("groups nested too deeply", converted.Unsupported);
        Assert.Contains("core", converted.Markdown);
    }

    [Fact]
    public void Broken_latex_never_crashes_it_or_lets_markup_through() =>
        Gen.OneOf(
                """
                { } \ \begin{itemize} \begin{tabular} \begin{figure} \end{ \item & \\ [ % \emph \def <i> $ # \url
                \verb \multirow \multicolumn \caption \label \ref \section \newcommand \illustration \bf \' \input
                """.Split(' ', '\n').Concat(["\n", " "]).ToArray()
            )
            .Array[0, 12]
            .ForAll(3000, pieces =>
                Assert.DoesNotContain(
                    "<i>",
                    string.Concat(ToHtml(Convert(string.Concat(pieces))).Parts)
                )
            );

    internal static ConvertedLatex Convert(string latex) =>
        LatexConverter.Convert(
            latex,
            new(
                ["map.pdf", "map.png", "plot.pdf"],
                name => name == "part.tex" ? @"included \emph{text}" : null,
                _ => null,
                "en"
            )
        );

    private static RenderedText ToHtml(ConvertedLatex converted) =>
        TextRenderer.RenderStatement(converted.Markdown, StatementFormat.Markdown, path => path);

    private static RenderedText Render(string latex)
    {
        var converted = Convert(latex);
        var rendered = ToHtml(converted);
        Assert.Empty(converted.Unsupported.Concat(rendered.Warnings));
        return rendered;
    }

    private static string Show(string latex) =>
        string.Concat(Render(latex).Parts).Replace("\n", "").Replace(" tabindex=\"0\"", "");
}
