using System.IO.Compression;
using Microsoft.Playwright;

namespace Judge.Web.Tests.Journeys;

[Collection(nameof(Server))]
public class TutorJourneyTests(Server server)
{
    private const string Overflowing =
        "var n = int.Parse(Console.ReadLine()); Console.WriteLine(n * n);";

    [Fact]
    public async Task A_tutor_writes_verifies_publishes_rejudges_marks_and_exports()
    {
        var room = await Classroom.OpenAsync(server);
        var problemUrl = $"{room.Url}/problems/squares";
        await using var tab = await server.OpenTabAsync();
        await tab.SignInAsync(room.Tutor);

        await WriteProblemAsync(tab);
        await tab.ShowsAsync("Version 1 passed verification");
        await Expect(tab.Page.GetByText("As expected", new() { Exact = true })).ToHaveCountAsync(2);
        Assert.Equal(HttpStatusCode.NotFound, (await room.Ann.GetAsync(problemUrl)).Status);
        await tab
            .Page.GetByLabel("Sheet")
            .SelectOptionAsync(new SelectOptionValue { Label = "First sheet" });
        await tab.PressAsync("Publish version 1");
        await tab.ShowsAsync("Version 1 is published.");

        Assert.Equal(["3", "9"], (await room.Ann.GetAsync(problemUrl)).TextsOf(".sample pre"));
        Assert.Equal(
            ["Accepted"],
            (await room.Ann.SubmitAsync(problemUrl, "n = int(input()); print(n * abs(n))")).TextsOf(
                "#verdict"
            )
        );
        await AddNegativeTestAndRejudgeAsync(tab, room);

        await room.Ann.PostAsync($"{room.WrittenUrl}/answer", "answer", ("text", "Because."));
        await room.Bob.PostAsync($"{room.WrittenUrl}/answer", "answer", ("text", "It is $n + n$."));
        await MarkByKeyboardAsync(tab, room);

        await tab.FollowAsync("Manage");
        await tab.FollowAsync("People and grades");
        Assert.Equal(
            [
                "Name,Username,Student number,E-mail,Total (26),First sheet (26),Test (10),Why (6),Squares (10)",
                $"Ann,{room.Ann.Name},,,5,5,0,2,3",
                $"Bob,{room.Bob.Name},,,6,6,0,6,0",
            ],
            await File.ReadAllLinesAsync(await tab.DownloadAsync("Grades as CSV"))
        );
        using var archive = ZipFile.OpenRead(await tab.DownloadAsync("All submissions"));
        Assert.Matches(
            $@"^{room.Ann.Name}/squares/\d+-PA\.py {room.Ann.Name}/why/answer\.md {room.Bob.Name}/why/answer\.md$",
            string.Join(' ', archive.Entries)
        );
    }

    private static async Task WriteProblemAsync(Tab tab)
    {
        await tab.FollowAsync("Manage");
        await tab.FollowAsync("Write a problem");
        await tab.PasteAsync("Reference solution", Overflowing.Replace("int.", "long."));
        await tab.UnfoldAsync("Limits");
        await tab.UnfoldAsync("Generator");
        await tab.PasteAsync(
            "Generator",
            "Console.WriteLine(new Random(long.Parse(args[0]).GetHashCode()).Next(100000, int.Parse(args[1])));"
        );
        await tab.FillAsync(
            ("Title", "Squares"),
            ("Statement text", "Print $n^2$."),
            ("Time limit in seconds", "2")
        );
        await Expect(tab.Page.Locator(".preview mjx-container")).ToBeVisibleAsync();
        await tab.Page.GetByLabel("Type tests").First.FillAsync("3");
        await tab.FillAsync(("Type tests", "1\n---\n20"));
        await tab.PressAsync("Add a subtask");
        await tab.Page.GetByLabel("Subtask name").First.FillAsync("small");
        await tab.Page.GetByLabel("Subtask points").First.FillAsync("30");
        await tab.FillAsync(("Subtask name", "large"), ("Generate tests", "200000\n900000"));
        await tab.UnfoldAsync("Example solutions");
        await tab.PressAsync("Add an example solution");
        await tab.PasteAsync("Example code", Overflowing);
        await tab.PressAsync("Save and verify");

        await tab.ShowsAsync("The points of subtask 2 must be a number");
        await Expect(tab.EditorOf("Example code")).ToHaveTextAsync(Overflowing);
        await tab.FillAsync(("Subtask points", "70"));
        await tab.PressAsync("Save and verify");
    }

    private static async Task AddNegativeTestAndRejudgeAsync(Tab tab, Classroom room)
    {
        await tab.FollowAsync("Edit");
        await tab.FillAsync(("Type tests", "-100000"));
        await tab.PressAsync("Save and verify");
        await tab.PressAsync("Publish version 2");
        await tab.ShowsAsync("Earlier verdicts stay until you rejudge.");
        await tab.PressAsync("Rejudge all submissions");
        await tab.ShowsAsync("1 of 1 result would change");
        await tab.ShowsAsync("PA 30", "tbody");

        Assert.StartsWith(
            "1 Ann 10",
            (await room.Bob.GetAsync($"{room.Url}/scoreboard")).Rows()[0]
        );
        await tab.PressAsync("Apply");
        await tab.FollowAsync("audit log");
        await tab.ShowsAsync("AC (100) → PA (30)");
        Assert.StartsWith("1 Ann 3", (await room.Bob.GetAsync($"{room.Url}/scoreboard")).Rows()[0]);
    }

    private static async Task MarkByKeyboardAsync(Tab tab, Classroom room)
    {
        await tab.FollowAsync("Manage");
        await tab.FollowAsync("Why");
        await tab.Page.WaitForSelectorAsync("[data-marking][data-ready]");
        await tab.Page.Keyboard.TypeAsync("2cGive a reason, 1 at least.");
        await tab.Page.Keyboard.PressAsync("Control+Enter");
        await tab.ShowsAsync("The mark for Ann is saved.");
        await tab.Page.WaitForSelectorAsync("[data-marking][data-ready]");
        await tab.Page.Keyboard.TypeAsync("a\n");
        await tab.ShowsAsync("Every answer is marked.");

        Assert.DoesNotContain("Give a reason", (await room.Ann.GetAsync(room.WrittenUrl)).Text);
        await tab.PressAsync("Release marks");
        await tab.ShowsAsync("The marks are released.");
        Assert.Contains(
            "Give a reason, 1 at least.",
            (await room.Ann.GetAsync(room.WrittenUrl)).Text
        );
    }
}
