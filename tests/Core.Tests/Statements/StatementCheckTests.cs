using CsCheck;
using Judge.Core.Blobs;
using Judge.Core.Statements;
using Judge.Core.Statements.Markup;

namespace Judge.Core.Tests.Statements;

public class StatementCheckTests
{
    private const string SvgStart = """<svg xmlns="http://www.w3.org/2000/svg">""";

    [Theory]
    [InlineData(
        "md",
        @"$\nosuch{x}$",
        @"`\nosuch{x}` cannot be typeset: Undefined control sequence \nosuch."
    )]
    [InlineData("md", "", "is empty")]
    [InlineData("pdf", "a failed download", "not a PDF")]
    [InlineData("md", "$a_1_2$", "Double subscripts")]
    [InlineData("md", @"$\def\a{\frac{\a}{\a}}\a$", "cannot be typeset")]
    [InlineData(
        "md",
        @"$\def\a{xx}\def\b{\sqrt{\a\a\a\a\a\a\a\a\a}}"
            + @"\def\c{\sqrt{\b\b\b\b\b\b\b\b\b}}\def\d{\sqrt{\c\c\c\c\c\c\c\c\c}}\d\d\d\d\d\d\d\d$",
        "cannot be typeset"
    )]
    [InlineData("tex", @"\[ \frac{1} \]", "Missing argument")]
    [InlineData("html", @"<p>\(\left( x\)</p>", @"missing \right")]
    [InlineData("tex", @"Figure~\ref{nowhere}", "The reference to `nowhere`")]
    [InlineData("md", @"$$x \label{plain}$$ \eqref{plain}", "The reference to `plain`")]
    [InlineData("md", "![](gone.png)", "The picture `gone.png` cannot be shown")]
    [InlineData("html", "<img src='https://example.org/a.png'>", "cannot be shown")]
    [InlineData("md", "![](pointer.png)", "pointer.png is damaged")]
    [InlineData("tex", @"\includegraphics{broken.pdf}", "broken.pdf is damaged")]
    [InlineData("md", "![](labels.svg)", "without <foreignObject>")]
    [InlineData("html", "<svg><text>a</text></svg>", "<svg> is left out")]
    [InlineData("md", "<script>a</script>", "<script> is left out")]
    [InlineData("md", "<video src='a.mp4'></video>", "<video> cannot be shown")]
    [InlineData("html", "<font color=red>these</font>", "Colours")]
    [InlineData("md", "[the tool](tool.py)", "`tool.py` leads nowhere")]
    [InlineData("md", "a\n\n[^lost]: note", "`[^lost]:` is not shown")]
    [InlineData("md", "[Hint]: sort", "`[Hint]:` is not shown")]
    [InlineData("md", "At most {{max_n}}", "`{{max_n}}` is shown as typed")]
    [InlineData("html", "{{short}} and {{long}}", "`{{long}}` is shown as typed")]
    [InlineData("tex", @"\nextsample \nextsample", "more often than there are samples (1)")]
    [InlineData("md", ">>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>> a", "shown as typed")]
    public void Warns_of_what_the_page_will_not_show(string format, string text, string warning)
    {
        var problem = TestPackage
            .Modern($"constants: {{short: 1, long: {new string('9', 201)}}}")
            .WithTests("sample/1", "secret/1")
            .With("statement/pointer.png", "version 1 of a file kept elsewhere")
            .With("statement/broken.pdf", "")
            .With("statement/labels.svg", $"{SvgStart}<foreignObject/></svg>")
            .With($"statement/problem.de.{format}", text)
            .Read();

        var found = Assert.Single(StatementCheck.FindWarnings(problem));

        Assert.StartsWith($"statement/problem.de.{format}: ", found);
        Assert.Contains(warning, found);
    }

    [Fact]
    public void What_the_format_promises_gives_no_warning()
    {
        var problem = TestPackage
            .Modern()
            .WithTests("sample/1", "secret/1")
            .With("statement/plot.pdf", "%PDF-1.4")
            .With("statement/graph.svg", $"{SvgStart}<metadata/><a><path/></a></svg>")
            .With(
                "statement/problem.en.md",
                @"$\newcommand{\R}{\mathbb{R}}$ $x \in \R$ ![](graph.svg) {{nextsample}}"
            )
            .With(
                "statement/problem.fr.tex",
                """
                By \eqref{long}, $\mbox{cost}(\vec{v}) \cancel{x} \bm{y} \text{ if $v$ is \emph{new}}$.
                \begin{multline}\label{long} a + b \\ + c \end{multline}
                \illustration{0.3}{plot}{}
                """
            )
            .Read();

        Assert.Empty(problem.Warnings.Concat(StatementCheck.FindWarnings(problem)));
    }

    [Fact]
    public void Editorials_are_checked_and_see_the_statements_pictures_but_not_its_macros()
    {
        var problem = TestPackage
            .Modern()
            .WithTests("secret/1")
            .With("statement/graph.svg", $"{SvgStart}</svg>")
            .With("statement/problem.en.md", @"$\def\own{x}$ $\own$")
            .With("solution/solution.en.md", @"![](graph.svg) $\own$")
            .Read();

        Assert.StartsWith(
            @"solution/solution.en.md: The formula `\own`",
            Assert.Single(StatementCheck.FindWarnings(problem))
        );
    }

    [Fact]
    public void Only_the_pdfs_that_a_statement_shows_can_be_fetched()
    {
        var problem = TestPackage
            .Modern()
            .WithTests("secret/1")
            .With("statement/solution.pdf", "%PDF-")
            .With("statement/no-solution.pdf", "%PDF-")
            .With("statement/problem.en.md", "![](no-solution.pdf)")
            .With(
                "statement/problem.fr.tex",
                "\\includegraphics{no-solution} % \\includegraphics{solution}"
            )
            .Read();

        Assert.All(problem.Statements, statement =>
            Assert.Equal(["no-solution.pdf"], statement.Images.Paths)
        );
    }

    [Fact]
    public void Warns_of_a_guessed_encoding()
    {
        var package = TestPackage.Modern().WithTests("secret/1");
        var files = package.Files.With(
            "statement/problem.cs.md",
            Content.FromBytes([0x4A, 0x69, 0xF8, 0xED])
        );

        var warnings = StatementCheck.FindWarnings(new TestPackage(files).Read());

        Assert.Contains("Windows-1252", Assert.Single(warnings));
    }

    [Fact]
    public void Says_where_it_stopped_checking()
    {
        using var check = new MathsCheck(default);

        var warnings = check.FindWarnings([
            new(@"\alpha" + new string(' ', MathsCheck.MaxCharacters), false),
        ]);

        Assert.Contains("not checked", Assert.Single(warnings));
    }

    [Fact]
    public void Formulas_that_skip_the_parser_would_pass_it()
    {
        var simple = new HashSet<string>();
        Gen.OneOf(
                @"a 1 ) ( _ ^ { } _i ^2 _{i+1} ^{10} \le \ldots \sum \log \, \{ \% \text{a} \texttt{ ' | < . \"
                    .Split(' ')
                    .Append(" ")
                    .ToArray()
            )
            .Array[1, 6]
            .ForAll(1500, pieces =>
                simple.UnionWith(new[] { string.Concat(pieces) }.Where(MathsCheck.IsSimple))
            );
        using var check = new MathsCheck(default);

        Assert.InRange(simple.Count, 100, 1000);
        // The braces make a formula count as not simple.
        Assert.Empty(
            check.FindWarnings([.. simple.Select(tex => new Formula($"{{{tex}}}", false))])
        );
    }
}
