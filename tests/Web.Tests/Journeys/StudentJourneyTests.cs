using System.Text;
using Microsoft.Playwright;

namespace Judge.Web.Tests.Journeys;

[Collection(nameof(Server))]
public class StudentJourneyTests(Server server)
{
    [Fact]
    public async Task A_newcomer_signs_up_fails_succeeds_and_is_on_the_scoreboard_after_a_restart()
    {
        var right = await File.ReadAllTextAsync(
            Directory
                .GetFiles(
                    Path.Combine(
                        AppContext.BaseDirectory,
                        "problems/stingy-park/submissions/accepted"
                    ),
                    "*.cs"
                )
                .Order()
                .First()
        );
        await using var tab = await server.OpenTabAsync();
        await tab.Page.GotoAsync("/");
        await tab.FollowAsync("Create an account");
        await tab.FillAsync(
            ("Your name", "New Student"),
            ("Username", "newcomer"),
            ("Password", Visitor.Password)
        );
        await tab.PressAsync("Create account");
        await tab.FollowAsync("Stingy Park");
        await Expect(tab.Page.Locator("mjx-container").First).ToBeVisibleAsync();

        await SubmitAndWatchAsync(tab, """Console.WriteLine("It is a trap.");""", "Wrong answer");
        await tab.FollowAsync("Stingy Park");
        await SubmitAndWatchAsync(tab, right, "Accepted");
        Assert.True(await tab.Page.Locator(".tests tbody tr").CountAsync() > 20);

        await server.RestartAsync();
        await tab.FollowAsync("Scoreboard");
        await Expect(tab.Page.Locator("tr.own"))
            .ToHaveTextAsync(
                new System.Text.RegularExpressions.Regex(@"1\s*New Student\s*You\s*10\s*10")
            );
        Assert.DoesNotContain("/setup", server.Log);
    }

    [Fact]
    public async Task A_student_tries_code_keeps_drafts_compares_and_writes_an_answer()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenTabAsync();
        await tab.SignInAsync(room.Ann);
        await tab.FollowAsync("Test");
        await Expect(tab.EditorOf("Your code")).ToContainTextAsync("Console");

        await tab.Page.GetByLabel("Language").SelectOptionAsync("python3");
        await tab.PasteAsync("Your code", "print(3 * int(input()))");
        await tab.Page.ReloadAsync();
        await Expect(tab.EditorOf("Your code")).ToHaveTextAsync("print(3 * int(input()))");
        await tab.EditorOf("Your code").PressAsync("Control+Enter");
        await Expect(tab.Page.Locator("#trial del, #trial ins")).ToHaveTextAsync(["6", "9"]);
        Assert.Empty(await tab.FindBarriersAsync());
        await tab.Page.GetByText("Run on your own input").ClickAsync();
        await tab.FillAsync(("Input", "111"));
        await tab.PressAsync("Run on this input");
        await tab.ShowsAsync("333", "#trial");
        Assert.Empty((await room.Ann.GetAsync($"{room.Url}/submissions")).Rows());
        await tab.PressAsync("Submit");
        await tab.ShowsAsync("It fails on sample/1");
        var first = tab.Page.Url;

        await tab.FollowAsync("Test");
        await Expect(tab.EditorOf("Your code")).ToBeVisibleAsync();
        await OpenFileAsync(tab, "a.out", [0, 1, 2, 0, 0, 0]);
        await tab.ShowsAsync("is binary", ".refusal");
        await OpenFileAsync(
            tab,
            "right.py",
            Encoding.Latin1.GetBytes($"# Größe\r\n{Classroom.Right}")
        );
        await Expect(tab.EditorOf("Your code")).ToContainTextAsync("Größe");
        await tab.PressAsync("Submit");
        await tab.ShowsAsync("Accepted", "#verdict");
        await tab.FollowAsync("Compare with previous");
        await Expect(tab.Page.Locator("del")).ToHaveTextAsync(["print(3 * int(input()))"]);
        await tab.Page.GotoAsync(first);
        await tab.FollowAsync("Open in editor");
        await Expect(tab.EditorOf("Your code")).ToHaveTextAsync("print(3 * int(input()))");

        await tab.Page.GotoAsync(room.WrittenUrl);
        await tab.Page.WaitForLoadStateAsync(LoadState.NetworkIdle);
        await tab.FillAsync(("Your answer", "Since $2n = n + n$."));
        await tab.Page.ReloadAsync();
        await Expect(tab.Page.Locator(".preview mjx-container")).ToBeVisibleAsync();
        await tab.PressAsync("Hand in");
        await tab.ShowsAsync("Your answer is handed in.");
        await tab.FollowAsync("Test course");
        await tab.ShowsAsync("10 of 16 points · nothing left to do");
    }

    [Fact]
    public async Task On_a_shared_computer_a_student_deletes_their_own_drafts_and_no_others()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenTabAsync();
        async Task DraftAndLeaveAsync(Visitor student, string text, string button)
        {
            await tab.SignInAsync(student);
            await tab.Page.GotoAsync(room.ProblemUrl);
            await tab.PasteAsync("Your code", $"// {text}");
            await tab.ShowsAsync("Draft saved");
            await tab.Page.GotoAsync(room.WrittenUrl);
            await tab.Page.WaitForLoadStateAsync(LoadState.NetworkIdle);
            await tab.FillAsync(("Your answer", text));
            await tab.Page.GotoAsync("/account");
            await tab.PressAsync(button);
            await tab.ShowsAsync("You are signed out.");
        }

        await DraftAndLeaveAsync(room.Ann, "kept", "Sign out");
        await DraftAndLeaveAsync(room.Bob, "deleted", "Sign out and delete drafts");

        var stored = await tab.Page.EvaluateAsync<string[]>("Object.values(localStorage)");
        Assert.Contains(stored, draft => draft.Contains("\"kept\""));
        Assert.Contains(stored, draft => draft.Contains("\"// kept\""));
        Assert.DoesNotContain(stored, text => text.Contains("deleted"));
    }

    [Fact]
    public async Task The_theme_follows_the_system_until_the_student_chooses_one()
    {
        await using var tab = await server.OpenTabAsync();
        await tab.Page.GotoAsync("/sign-in");
        var page = tab.Page.Locator("html");

        await tab.Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await Expect(page).ToHaveAttributeAsync("data-bs-theme", "dark");

        await tab.PressAsync("Switch between light and dark");
        await tab.Page.ReloadAsync();
        await Expect(page).ToHaveAttributeAsync("data-bs-theme", "light");
    }

    [Fact]
    public async Task An_open_scoreboard_follows_a_classmates_verdict()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenTabAsync();
        await tab.SignInAsync(room.Ann);
        await tab.FollowAsync("Scoreboard");
        await Expect(tab.Page.Locator("tbody th")).ToHaveTextAsync(["Ann You", "Bob"]);

        await room.Bob.SubmitAsync(room.ProblemUrl, Classroom.Right);
        await Expect(tab.Page.Locator("tbody th")).ToHaveTextAsync(["Bob", "Ann You"]);
    }

    private static Task OpenFileAsync(Tab tab, string name, byte[] bytes) =>
        tab
            .Page.GetByLabel("Open a file")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = name,
                    MimeType = "application/octet-stream",
                    Buffer = bytes,
                }
            );

    private static async Task SubmitAndWatchAsync(Tab tab, string code, string verdict)
    {
        await tab.PasteAsync("Your code", code);
        var arrival = await tab.Page.RunAndWaitForResponseAsync(
            () => tab.PressAsync("Submit"),
            response => response.Url.Contains("/submissions/")
        );
        Assert.Contains("data-wait", await arrival.TextAsync());
        await tab.LoadsAsync("/submissions/[^/]+$");
        await tab.Page.EvaluateAsync("window.wasNotReloaded = true");
        await Expect(tab.Page.Locator("#verdict")).ToHaveTextAsync(verdict);
        Assert.True(await tab.Page.EvaluateAsync<bool>("window.wasNotReloaded === true"));
    }
}
