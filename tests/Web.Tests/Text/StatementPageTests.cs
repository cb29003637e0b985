using Judge.Core.Catalogue;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Web.Tests.Text;

/// <summary>Statements in Chromium. A tab fails its test if the content security policy blocks anything.</summary>
[Collection(nameof(Server))]
public class StatementPageTests(Server server)
{
    /// <summary>A page of 40 by 20 points, filled red. Readers rebuild the missing table of offsets.</summary>
    private const string RedPdf = """
        %PDF-1.4
        1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
        2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
        3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 40 20]/Contents 4 0 R>> endobj
        4 0 obj <</Length 23>> stream
        1 0 0 rg 0 0 40 20 re f
        endstream endobj
        trailer <</Root 1 0 R>>
        """;

    [Fact]
    public async Task Shows_arrows_numbered_equations_and_pdf_pictures()
    {
        await using var tab = await OpenAsync(
            Classroom
                .Package.With("statement/red.pdf", RedPdf)
                .With(
                    "statement/problem.de.tex",
                    """
                    See \eqref{second}. $\vec{v}$ $\overrightarrow{PQ}$ $\bbox[2px,border:1px solid]{\mbox{box}}$
                    \begin{align} a &= b \\ c &= d \label{second} \end{align}
                    \includegraphics[width=5cm]{red}
                    """
                ),
            "?lang=de"
        );
        var formulas = tab.Page.Locator(".math mjx-math");

        await Expect(formulas).ToHaveCountAsync(5);
        await Expect(formulas.Nth(0)).ToHaveTextAsync("(2)");
        Assert.True(
            (await formulas.Nth(2).Locator("mjx-stretchy-h").BoundingBoxAsync()).Width > 15
        );
        await Expect(formulas.Nth(1).Locator("mjx-over mjx-c"))
            .ToHaveCSSAsync("font-family", new System.Text.RegularExpressions.Regex("MJX-TEX"));
        await Expect(tab.Page.Locator(".prose img")).ToHaveAttributeAsync("width", "200");
        Assert.Equal(
            "255,0,0,255",
            await tab
                .Page.Locator(".prose img")
                .EvaluateAsync<string>(
                    """
                    async picture => {
                      await picture.decode();
                      const context = new OffscreenCanvas(1, 1).getContext("2d");
                      context.drawImage(picture, -100, -100);
                      return context.getImageData(0, 0, 1, 1).data.join();
                    }
                    """
                )
        );
    }

    [Fact]
    public async Task A_formula_that_fails_is_shown_as_typed_and_none_can_act_on_the_page()
    {
        await using var tab = await OpenAsync(
            Classroom.Package.With(
                "statement/problem.en.md",
                """
                $\nosuch x$ $\rule{1em}{9000em}$
                $\def\a{\sqrt{xxxxxxxxxx}}\def\b{\sqrt{\a\a\a\a\a\a\a\a\a\a}}
                \def\c{\sqrt{\b\b\b\b\b\b\b\b\b\b}}\c\c\c\c\c\c\c\c$
                $\href{javascript:a()}{x} \cssId{main}{y} \class{btn}{z} \style{position:fixed}{w}$
                """
            )
        );

        await Expect(tab.Page.Locator(".math-error")).ToHaveCountAsync(3);
        await Expect(tab.Page.Locator(".math-error").First).ToHaveTextAsync(@"\nosuch x");
        await Expect(tab.Page.Locator(".math mjx-container")).ToHaveCountAsync(1);
        await Expect(tab.Page.Locator(".math :is([href], #main, .btn, [style*=fixed])"))
            .ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_formula_wider_than_the_page_can_be_scrolled()
    {
        await using var tab = await OpenAsync(
            Classroom.Package.With(
                "statement/problem.en.md",
                $@"So $\frac{{{new string('w', 200)}}}{{2}}$."
            )
        );

        await Expect(tab.Page.Locator(".math")).ToHaveCSSAsync("overflow-x", "auto");
    }

    [Fact]
    public async Task One_question_cannot_redefine_the_maths_of_another()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenTabAsync();
        await tab.SignInAsync(room.Ann);
        foreach (
            var question in new[] { @"$\pi$ first", @"$\def\pi{3}\pi$ second", @"$\pi$ third" }
        )
        {
            await tab.Page.GotoAsync($"{room.ProblemUrl}/questions");
            await tab.Page.Locator("textarea[name=question]").FillAsync(question);
            await tab.PressAsync("Ask");
            await Expect(tab.Page.Locator(".prose", new() { HasText = question.Split(' ')[1] }))
                .ToBeVisibleAsync();
        }

        await Expect(tab.Page.Locator(".math mjx-math")).ToHaveTextAsync(["𝜋", "3", "𝜋"]);
    }

    [Fact]
    public async Task A_page_without_maths_loads_no_maths_code()
    {
        await using var tab = await OpenAsync(Classroom.Package);
        await Expect(tab.EditorOf("Your code")).ToBeVisibleAsync();

        var loaded = await tab.Page.EvaluateAsync<string[]>(
            "performance.getEntriesByType('resource').map(entry => entry.name)"
        );

        Assert.Contains(loaded, name => name.Contains("/workbench-"));
        Assert.DoesNotContain(loaded, name =>
            name.Contains("/maths-") || name.Contains("/pdf") || name.Contains("/mjx-")
        );
    }

    private async Task<Tab> OpenAsync(TestPackage package, string query = "")
    {
        var room = await Classroom.OpenAsync(server);
        await server.WithDataAsync(
            async (db, services) =>
                await services
                    .GetRequiredService<Publisher>()
                    .ImportAsync(
                        await db.Courses.FindAsync(room.Course.Id),
                        "shown",
                        package.Read()
                    )
        );
        var tab = await server.OpenTabAsync();
        await tab.SignInAsync(room.Ann);
        await tab.Page.GotoAsync($"{room.Url}/problems/shown{query}");
        return tab;
    }
}
