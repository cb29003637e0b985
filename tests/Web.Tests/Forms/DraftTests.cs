namespace Judge.Web.Tests.Forms;

[Collection(nameof(Server))]
public class DraftTests(Server server)
{
    [Fact]
    public async Task Saving_one_form_of_a_sheets_page_leaves_the_edits_in_another_visibly_unsaved()
    {
        var room = await Classroom.OpenAsync(server);
        await room.ChangeSheetAsync(sheet => sheet.Deadline = new(2090, 1, 1, 11, 0, 0, default));
        await using var tab = await server.OpenAsAsync(room.Tutor, room.SheetUrl);

        await tab.FillAsync(("Points", "8"));
        await tab.PressAsync("Save sheet");
        await tab.ShowsAsync("The sheet is saved.");
        await tab.HoldsAsync("Points", "8");
        await tab.ShowsAsync("It has not been saved.", "form:has(.item-row)");
        await Expect(tab.Page.Locator(".unsent")).ToHaveValueAsync("8");
        Assert.Equal(1, tab.LeaveWarnings);

        await tab.FillAsync(
            ("Deadline", "2090-01-02T12:00"),
            ("Extended until", "2090-02-01T12:00")
        );
        await tab.PressAsync("Extend");
        await tab.ShowsAsync("Ann has an extension.");
        await tab.HoldsAsync("Deadline", "2090-01-02T12:00");
        await tab.HoldsAsync("Extended until", "");
        await tab.ShowsAsync("It has not been saved.", "form:has([name=deadline])");

        await tab.PressAsync("Save points and order");
        await tab.ShowsAsync("The points and the order are saved.");
        await tab.PressAsync("Discard it");
        await tab.HoldsAsync("Deadline", "2090-01-01T12:00");
        await Expect(tab.Page.Locator(".versions .alert")).ToHaveCountAsync(0);
        Assert.Contains("0 of 18 points", (await room.Ann.GetAsync(room.Url)).Text);
    }

    [Fact]
    public async Task The_problem_form_survives_a_reload_with_the_parts_that_were_added_and_removed()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenAsAsync(
            room.Tutor,
            $"{room.Url}/manage/new-problem"
        );
        await tab.FillAsync(("Title", "Squares"), ("Statement text", "Print the *square*."));
        await tab.PasteAsync("Reference solution", "// reference");
        await tab.PressAsync("Add a subtask");
        await tab.FillAsync(("Subtask name", "large"));
        await tab.Page.GetByText("Remove subtask").First.ClickAsync();
        await tab.UnfoldAsync("Example solutions");
        await tab.PressAsync("Add an example solution");
        await tab.PasteAsync("Example code", "// example");

        await tab.Page.ReloadAsync();

        await tab.HoldsAsync("Title", "Squares");
        await tab.HoldsAsync("Subtask name", "large");
        await Expect(tab.Page.GetByLabel("Subtask name")).ToHaveCountAsync(1);
        await Expect(tab.Page.Locator(".preview em")).ToHaveTextAsync("square");
        await Expect(tab.EditorOf("Reference solution")).ToHaveTextAsync("// reference");
        await Expect(tab.EditorOf("Example code")).ToHaveTextAsync("// example");
        await tab.ShowsAsync("It has not been saved.");
        Assert.Equal(1, tab.LeaveWarnings);
    }

    [Fact]
    public async Task An_unsaved_mark_stays_with_its_answer_when_the_tutor_presses_j()
    {
        var room = await Classroom.OpenAsync(server);
        var url = await room.HandInAsync(room.Ann, "Because.");
        await room.HandInAsync(room.Bob, "It is.");
        await using var tab = await server.OpenAsAsync(room.Tutor, url);
        await tab.Page.WaitForSelectorAsync("[data-marking][data-ready]");
        await tab.Page.Keyboard.TypeAsync("1cToo short.");
        await tab.Page.Keyboard.PressAsync("Escape");

        await tab.Page.Keyboard.PressAsync("j");
        await tab.ShowsAsync("Bob", "article");
        await tab.HoldsAsync("Comment for the student", "");
        await tab.Page.GoBackAsync();

        await tab.HoldsAsync("Comment for the student", "Too short.");
        await tab.HoldsAsync("Gives a reason", "2");
        Assert.Equal(1, tab.LeaveWarnings);
    }

    [Fact]
    public async Task The_file_editor_keeps_an_edit_while_another_file_is_open()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenAsAsync(
            room.Tutor,
            $"{room.ProblemUrl}/edit-file?path=problem.yaml"
        );
        async Task OpenAsync(string path)
        {
            await tab.Page.GetByLabel("File of version 1").SelectOptionAsync(path);
            await tab.PressAsync("Open");
        }
        await tab.PasteAsync("problem.yaml", "name: Changed");

        await OpenAsync("statement/problem.en.md");
        await tab.HoldsAsync("statement/problem.en.md", "Solve it.");
        await OpenAsync("problem.yaml");

        await Expect(tab.EditorOf("problem.yaml")).ToHaveTextAsync("name: Changed");
    }

    [Fact]
    public async Task A_refused_answer_is_kept_even_when_its_form_has_closed()
    {
        var room = await Classroom.OpenAsync(server);
        await room.HandInAsync(room.Ann, "On time.");
        await using var tab = await server.OpenAsAsync(room.Ann, room.AnswerUrl);
        await tab.FillAsync(("Your answer", "Much better."));
        await room.ChangeSheetAsync(sheet => sheet.Deadline = DateTimeOffset.UtcNow);
        await tab.PressAsync("Hand in");
        await tab.ShowsAsync("The deadline has passed", ".refusal");
        await tab.ShowsAsync("not been handed in yet.");

        await tab.FollowAsync("Test course");
        await tab.Page.GoBackAsync();
        await tab.ShowsAsync("Much better.", ".both");

        await room.ChangeSheetAsync(sheet => sheet.Deadline = null);
        await tab.Page.ReloadAsync();
        await tab.HoldsAsync("Your answer", "Much better.");
    }

    [Fact]
    public async Task A_key_in_an_older_tab_does_not_overwrite_the_newer_code()
    {
        var room = await Classroom.OpenAsync(server);
        await using var older = await server.OpenAsAsync(room.Ann, room.ProblemUrl);
        await older.PasteAsync("Your code", "// old");
        var newer = await older.OpenBesideAsync(room.ProblemUrl);
        await Expect(newer.EditorOf("Your code")).ToHaveTextAsync("// old");
        await newer.PasteAsync("Your code", "// an hour of work");
        await older.ShowsAsync("// an hour of work", ".both");
        await newer.Page.CloseAsync();

        await older.EditorOf("Your code").PressAsync("x");
        await older.Page.ReloadAsync();

        await Expect(older.EditorOf("Your code")).ToHaveTextAsync("// oldx");
        await older.ShowsAsync("// an hour of work", ".both");
        Assert.Empty(await older.FindBarriersAsync());
        await older.PressAsync("Use that draft");
        await Expect(older.EditorOf("Your code")).ToHaveTextAsync("// an hour of work");
        await older.ShowsAsync("// oldx", ".both");
        await older.PressAsync("Discard that draft");
        await older.Page.ReloadAsync();
        await Expect(older.EditorOf("Your code")).ToHaveTextAsync("// an hour of work");
        await Expect(older.Page.Locator(".both")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task An_old_draft_does_not_hide_what_was_sent_from_another_device()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenAsAsync(room.Ann, room.ProblemUrl);
        await Expect(tab.EditorOf("Your code")).ToBeVisibleAsync();
        await tab.Page.GetByLabel("Language").SelectOptionAsync("python3");
        await tab.PasteAsync("Your code", "# old code");
        await tab.Page.GotoAsync(room.AnswerUrl);
        await tab.FillAsync(("Your answer", "Old answer."));
        await room.Ann.SendCodeAsync(room.ProblemUrl, Classroom.Right);
        await room.HandInAsync(room.Ann, "New answer.");

        await tab.Page.GotoAsync(room.ProblemUrl);
        await Expect(tab.EditorOf("Your code")).ToHaveTextAsync(Classroom.Right);
        await tab.ShowsAsync("# old code", ".both");

        await tab.Page.GotoAsync(room.AnswerUrl);
        await tab.HoldsAsync("Your answer", "New answer.");
        await tab.ShowsAsync("Old answer.", ".both");
        await tab.PressAsync("Use that draft");
        await tab.PressAsync("Hand in");
        await tab.ShowsAsync("Your answer is handed in.");
        await tab.HoldsAsync("Your answer", "Old answer.");
        await Expect(tab.Page.Locator(".versions .alert")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Each_language_keeps_its_draft_and_only_a_submission_ends_one()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenAsAsync(room.Ann, room.ProblemUrl);
        await tab.PasteAsync("Your code", "// C# attempt");
        await tab.Page.GetByLabel("Language").SelectOptionAsync("python3");
        await tab.PasteAsync("Your code", Classroom.Right);
        await tab.Page.GetByText("Run on your own input").ClickAsync();
        await tab.FillAsync(("Input", "17"));
        await tab.PressAsync("Run on samples");
        await tab.ShowsAsync("Accepted", "#trial");
        await tab.Page.ReloadAsync();
        await tab.ShowsAsync("It has not been submitted.");
        await tab.HoldsAsync("Input", "17");

        await tab.PressAsync("Submit");
        await tab.ShowsAsync("Accepted", "#verdict");
        await tab.Page.GoBackAsync();

        await Expect(tab.EditorOf("Your code")).ToHaveTextAsync(Classroom.Right);
        await Expect(tab.Page.Locator(".main-editor .alert")).ToHaveCountAsync(0);
        await tab.Page.GetByLabel("Language").SelectOptionAsync("csharp");
        await tab.EditorOf("Your code").PressAsync("Control+z");
        await Expect(tab.EditorOf("Your code")).ToHaveTextAsync("// C# attempt");
    }

    [Fact]
    public async Task A_reopened_submission_leaves_the_draft_beside_it_and_is_no_draft_itself()
    {
        var room = await Classroom.OpenAsync(server);
        var submission = await room.Ann.SendCodeAsync(room.ProblemUrl, Classroom.Right);
        await using var tab = await server.OpenAsAsync(room.Ann, room.ProblemUrl);
        await tab.PasteAsync("Your code", "# a new idea");

        await tab.Page.GotoAsync($"{room.ProblemUrl}?from={Path.GetFileName(submission.Path)}");
        await Expect(tab.EditorOf("Your code")).ToHaveTextAsync(Classroom.Right);
        await tab.ShowsAsync("# a new idea", ".both");

        await tab.Page.ReloadAsync();
        await Expect(tab.EditorOf("Your code")).ToHaveTextAsync("# a new idea");
        await Expect(tab.Page.Locator(".both")).ToHaveCountAsync(0);
        Assert.Equal(1, tab.LeaveWarnings);
    }

    [Fact]
    public async Task Refused_code_stays_in_its_language_and_in_the_draft()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenAsAsync(room.Ann, room.ProblemUrl);
        await Expect(tab.EditorOf("Your code")).ToBeVisibleAsync();
        await tab.Page.GetByLabel("Language").SelectOptionAsync("python3");
        await tab.PasteAsync(
            "Your code",
            "# too long\n" + string.Concat(Enumerable.Repeat($"#{new string('x', 999)}\n", 300))
        );

        await tab.PressAsync("Submit");
        await Expect(tab.Page.Locator(".refusal .alert")).ToBeVisibleAsync();
        await tab.HoldsAsync("Language", "python3");
        await tab.ShowsAsync("This has not been submitted yet.");
        await tab.Page.ReloadAsync();

        await Expect(tab.EditorOf("Your code")).ToContainTextAsync("# too long");
        await Expect(tab.Page.Locator(".refusal .alert, .both")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Drafts_that_the_first_release_stored_are_still_there()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenAsAsync(room.Ann, room.Url);
        await tab.Page.EvaluateAsync(
            "entries => entries.forEach(([key, text]) => localStorage.setItem(key, text))",
            new string[][]
            {
                [$"draft:{room.Ann.Id}:{room.WrittenUrl}", "An old proof."],
                [$"code:{room.Ann.Id}:{room.ProblemUrl}", "python3"],
                [$"code:{room.Ann.Id}:{room.ProblemUrl}:python3", "# old code"],
            }
        );

        await tab.Page.GotoAsync(room.AnswerUrl);
        await tab.HoldsAsync("Your answer", "An old proof.");
        await tab.Page.GotoAsync(room.ProblemUrl);
        await Expect(tab.EditorOf("Your code")).ToHaveTextAsync("# old code");
    }
}
