using Judge.Core.Catalogue;
using Judge.Core.Problems;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Web.Tests.Authoring;

/// <summary>The one editor, on problems that were written in it and on packages from elsewhere.</summary>
[Collection(nameof(Server))]
public sealed class ProblemEditorTests(Server server) : IDisposable
{
    private static readonly TestPackage Subtasks = TestPackage
        .Modern("type: scoring\nlimits: { time_limit: 5 }\nlicense: cc0 # a comment")
        .WithTests("sample/1", "secret/1-easy/a", "secret/1-easy/b", "secret/2-hard/c")
        .With("data/secret/1-easy/b.hint", "Think.")
        .With("data/secret/1-easy/test_group.yaml", "max_score: 30")
        .With("data/secret/2-hard/test_group.yaml", "max_score: 70\nrequire_pass: secret/1-easy")
        .With(
            "judge.yaml",
            "reference: submissions/accepted/ok.py\ngenerator: g.py\ntests: { secret/2-hard: { d: 7 } }\n"
                + "studies: { growth: { arguments: $n, sweep: { n: [1, 2] } } }"
        )
        .With("g.py", "print(1)")
        .With("submissions/accepted/ok.py", "print('ok')")
        .With("submissions/accepted/other.pas", "begin write(1) end.")
        .With("submissions/wrong_answer/no.py", "print('no')\r\n");

    private static readonly TestPackage Legacy = TestPackage
        .Legacy()
        .With("domjudge-problem.ini", "timelimit = 4\ncolor = red\n")
        .WithTest("secret/1", "1", "a 1\nb 2");

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_zip_of_inputs_and_outputs_with_a_Python_solution_is_published_in_five_actions()
    {
        var room = await Classroom.OpenAsync(server);
        var zip = _folder.WriteZip(
            "Triple.zip",
            [
                ("1.in", "1"),
                ("1.OUT", "3"),
                ("2.in", "5"),
                ("2.out", "15"),
                ("3.out", "9"),
                ("triple.py", "print(3 * int(input()))"),
            ]
        );
        await using var tab = await server.OpenAsAsync(room.Tutor, $"{room.Url}/manage");

        await tab.FollowAsync("Upload a package");
        await tab.Page.GetByLabel("Problem package").SetInputFilesAsync(zip);
        await tab.PressAsync("Upload and verify");
        await Expect(tab.Page.Locator("tbody td"))
            .ToHaveTextAsync(["1.in", "1.OUT", "Hidden", "2.in", "2.out", "Hidden"]);
        await tab.ShowsAsync("no input goes with the answer: 3.out");
        Assert.Empty(await tab.FindBarriersAsync());
        await tab.PressAsync("Create and verify");
        await tab.ShowsAsync("Version 1 passed verification");
        await tab.PressAsync("Publish version 1");

        await tab.ShowsAsync("Version 1 is published.");
        var url = $"{room.Url}/problems/triple";
        Assert.Equal(
            ["Accepted"],
            (await room.Ann.SubmitAsync(url, "print(int(input()) * 3)")).TextsOf("#verdict")
        );
        Assert.Equal(
            ["Wrong answer"],
            (await room.Ann.SubmitAsync(url, "print(3)")).TextsOf("#verdict")
        );
    }

    [Fact]
    public async Task Many_changes_to_an_uploaded_package_make_one_version_and_survive_a_reload()
    {
        var room = await ImportAsync(Subtasks);
        await using var tab = await server.OpenAsAsync(room.Tutor, $"{room.ProblemUrl}/edit");
        Task MoveAsync(string test, string place) =>
            tab
                .Page.GetByLabel($"Move {test}")
                .SelectOptionAsync(new Microsoft.Playwright.SelectOptionValue { Label = place });

        await tab.Page.GetByLabel("Subtask name").First.FillAsync("warm up");
        await tab.PressAsync("Add a subtask");
        await tab.FillAsync(("Subtask points", "5"));
        await MoveAsync("secret/1-easy/b", "Make a sample");
        await MoveAsync("secret/2-hard/d", "Move to subtask 3");
        await MoveAsync("sample/1", "Delete");
        await tab.PressAsync("Open secret/2-hard/c");
        await Expect(tab.EditorOf("File contents")).ToContainTextAsync("ok");
        await tab.PasteAsync("File contents", "OK");
        await tab.UnfoldAsync("Other files");
        await tab.Page.GetByLabel("Delete submissions/accepted/other.pas").CheckAsync();
        await tab.Page.ReloadAsync();
        await tab.ShowsAsync("This is your draft");
        Assert.Empty(await tab.FindBarriersAsync());
        await tab.PressAsync("Save and verify");
        await tab.ShowsAsync("Version 3 passed verification");

        var problem = await NewestAsync(room);
        Assert.Equal(
            ["sample/b", "secret/1-warm-up/a", "secret/2-hard/c", "secret/3/d"],
            problem.Tests.Select(test => test.Name)
        );
        Assert.Equal(
            (105, "Think.", "OK\n"),
            (
                problem.MaxScore,
                problem.Tests[0].Hint,
                problem.Files.ReadText("data/secret/2-hard/c.ans")
            )
        );
        Assert.Contains(
            "secret/1-warm-up",
            problem.Files.ReadText("data/secret/2-hard/test_group.yaml")
        );
        Assert.Equal(
            ["accepted/ok.py", "wrong_answer/no.py"],
            problem.Programs.Examples.Select(example => example.Name)
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_form_that_is_sent_as_it_came_changes_no_byte(bool isLegacy)
    {
        var package = isLegacy ? Legacy : Subtasks;
        var saved = await EditAsync(await ImportAsync(package));
        Assert.Equal(
            package.Files.Select(file => (file.Key, file.Value.Hash)),
            saved.Files.Select(file => (file.Key, file.Value.Hash))
        );
    }

    [Fact]
    public async Task Every_bundled_problem_opens_in_the_editor()
    {
        foreach (
            var folder in Directory
                .GetDirectories(Path.Combine(AppContext.BaseDirectory, "problems"))
                .Where(folder => !folder.EndsWith("written", StringComparison.Ordinal))
        )
        {
            var page = await server.Admin.GetAsync(
                $"/courses/algorithms/problems/{Path.GetFileName(folder)}/edit"
            );
            Assert.NotEmpty(page.TextsOf("[data-moves-from]"));
        }
    }

    [Fact]
    public async Task A_problem_that_was_downloaded_and_uploaded_again_can_gain_a_test()
    {
        var room = await ImportAsync(Subtasks);
        await room.Tutor.SettledAsync($"{room.ProblemUrl}/versions");
        var zip = await room.Tutor.Http.GetByteArrayAsync(
            $"{room.ProblemUrl}/versions/2/package.zip"
        );
        await room.Tutor.PostAsync(
            $"{room.Url}/manage/upload",
            "upload",
            ("package/again.zip", zip),
            ("slug", "double")
        );

        var problem = await EditAsync(
            room,
            ("first-typed", "8\n---\n9\n===\ngiven"),
            ("first-files/7.in", "7"u8.ToArray()),
            ("first-files/7.out", "seven"u8.ToArray())
        );

        Assert.Equal(
            [("01", null), ("02", "given\n"), ("03-7", "seven")],
            problem
                .Tests.Where(test => test.Name.Contains("easy/0"))
                .Select(test =>
                    (Path.GetFileName(test.Name), problem.Files.Find(test.AnswerPath)?.Excerpt(9))
                )
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Each_comparison_works_without_code_and_replaces_the_last(bool isLegacy)
    {
        var room = await ImportAsync(
            isLegacy
                ? Legacy
                : TestPackage
                    .Modern("limits: { time_limit: 4 }")
                    .WithTest("secret/1", "1", "a 1\nb 2")
        );
        async Task<string> VerdictsAsync(string comparison, string tolerance = "")
        {
            await EditAsync(
                room,
                ("comparison", comparison),
                ("tolerance", tolerance),
                ("time", 3)
            );
            var report = await room.Tutor.SettledAsync($"{room.ProblemUrl}/versions");
            Assert.Contains("passed verification", report.Text);
            await room.Tutor.PostAsync(report.Path, "publish");
            var verdicts = "";
            foreach (var output in new[] { @"a 1\nb 2", @"A  1\nb 2", @"b 2\na 1", @"a 1.05\nb 2" })
                verdicts += (
                    await room.Tutor.SubmitAsync(room.ProblemUrl, $"print('{output}')")
                ).TextsOf("#verdict")[0][0];
            return verdicts;
        }

        Assert.Equal("AAAW", await VerdictsAsync("lines"));
        Assert.Equal("AWWW", await VerdictsAsync("exact"));
        Assert.Equal("AAWA", await VerdictsAsync("tolerance", "0,1"));
        Assert.Equal("AAWW", await VerdictsAsync("tokens"));
        Assert.Equal(3, (await NewestAsync(room)).Limits.Time!.Value.TotalSeconds);
    }

    [Fact]
    public async Task Programs_may_be_in_any_language_and_students_get_the_allowed_ones_with_their_starters()
    {
        var room = await Classroom.OpenAsync(server);
        var saved = await room.Tutor.SendAsync(
            await room.Tutor.GetAsync($"{room.Url}/manage/new-problem"),
            "problem",
            ("title", "Mixed"),
            ("reference-language", "python3"),
            ("reference", "print(input())"),
            ("generator-language", "c"),
            ("generator", "#include <stdio.h>\nint main(int n, char** a) { puts(a[2]); }"),
            ("checker-language", "python3"),
            (
                "checker",
                "import sys; exit(42 if sys.stdin.buffer.read() == open(sys.argv[2], 'rb').read() else 43)"
            ),
            ("first-generated", "word"),
            ("allows-python3", "on"),
            ("allows-c", "on"),
            ("starter-python3", "# Begin here")
        );
        Assert.Contains("passed verification", (await room.Tutor.SettledAsync(saved.Path)).Text);
        await room.Tutor.PostAsync(saved.Path, "publish", ("points", 1));

        var options = (await room.Ann.GetAsync($"{room.Url}/problems/mixed")).Page.QuerySelectorAll(
            "[name=language] option"
        );
        Assert.Equal(
            ["c", "python3", "pypy3"],
            options.Select(option => option.GetAttribute("value"))
        );
        Assert.Equal("# Begin here", options[1].GetAttribute("data-starter"));
    }

    [Theory]
    [InlineData("first-files/2.out", "2.out looks like an expected output")]
    [InlineData("first-files/tests.zip", "tests.zip cannot be unpacked")]
    [InlineData("pictures/map.png", "No text shows map.png")]
    [InlineData("files/.env", "hidden or backup file")]
    public async Task An_upload_that_does_not_fit_is_refused_by_name_and_kept(
        string field,
        string refusal
    )
    {
        var room = await Classroom.OpenAsync(server);
        var page = await room.Tutor.SendAsync(
            await room.Tutor.GetAsync($"{room.ProblemUrl}/edit"),
            "problem",
            (field, "4"u8.ToArray())
        );
        Assert.Contains(refusal, page.Refusal);
        Assert.EndsWith(
            field.Split('/')[1],
            page.Page.QuerySelector("[name$=-kept]").GetAttribute("value")
        );
    }

    [Fact]
    public async Task A_file_that_a_colleague_has_changed_is_shown_before_it_is_replaced()
    {
        var room = await Classroom.OpenAsync(server);
        var page = await room.Tutor.GetAsync($"{room.ProblemUrl}/edit?number=1");
        Task<Reply> SendAsync(Reply from, string text) =>
            room.Tutor.SendAsync(
                from,
                "problem",
                ("open-file", "x"),
                ("x-path", "data/sample/1.ans"),
                ("x-text", text)
            );

        await SendAsync(page, "theirs");
        var refused = await SendAsync(page, "mine");

        Assert.Equal(["theirs"], refused.TextsOf(".diff del"));
        await room.Tutor.SendAsync(refused, "problem");
        Assert.Equal("mine\n", (await NewestAsync(room)).Files.ReadText("data/sample/1.ans"));
    }

    [Fact]
    public async Task A_failed_example_shows_its_input_and_its_errors()
    {
        var room = await Classroom.OpenAsync(server);
        await EditAsync(room, ("reference-language", "python3"), ("reference", Classroom.Wrong));
        var report = await room.Tutor.SettledAsync($"{room.ProblemUrl}/versions");
        var details = report.Page.QuerySelector(
            report.Page.QuerySelector("tbody a").GetAttribute("href")
        );
        Assert.Contains($"seen {Classroom.HiddenInput}", details.TextContent);
        Assert.Equal(
            $"{Classroom.HiddenInput}\n",
            (
                await room.Tutor.GetAsync(details.QuerySelector("a[download]").GetAttribute("href"))
            ).Body
        );
    }

    private async Task<Classroom> ImportAsync(TestPackage package)
    {
        var room = await Classroom.OpenAsync(server);
        await server.WithDataAsync(
            (_, services) =>
                services
                    .GetRequiredService<Publisher>()
                    .ImportAsync(room.Course, "double", package.Read())
        );
        return room;
    }

    private async Task<Problem> EditAsync(Classroom room, params (string, object)[] changes)
    {
        var saved = await room.Tutor.SendAsync(
            await room.Tutor.GetAsync($"{room.ProblemUrl}/edit"),
            "problem",
            changes
        );
        Assert.Equal("", saved.Refusal);
        return await NewestAsync(room);
    }

    private Task<Problem> NewestAsync(Classroom room) =>
        server.WithDataAsync(
            async (db, services) =>
            {
                var exercise = await db.Exercises.SingleAsync(each =>
                    each.CourseId == room.Course.Id && each.Slug == "double"
                );
                return services
                    .GetRequiredService<ProblemShelf>()
                    .OpenOriginal(await db.FindVersionAsync(exercise, null));
            }
        );
}
