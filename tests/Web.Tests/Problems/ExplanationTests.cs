using System.Text.Json;
using Judge.Core.Catalogue;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Web.Tests.Problems;

[Collection(nameof(Server))]
public class ExplanationTests(Server server)
{
    private const string CrashesOnOdd = "n = int(input())\nprint(6 if n == 3 else [2 * n][n % 2])";
    private const string PassesByLuck = "n = int(input())\nprint(2 * n if n % 2 else 1)";

    [Fact]
    public async Task A_student_gets_a_counterexample_and_the_line_and_runs_it_until_it_passes()
    {
        var room = await OpenAsync();
        var url = (await room.Ann.SendCodeAsync(room.ProblemUrl, CrashesOnOdd)).Path;
        await using var tab = await server.OpenAsAsync(room.Ann, url);

        await tab.ShowsAsync("on this small input", "#explanation");
        await Expect(tab.Page.Locator(".marked-line")).ToContainTextAsync("[2 * n][n % 2]");
        await tab.ShowsAsync("IndexError", ".line-remark");
        Assert.Empty(await tab.FindBarriersAsync());
        await tab.CaptureAsync("explanation");
        await tab.PressAsync("Run it in the editor");
        await tab.ShowsAsync("Run-time error", "#trial");
        await tab.ShowsAsync("Line 2", "#trial");
        await tab.HoldsAsync("Input", "1\n");
        await tab.CaptureAsync("counterexample-run");
        await tab.PasteAsync("Your code", Classroom.Right);
        await tab.PressAsync("Run on samples");
        await Expect(tab.Page.Locator("#trial p", new() { HasText = "counterexample" }))
            .ToContainTextAsync("Accepted");

        await room.Ann.MakeTokenAsync();
        var reply = await room.Ann.GetAsync(
            $"/api/v1/submissions/{url.Split('/')[^1]}?wait=50&explained=true"
        );
        var explanation = JsonElement.Parse(reply.Body).GetProperty("explanation");
        Assert.Equal(2, explanation.GetProperty("line").GetInt32());
        Assert.Equal(
            "2\n",
            explanation.GetProperty("counterexample").GetProperty("expected").GetString()
        );
        Assert.DoesNotContain(Classroom.HiddenInput, reply.Body);
    }

    [Fact]
    public async Task The_sheet_decides_how_much_a_student_learns()
    {
        var room = await OpenAsync();
        await room.ChangeSheetAsync(sheet => sheet.Feedback = Feedback.VerdictOnly);
        var page = await room.Ann.SubmitAsync(room.ProblemUrl, CrashesOnOdd);
        Assert.DoesNotContain("why it fails", page.Text, StringComparison.OrdinalIgnoreCase);

        // A tutor may ask for one, and it stays theirs.
        await room.Tutor.PostAsync(page.Path, "explain");
        Assert.Contains("on this small input", (await room.Tutor.SettledAsync(page.Path)).Text);
        Assert.DoesNotContain("on this small input", (await room.Ann.GetAsync(page.Path)).Text);
        await room.Ann.SendCodeAsync(room.ProblemUrl, Classroom.Right, "samples");
        Assert.DoesNotContain(
            "counterexample",
            (await room.Ann.SettledAsync(room.ProblemUrl)).Text
        );
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await room.Ann.GetAsync($"{page.Path}/failing-input")).Status
        );

        await room.Tutor.SendAsync(
            await room.Tutor.GetAsync(room.SheetUrl),
            "sheet",
            ("feedback", "FirstFailingTest")
        );
        page = await room.Ann.GetAsync(page.Path);
        Assert.Contains("on this small input", page.Text);
        Assert.Contains(Classroom.HiddenInput, page.Text);
        Assert.Equal(
            $"{Classroom.HiddenInput}\n",
            (await room.Ann.GetAsync($"{page.Path}/failing-input")).Body
        );
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await room.Bob.GetAsync($"{page.Path}/failing-input")).Status
        );
    }

    [Fact]
    public async Task A_tutor_sees_shared_mistakes_and_closes_a_gap_in_the_tests()
    {
        var room = await OpenAsync();
        var lucky = await room.JoinAsync("Cem");
        await room.Ann.SubmitAsync(room.ProblemUrl, CrashesOnOdd);
        await room.Bob.SubmitAsync(
            room.ProblemUrl,
            Classroom.Wrong.Replace("n > 9", "n % 2 and n != 3")
        );
        var accepted = await lucky.SubmitAsync(room.ProblemUrl, PassesByLuck);
        await using var tab = await server.OpenAsAsync(room.Tutor, $"{room.ProblemUrl}/insights");

        await tab.ShowsAsync("2 students fail on this input");
        await tab.PressAsync("Check the tests");
        await tab.ShowsAsync("A failing input was found for 1 of 1 accepted submission.");
        await tab.CaptureAsync("insights");
        Assert.DoesNotContain("on this small input", (await lucky.GetAsync(accepted.Path)).Text);
        await tab.PressAsync("Add it as a test");
        await tab.ShowsAsync("1 of 3 results would change");
        await tab.PressAsync("Apply");
        await tab.ShowsAsync("The new results count now.");
        Assert.Contains("on this small input", (await lucky.SettledAsync(accepted.Path)).Text);
    }

    private async Task<Classroom> OpenAsync()
    {
        var room = await Classroom.OpenAsync(server);
        var package = Classroom
            .Package.With(
                "input_validators/digits.c",
                "#include <stdio.h>\nint main() { unsigned n; char c; return scanf(\"%7u%c\", &n, "
                    + "&c) == 2 && c == 10 && n > 0 && n < 1e7 && getchar() < 0 ? 42 : 43; }"
            )
            .With(
                "submissions/accepted/right.c",
                "#include <stdio.h>\nint main() { int n; scanf(\"%d\", &n); printf(\"%d\\n\", 2 * n); }"
            )
            .With(
                "input_validators/small.c",
                "#include <stdio.h>\nint main() { int n; scanf(\"%d\", &n); "
                    + "return n < 20 || n % 1000 == 81 ? 42 : 43; }"
            );
        await server.WithDataAsync(
            (_, services) =>
                services
                    .GetRequiredService<Publisher>()
                    .ImportAsync(room.Course, "double", package.Read())
        );
        return room;
    }
}
