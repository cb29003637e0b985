using CsCheck;
using Judge.Core.Statements;
using Judge.Core.Statements.Latex;
using Judge.Core.Statements.Markup;
using Judge.Web.Text;

namespace Judge.Web.Tests.Text;

/// <summary>
/// Texts made of one short pattern repeated, and then another, are the shapes that blow up: a wide
/// header above many rows, a long address and many references to it, many openers and many closers.
/// </summary>
public class ProportionTests
{
    private const int MaxGrowth = 60;

    private static readonly string[] Markdown =
    [
        .. """
            | |a |- * ** _ ` [ ] ]( ) ![ [r] [^n] <b> </b> <p> <td> <table> <li> <div> <!-- < " & $ $$ \( \[ { > www.a.b
            """.Split(' '),
        "\n",
        "\n\n",
        " ",
        "- ",
        "\n|-|-|\n",
        "\n[^n]: ",
        "\n[r]: /",
        "<b title='",
        "'>",
    ];

    private static readonly string[] Latex =
    [
        .. """
            { } & \\ a #1 \a \b \def\a{ \def\b#1{ \bf \small \item \begin{itemize} \begin{tabular}{l} \footnote{
            \section{ \label{l} \ref{l} \multicolumn{60}{c}{} \multirow{60}{*}{} \caption{ \input{part} $ \verb|
            """.Split(' ', '\n'),
        "\n\n",
        " ",
    ];

    [Fact]
    public void Markup_is_in_proportion_to_any_markdown_or_html() =>
        Shapes(Markdown)
            .ForAll(300, text =>
            {
                AssertInProportion(text, Prose.FromMarkdown(text).Value.Length);
                AssertInProportion(text, LengthOf(text, StatementFormat.Markdown));
                AssertInProportion(text, LengthOf(text, StatementFormat.Html));
            });

    [Fact]
    public void Markdown_is_in_proportion_to_any_latex() =>
        Shapes(Latex)
            .ForAll(200, text =>
            {
                var converted = LatexConverter.Convert(
                    text,
                    new([], _ => @"a\input{part}", _ => null, "en")
                );
                // Macros have a fixed allowance besides.
                Assert.True(converted.Markdown.Length < 500_000 + MaxGrowth * text.Length, text);
            });

    [Fact]
    public void Short_rows_under_a_wide_header_are_not_padded()
    {
        var text = $"{Repeat("|h", 60)}|\n{Repeat("|-", 60)}|\n{Repeat("|c\n", 2000)}";

        var html = Prose.FromMarkdown(text).Value;

        Assert.Equal(2000, html.AsSpan().Count("<td"));
    }

    [Theory]
    [InlineData("", "|h", "|\n|-|\n", "|c\n", "columns")]
    [InlineData("", "> ", "", "a\n", "nest")]
    [InlineData("", "- ", "a", "\n", "nest")]
    [InlineData("", "*a ", "", "a_ ", "marks")]
    [InlineData("", "[a](", "", "b", "marks")]
    [InlineData("", "[^a]: b\n", "", "", "defines")]
    [InlineData("[r]: /", "long", "\n\n", "[r]\n\n", "many times as long")]
    public void A_text_past_a_limit_is_shown_as_typed(
        string start,
        string first,
        string middle,
        string second,
        string reason
    )
    {
        var text = start + Repeat(first, 2000) + middle + Repeat(second, 2000);

        var rendered = TextRenderer.RenderPost(text);

        Assert.Contains(reason, Assert.Single(rendered.Warnings));
        Assert.Contains(Html.Escape(text), Assert.Single(rendered.Parts));
    }

    private static Gen<string> Shapes(string[] pieces)
    {
        var pattern = Gen.OneOf(pieces).Array[1, 3].Select(string.Concat);
        return Gen.Select(pattern, Gen.OneOf([1, 1, 30, 400]), Repeat)
            .Array[2, 5]
            .Select(string.Concat);
    }

    private static string Repeat(string pattern, int times) =>
        string.Concat(Enumerable.Repeat(pattern, times));

    private static int LengthOf(string text, StatementFormat format) =>
        Prose
            .PartsOf(new("en", null, format, text, null, null), _ => null)
            .Sum(part => part.Length);

    private static void AssertInProportion(string text, int length) =>
        Assert.True(length < 5000 + MaxGrowth * text.Length, $"{length} characters from {text}");
}
