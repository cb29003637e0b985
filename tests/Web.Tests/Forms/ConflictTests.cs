namespace Judge.Web.Tests.Forms;

[Collection(nameof(Server))]
public class ConflictTests(Server server)
{
    [Fact]
    public async Task The_second_tutor_to_mark_an_answer_sees_the_first_mark_and_decides()
    {
        var room = await Classroom.OpenAsync(server);
        var url = await room.HandInAsync(room.Ann, "Because.");
        await using var second = await server.OpenAsAsync(
            await room.JoinAsync("Second", Role.Tutor),
            url
        );
        await second.FillAsync(
            ("Gives a reason", "1"),
            ("Is brief", "1"),
            ("Comment for the student", "Say more.")
        );
        await room.Tutor.SendAsync(
            await room.Tutor.GetAsync(url),
            "mark",
            ("points0", 2),
            ("points1", 1),
            ("comment", "Good.")
        );

        await second.PressAsync("Save and go on");

        await Expect(second.Page.Locator(".both tbody bdi"))
            .ToHaveTextAsync([
                "Mark",
                "3 of 3",
                "2 of 3",
                "Gives a reason",
                "2",
                "1",
                "Comment for the student",
                "Good.",
                "Say more.",
            ]);
        await second.ShowsAsync("Not saved: this was changed while you had it open.");
        Assert.Empty(await second.FindBarriersAsync());
        Assert.Equal(["Good."], (await room.Tutor.GetAsync(url)).TextsOf("textarea"));

        await second.PressAsync("Use the saved one for Gives a reason");
        await second.PressAsync("Save and go on");
        await second.ShowsAsync("The mark for Ann is saved.");
        var saved = await room.Tutor.GetAsync(url);
        Assert.Equal(["Say more."], saved.TextsOf("textarea"));
        Assert.Equal(["2", "1"], PointsOn(saved));
    }

    [Fact]
    public async Task Keeping_what_was_saved_drops_the_draft()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenAsAsync(room.Ann, room.AnswerUrl);
        await tab.FillAsync(("Your answer", "First line.\nFrom the laptop."));
        await room.HandInAsync(room.Ann, "First line.\nFrom the phone.");

        await tab.PressAsync("Hand in");
        await tab.ShowsAsync("not been handed in yet.");
        await Expect(tab.Page.Locator(".diff :is(del, ins)"))
            .ToHaveTextAsync(["From the phone.", "From the laptop."]);
        await tab.FollowAsync("Keep what was saved, and drop mine");

        await tab.HoldsAsync("Your answer", "First line.\nFrom the phone.");
        await Expect(tab.Page.Locator(".versions .alert")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_colleagues_mark_of_no_points_is_not_replaced_in_silence()
    {
        var room = await Classroom.OpenAsync(server);
        var page = await room.Tutor.GetAsync(await room.HandInAsync(room.Ann, "Because."));
        await room.Tutor.SendAsync(page, "mark");

        Assert.Equal(
            ["Mark", "0 of 3", "2 of 3"],
            (await room.Tutor.SendAsync(page, "mark", ("points0", 2))).TextsOf(".both bdi")
        );
    }

    [Theory]
    [InlineData("/manage/settings", "settings", "title", "One", "Two")]
    [InlineData("/manage/sheets/{sheet}", "sheet", "penalty", "11", "22")]
    [InlineData(
        "/manage/sheets/{sheet}",
        "extend",
        "until",
        "2091-01-01T11:11",
        "2092-01-01T22:22"
    )]
    [InlineData("/manage/people/{ann}", "override", "points", "1.25", "2.75")]
    [InlineData("/problems/why/task", "task", "rubric", "1: One", "2: Two")]
    [InlineData("/problems/double/edit-file?number=1", "file", "text", "One", "Two")]
    public async Task Every_edit_of_something_changed_meanwhile_shows_both_versions_and_can_be_sent_again(
        string path,
        string form,
        string field,
        string theirs,
        string mine
    )
    {
        var room = await Classroom.OpenAsync(server);
        await room.ChangeSheetAsync(sheet => sheet.Deadline = new(2090, 1, 1, 11, 0, 0, default));
        var page = await room.Tutor.GetAsync(
            room.Url
                + path.Replace("{sheet}", $"{room.Sheet.Id}").Replace("{ann}", $"{room.Ann.Id}")
        );
        Assert.Equal(
            "",
            (await room.Tutor.SendAsync(page, form, (field, theirs), ("reason", "A"))).Refusal
        );

        var refused = await room.Tutor.SendAsync(page, form, (field, mine), ("reason", "B"));

        var versions = refused.TextsOf(".both td bdi");
        Assert.Equal(2, versions.Count);
        Assert.StartsWith(theirs.Replace("01T", "01 "), versions[0]);
        Assert.StartsWith(mine.Replace("01T", "01 "), versions[1]);
        Assert.Equal("", (await room.Tutor.SendAsync(refused, form)).Refusal);
    }

    [Fact]
    public async Task Two_tutors_who_edit_different_files_keep_both_edits()
    {
        var room = await Classroom.OpenAsync(server);
        Task<Reply> OpenAsync(int number, string path) =>
            room.Tutor.GetAsync($"{room.ProblemUrl}/edit-file?number={number}&path={path}");
        var editorial = await OpenAsync(1, "solution/solution.en.md");
        await room.Tutor.SendAsync(
            await OpenAsync(1, "statement/problem.en.md"),
            "file",
            ("text", "New statement")
        );

        await room.Tutor.SendAsync(editorial, "file", ("text", "New editorial"));

        Assert.Equal(
            ["New statement"],
            (await OpenAsync(3, "statement/problem.en.md")).TextsOf("textarea")
        );
        Assert.Equal(
            ["New editorial"],
            (await OpenAsync(3, "solution/solution.en.md")).TextsOf("textarea")
        );
    }

    [Fact]
    public async Task The_problem_form_shows_a_subtask_that_a_colleague_added_meanwhile()
    {
        var room = await Classroom.OpenAsync(server);
        await room.Tutor.SendAsync(
            await room.Tutor.GetAsync($"{room.Url}/manage/new-problem"),
            "problem",
            ("title", "One"),
            ("time", 1),
            ("reference", "Console.WriteLine(1);"),
            ("first-typed", "0")
        );
        var page = await room.Tutor.GetAsync($"{room.Url}/problems/one/edit?number=1");
        await room.Tutor.SendAsync(
            page,
            "problem",
            ("subtask", "first"),
            ("first-points", 40),
            ("subtask", "b"),
            ("b-name", "large"),
            ("b-points", 60),
            ("b-typed", "9")
        );

        var refused = await room.Tutor.SendAsync(page, "problem", ("title", "Mine"));

        Assert.Equal(["Subtask large"], refused.TextsOf(".diff del").TakeLast(1));
        Assert.EndsWith("versions?number=3", (await room.Tutor.SendAsync(refused, "problem")).Path);
    }

    [Fact]
    public async Task Marks_stay_with_their_criteria_when_the_rubric_is_edited()
    {
        var room = await Classroom.OpenAsync(server);
        var url = await room.HandInAsync(room.Ann, "Because.");
        await using var tab = await server.OpenAsAsync(room.Tutor, url);
        await tab.FillAsync(("Gives a reason", "2"), ("Is brief", "0.5"));
        await tab.PressAsync("Save and go on");
        await tab.ShowsAsync("The mark for Ann is saved.");
        var opened = await room.Tutor.GetAsync(url);

        await tab.FollowAsync("Edit");
        await tab.FillAsync(("Rubric", "1: Is tidy\n1: Gives a good reason\n1: Is brief"));
        await tab.PressAsync("Save exercise");
        await tab.ShowsAsync("The exercise is saved.");
        await tab.Page.GotoAsync(url);

        await tab.HoldsAsync("Is tidy", "0");
        await tab.HoldsAsync("Gives a good reason", "1");
        await tab.HoldsAsync("Is brief", "0.5");
        await tab.ShowsAsync("Marked 2.5 of 3 by an earlier rubric.");
        Assert.Contains(
            "has gained a criterion",
            (await room.Tutor.SendAsync(opened, "mark", ("points0", 1))).Refusal
        );
        Assert.Contains(
            ",5,5,0,5",
            (await room.Tutor.GetAsync($"{room.Url}/export/grades.csv")).Body
        );
    }

    private static IEnumerable<string> PointsOn(Reply page) =>
        page.Page.QuerySelectorAll(".given").Select(field => field.GetAttribute("value"));
}
