using System.IO.Compression;

namespace Judge.Web.Tests.Problems;

[Collection(nameof(Server))]
public sealed class SeveralFilesTests(Server server) : IDisposable
{
    private const string Main = "from helper import twice\nprint(twice(int(input())))";
    private const string Helper = "def twice(n): return 2 * n";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Files_typed_in_tabs_survive_a_reload_a_refusal_and_a_change_of_language()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenAsAsync(room.Ann, room.ProblemUrl);
        await tab.Page.SelectOptionAsync("[name=language]", "python3");
        await tab.PasteAsync("Your code", Main);
        await tab.PressAsync("Add a file");
        await tab.PasteAsync("Code of this file", Helper);

        await tab.Page.SelectOptionAsync("[name=language]", "java");
        await Expect(tab.Page.Locator(".file-tabs")).ToBeHiddenAsync();
        await tab.Page.SelectOptionAsync("[name=language]", "python3");
        await tab.Page.ReloadAsync();
        await tab.PressAsync("Submit");
        await tab.ShowsAsync("A file has no name");
        await tab.PressAsync("New file");
        await Expect(tab.EditorOf("Code of this file")).ToHaveTextAsync(Helper);
        await tab.FillAsync(("File name", "helper.py"));
        Assert.Empty(await tab.FindBarriersAsync());
        await tab.PressAsync("Submit");

        await tab.ShowsAsync("Accepted");
        await Expect(tab.Page.Locator(".source figcaption span"))
            .ToHaveTextAsync(["solution.py", "helper.py"]);
        await tab.Page.GotoAsync(room.ProblemUrl);
        await Expect(tab.Page.Locator(".file-tabs button"))
            .ToHaveTextAsync(["solution.py", "helper.py"]);
    }

    [Fact]
    public async Task A_zipped_project_opens_in_tabs_and_is_compared_and_exported_by_file()
    {
        var room = await Classroom.OpenAsync(server);
        await room.Ann.PostAsync(
            room.ProblemUrl,
            "solve",
            ("language", "python3"),
            ("code", "print(0)")
        );
        await using var tab = await server.OpenAsAsync(room.Ann, room.ProblemUrl);

        await tab.Page.SetInputFilesAsync(
            "[name=file]",
            _folder.WriteZip(
                "p.zip",
                [("p/helper.py", Helper), ("p/main.py", Main), ("p/.idea/x.xml", "<x/>")]
            )
        );
        await Expect(tab.Page.Locator(".file-tabs button"))
            .ToHaveTextAsync(["main.py", "helper.py"]);
        await tab.PressAsync("Submit");
        await tab.ShowsAsync("Accepted");
        var id = int.Parse(
            tab.Page.Url.Split('/')[^1],
            System.Globalization.CultureInfo.InvariantCulture
        );
        Assert.Equal(["main.py", "helper.py"], await ListZipAsync(tab, tab.Page.Url + "/source"));

        await tab.Page.Locator("a[href*=compare]").ClickAsync();
        await tab.ShowsAsync($"Submission {id}: main.py");
        await tab.ShowsAsync("has no helper.py");

        await tab.ForgetCookieAsync("judge.user");
        await tab.SignInAsync(room.Tutor);
        Assert.Contains(
            $"{room.Ann.Name}/double/{id}-AC/helper.py",
            await ListZipAsync(tab, $"{room.Url}/export/submissions.zip")
        );
    }

    private static async Task<List<string>> ListZipAsync(Tab tab, string url)
    {
        var answer = await tab.Page.Context.APIRequest.GetAsync(url);
        using var zip = new ZipArchive(new MemoryStream(await answer.BodyAsync()));
        return [.. zip.Entries.Select(entry => entry.FullName)];
    }
}
