using AngleSharp.Html.Parser;
using CsCheck;
using Judge.Core.Statements;
using Judge.Web.Text;

namespace Judge.Web.Tests.Text;

public class ProseTests
{
    private static readonly string[] Pieces =
    [
        "<script>",
        "</script>",
        "<img src=x onerror=a()>",
        "<svg onload=a()>",
        "<a href='javascript:a()'>",
        "[a](javascript:a())",
        "![a](//host/b.png)",
        "<style>",
        "<iframe src=/>",
        "<p style='color:red' class='btn' data-live id=main>",
        "<form>",
        "<math><mtext><table>",
        "<noscript>",
        "<!--",
        "-->",
        "\"",
        "'",
        "$",
        "$$",
        "\n",
        "\n\n",
        "`",
        "<",
        ">",
        "\\",
        "text",
    ];

    [Theory]
    [InlineData("the $i$th", @"<p>the <span class=""math"">\(i\)</span>th</p>")]
    [InlineData("$a <b\nc_1 * d_2$", "<p><span class=\"math\">\\(a &lt;b\nc_1 * d_2\\)</span></p>")]
    [InlineData(@"$$\{x\}$$ so", @"<p><span class=""math"">\[\{x\}\]</span> so</p>")]
    [InlineData("$5 and $6", "<p>$5 and $6</p>")]
    [InlineData(@"\$a\$ and `$b$`", "<p>$a$ and <code>$b$</code></p>")]
    [InlineData("List<int> a", "<p>List&lt;int&gt; a</p>")]
    public void Markdown_keeps_maths_and_code_as_they_were_typed(string text, string html) =>
        Assert.Equal(html, Prose.FromMarkdown(text).Value.Trim());

    [Fact]
    public void A_statement_keeps_its_text_and_its_own_pictures()
    {
        var html = Prose.FromPackageMarkdown(
            "<center>Text<script>code</script><img src='a.png'><img src='//host/b.png'></center>",
            name => name == "a.png" ? "/files/a.png" : null
        );

        Assert.Equal(
            """<div align="center">Text<img src="/files/a.png" alt="">"""
                + """<span class="missing">[not shown: //host/b.png]</span></div>""",
            html.Value.Trim()
        );
    }

    [Fact]
    public void Deep_nesting_is_shown_as_text() =>
        Assert.Contains("end", Prose.FromMarkdown(new string('>', 20_000) + " end").Value);

    [Fact]
    public void No_mixture_of_markup_leaves_anything_active() =>
        Gen.OneOf(Pieces)
            .Array[1, 10]
            .ForAll(1000, pieces =>
            {
                var page = new HtmlParser().ParseDocument(
                    $"<body>{Prose.FromPackageMarkdown(string.Concat(pieces), _ => null)}"
                );
                Assert.Empty(
                    page.Body.QuerySelectorAll(
                        "script, svg, style, iframe, form, math, [onerror], [onload], [style], "
                            + "[id], [src], [data-live], .btn, [href^=javascript]"
                    )
                );
            });

    [Theory]
    [InlineData("""<script>a()</script><g onclick="a()"/>""", "<g />")]
    [InlineData(
        """<foreignObject><p xmlns="http://www.w3.org/1999/xhtml"/></foreignObject>"""
            + """<set attributeName="href" to="javascript:a()"/><g/>""",
        "<g />"
    )]
    [InlineData(
        """<image href="http://host/a.png"/><use href="#a"/>""",
        """<image /><use href="#a" />"""
    )]
    [InlineData(
        """<style>@import "http://host";</style><g fill="url(http://host/a)" stroke="url(#b)"/>""",
        """<g stroke="url(#b)" />"""
    )]
    public void A_drawing_loses_scripts_and_outside_addresses(string content, string kept) =>
        Assert.Equal(
            $"""<svg xmlns="http://www.w3.org/2000/svg">{kept}</svg>""",
            Sanitise($"""<svg xmlns="http://www.w3.org/2000/svg" onload="a()">{content}</svg>""")
        );

    [Fact]
    public void A_drawing_cannot_pull_in_a_file()
    {
        using var folder = new TemporaryFolder();
        var secret = folder.Write("secret", "hidden");

        Assert.DoesNotContain(
            "hidden",
            Sanitise(
                $"""<!DOCTYPE svg [<!ENTITY e SYSTEM "file://{secret}">]>"""
                    + """<svg xmlns="http://www.w3.org/2000/svg"><text>&e;</text></svg>"""
            ) ?? ""
        );
        Assert.Null(Sanitise("<html/>"));
    }

    private static string Sanitise(string text) =>
        Svg.Sanitise(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text)));
}
