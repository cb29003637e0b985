using System.Net;
using System.Text.RegularExpressions;
using Judge.Core.Statements;
using Judge.Core.Statements.Markup;

namespace Judge.Core.Tests.Statements;

public class TextRendererTests
{
    [Theory]
    [InlineData("We know 2<k and k>1.")]
    [InlineData("If a<b and c>d, or 0<i and i>j, stop.")]
    [InlineData("Keep a Stack<long>, a map<int,set<char>> and a Tree<B>.")]
    [InlineData("Print <a> <b>, then <time> as <hh:mm>.")]
    [InlineData("<address> <port> <input>")]
    [InlineData("<count>\nand <std::vector>")]
    [InlineData("The file has <item>3</item> and <?query?>.")]
    [InlineData("It is 2*3*4, or 2**10 or 3**5.")]
    [InlineData("Pay $3, $4 or $12. From $7-$9.")]
    [InlineData("Pay 5$ and 6$.")]
    public void What_is_not_markup_is_text(string text) =>
        Assert.All(
            [TextRenderer.RenderPost(text), Statement(text), Statement(text, StatementFormat.Html)],
            rendered => Assert.Equal(text, TextOf(rendered))
        );

    [Fact]
    public void Markdown_goes_on_after_a_line_that_only_looks_like_a_tag() =>
        Assert.Equal("<p>&lt;count&gt;<em>so</em></p>", HtmlOf(Statement("<count>\n*so*")));

    [Theory]
    [InlineData("2<sup>k</sup> <a> <b>x</b><br>", "<p>2<sup>k</sup> &lt;a&gt; <b>x</b><br></p>")]
    [InlineData("Print <p> and <q>", "<p>Print &lt;p&gt; and &lt;q&gt;</p>")]
    [InlineData("<center>a</center>", """<div align="center">a</div>""")]
    [InlineData(
        "<ul><li>a<li><b>b<li>c</b></ul>",
        "<ul><li>a</li><li><b>b</b></li><li>c</li></ul>"
    )]
    [InlineData("a <!-- <b> --> b", "<p>a  b</p>")]
    [InlineData(
        "<https://example.org>",
        """<p><a href="https://example.org">https://example.org</a></p>"""
    )]
    [InlineData(@"a\[i\] in \[1, 5\]", "<p>a[i] in [1, 5]</p>")]
    [InlineData("*n*th and **a**", "<p><em>n</em>th and <strong>a</strong></p>")]
    public void Real_markup_stays_markup(string text, string html) =>
        Assert.Equal(html, HtmlOf(Statement(text)));

    [Theory]
    [InlineData(@"So \(p_1 < q_1\) holds", "p_1 < q_1", false)]
    [InlineData(@"So \[ \prod_k p_k \] holds", @"\prod_k p_k", true)]
    [InlineData(@"\[x\]", "x", true)]
    [InlineData("\\[\na\n- b\n=\nc\n\\]", "a\n- b\n=\nc", true)]
    [InlineData("Then\n$$a\n+ b$$ holds", "a\n+ b", true)]
    [InlineData("Then $$\na\n$$\nholds", "a", true)]
    [InlineData("> $$\n> a\n> - b\n> $$", "a\n- b", true)]
    [InlineData("Given $$$k_1 * k_2$$$, go", "k_1 * k_2", false)]
    [InlineData("共$m$行", "m", false)]
    [InlineData("3$k$ of them", "k", false)]
    [InlineData("Pay $5 for $k$ of them", "k", false)]
    [InlineData(@"$\text{if $k$ is even}$", @"\text{if $k$ is even}", false)]
    [InlineData(
        "\\begin{align}\na &= b \\\\\n- c\n\\end{align}",
        "\\begin{align}\na &= b \\\\\n- c\n\\end{align}",
        true
    )]
    [InlineData(@"See \eqref{sum}.", @"\eqref{sum}", false)]
    [InlineData("| a |\n|---|\n| $|T| < 3$ |", "|T| < 3", false)]
    public void Finds_formulas_in_every_usual_notation(string text, string tex, bool isDisplay) =>
        Assert.All([TextRenderer.RenderPost(text), Statement(text)], rendered =>
            Assert.Equal(
                (tex, isDisplay),
                rendered.Formulas.Select(found => (found.Tex.Trim(), found.IsDisplay)).Single()
            )
        );

    [Theory]
    [InlineData(StatementFormat.Html)]
    [InlineData(StatementFormat.Markdown)]
    public void Finds_formulas_in_html_but_not_in_its_code(StatementFormat format) =>
        Assert.Equal(
            ["a<b", "c < d", "e"],
            Statement(
                @"<div>$a<b$, \(c &lt; d\), <code>$x$</code> <span class='math inline'>\(e\)</span></div>",
                format
            )
                .Formulas.Select(formula => formula.Tex)
        );

    [Fact]
    public void A_table_keeps_every_cell_and_adds_none() =>
        Assert.Equal(
            """<p>Before</p><table tabindex="0"><thead><tr><th>a</th><th align="right">b</th></tr></thead><tbody>"""
                + """<tr><td><code>x|y</code></td></tr>"""
                + """<tr><td>$1</td><td align="right">$2</td><td align="right">extra</td></tr>"""
                + "</tbody></table><p>After</p>",
            HtmlOf(Statement("Before\n| a | b |\n|---|--:|\n| `x|y` |\n| $1 | $2 | extra |\nAfter"))
        );

    [Fact]
    public void Footnotes_and_links_reach_across_a_sample()
    {
        var parts = Statement(
            "A[^n] [b] `{{nextsample}}`\n\n{{nextsample}}\n\nC\n\n[^n]: note\n\n[b]: https://example.org"
        ).Parts;

        Assert.Equal(3, parts.Count);
        Assert.Contains("<sup>1</sup>", parts[0]);
        Assert.Contains(
            """<a href="https://example.org">b</a> <code>{{nextsample}}</code>""",
            parts[0]
        );
        Assert.Equal(RenderedText.NextSample, parts[1]);
        Assert.Contains("note", parts[2]);
    }

    [Fact]
    public void A_picture_in_a_post_leaves_a_trace() =>
        Assert.Equal(
            "[not shown: https://example.org/a.png]",
            TextOf(TextRenderer.RenderPost("![](https://example.org/a.png)"))
        );

    private static RenderedText Statement(
        string text,
        StatementFormat format = StatementFormat.Markdown
    ) => TextRenderer.RenderStatement(text, format, _ => null);

    private static string HtmlOf(RenderedText text) => string.Concat(text.Parts).Replace("\n", "");

    private static string TextOf(RenderedText text) =>
        WebUtility.HtmlDecode(Regex.Replace(string.Concat(text.Parts), "<[^>]*>", "")).Trim();
}
