using System.Text.Json.Nodes;

namespace Judge.Web.Tests.Authoring;

[Collection(nameof(Server))]
public sealed class ContestTests(Server server) : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_contest_is_one_upload_and_stays_hidden_until_it_is_published_and_opened()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenAsAsync(room.Tutor, $"{room.Url}/manage/upload");
        await tab.Page.GetByLabel("Problem package or contest").SetInputFilesAsync(Contest());
        await tab.PressAsync("Upload and verify");
        await tab.ShowsAsync(
            "Took 3 of 4 problems. refused is refused: problem.yaml, line 1",
            "body"
        );
        await tab.ShowsAsync("2 of 3 problems passed verification");
        Assert.Empty(await tab.FindBarriersAsync());
        await tab.PressAsync("Publish the 2 that passed");
        await tab.ShowsAsync("Published 2 problems.", "body");

        var report = new Uri(tab.Page.Url).AbsolutePath;
        Assert.Equal(
            ["Zebra Passed 1 Yes", "Double Passed 1 Yes", "Faulty 1 error 2 No"],
            (await room.Tutor.GetAsync(report)).Rows()
        );
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await room.Ann.GetAsync($"{room.Url}/problems/zebra")).Status
        );
        var sheet = await room.Tutor.GetAsync(report.Replace("/verification", ""));
        await room.Tutor.PostAsync(
            sheet.Path,
            "sheet",
            ("title", "Spring Round"),
            ("place", 2),
            ("penalty", 100),
            ("counting", "Best")
        );
        // The course had a problem of this name, which is left alone.
        var verdict = await room.Ann.SubmitAsync($"{room.Url}/problems/double-2", Classroom.Right);
        Assert.Equal(["Accepted"], verdict.TextsOf("#verdict"));
        Assert.Single(
            (await room.Tutor.GetAsync($"{room.ProblemUrl}/versions")).TextsOf(
                "nav[aria-label=Versions] a"
            )
        );
    }

    [Fact]
    public async Task A_second_upload_adds_versions_only_where_something_changed_and_spoils_an_open_report()
    {
        var room = await Classroom.OpenAsync(server);
        async Task<Reply> UploadAsync(string zip) =>
            await room.Tutor.SettledAsync(
                (
                    await room.Tutor.PostAsync(
                        $"{room.Url}/manage/upload",
                        "upload",
                        ("package/round.zip", await File.ReadAllBytesAsync(zip))
                    )
                ).Path
            );

        var first = await UploadAsync(Contest());
        var second = await UploadAsync(Contest(isMended: true));
        Assert.Equal(first.Path, second.Path);
        Assert.Equal(
            ["number=1", "number=1", "number=2"],
            second
                .Page.QuerySelectorAll("tbody a")
                .Select(link => link.GetAttribute("href").Split('?')[1])
        );
        Assert.Contains(
            "changed while you had this page open",
            (await room.Tutor.SendAsync(first, "publish")).Refusal
        );
    }

    [Fact]
    public async Task The_import_command_publishes_a_contest_as_a_sheet()
    {
        var room = await Classroom.OpenAsync(server);
        var (exitCode, output, _) = await server.RunAsync(
            "import",
            Contest(),
            "--course",
            room.Slug,
            "--json"
        );
        var json = JsonNode.Parse(output);
        Assert.Equal(
            (2, "Spring Round", "refused"),
            (exitCode, (string)json["sheet"], (string)json["refused"][0]["name"])
        );
        Assert.Equal(
            ["zebra", "double-2", "faulty"],
            json["problems"].AsArray().Select(problem => (string)problem["problem"])
        );
        Assert.Contains("Spring Round", (await room.Ann.GetAsync(room.Url)).Text);

        var hidden = await server.RunAsync("import", Contest(), "--course", room.Slug, "--draft");
        Assert.Contains("exists and is not hidden", hidden.Errors);
    }

    private string Contest(bool isMended = false)
    {
        IEnumerable<(string, string)> Problem(string name, string solution) =>
            Classroom
                .Package.With(
                    "problem.yaml",
                    $"problem_format_version: 2025-09\nname: {name}\nlimits: {{ time_limit: 5 }}"
                )
                .With("submissions/accepted/right.py", solution)
                .EntriesUnder($"round/{name.ToLowerInvariant()}");

        return _folder.WriteZip(
            "round.zip",
            [
                ("round/contest.yaml", "name: Spring Round"),
                ("round/problems.yaml", "[{ id: zebra, label: A }, { id: double, label: B }]"),
                ("round/common/right.py", Classroom.Right),
                ("round/refused/problem.yaml", "type: submit-answer"),
                .. Problem("Zebra", "->../../../common/right.py"),
                .. Problem("Double", Classroom.Right),
                .. Problem("Faulty", isMended ? Classroom.Right : "print(0)"),
            ]
        );
    }
}
