using Judge.Core.Accounts;

namespace Judge.Web.Tests.Courses;

[Collection(nameof(Server))]
public class CourseRuleTests(Server server)
{
    [Fact]
    public async Task Moving_a_written_exercise_and_changing_any_rule_of_a_sheet_are_audited()
    {
        var room = await Classroom.OpenAsync(server);

        await room.Tutor.SendAsync(
            await room.Tutor.GetAsync($"{room.WrittenUrl}/task"),
            "task",
            ("sheet", "")
        );
        await room.Tutor.SendAsync(
            await room.Tutor.GetAsync(room.SheetUrl),
            "sheet",
            ("opens", "2031-01-06T09:00"),
            ("freeze", "2031-01-07T09:00"),
            ("draft", "on"),
            ("icpc", "on"),
            ("editorials", "on")
        );

        Assert.Equal(
            [
                "Changed the rules of First sheet. Hidden from students: no → yes "
                    + "Opening: none → Mon 6 Jan 2031, 09:00 UTC+1 Ranking: points → ICPC rules "
                    + "Freeze: none → Tue 7 Jan 2031, 09:00 UTC+1 Editorials and model answers: hidden → released",
                "Moved Why to practice.",
            ],
            await room.ReadAuditAsync()
        );
    }

    [Fact]
    public async Task An_exercises_points_and_an_override_are_rounded_alike()
    {
        var room = await Classroom.OpenAsync(server);
        var sheet = await room.Tutor.GetAsync(room.SheetUrl);

        await room.Tutor.SendAsync(
            sheet,
            "items",
            (sheet.Page.QuerySelector("[name^=points]").GetAttribute("name"), "0.125")
        );
        await room.Tutor.PostAsync(
            $"{room.Url}/manage/people/{room.Ann.Id}",
            "override",
            ("problem", "double"),
            ("points", "0.125"),
            ("reason", "Full marks")
        );

        Assert.Equal("0.13 / 0.13", (await room.Ann.GetAsync(room.Url)).TextsOf("li .points")[0]);
    }

    [Fact]
    public async Task Released_solutions_stay_hidden_from_a_student_whose_extension_runs()
    {
        var room = await Classroom.OpenAsync(server);
        await room.ChangeSheetAsync(sheet =>
            (sheet.Deadline, sheet.AreEditorialsReleased) = (
                DateTimeOffset.UtcNow.AddDays(-9),
                true
            )
        );
        Task ExtendAsync(string until) =>
            room.Tutor.PostAsync(
                room.SheetUrl,
                "extend",
                ("student", room.Ann.Id),
                ("until", until)
            );
        string[] urls =
        [
            $"{room.WrittenUrl}/editorial",
            $"{room.ProblemUrl}/editorial",
            $"{room.ProblemUrl}/files/1/editorial/proof.png",
        ];

        await ExtendAsync("2099-01-01T12:00");
        foreach (var url in urls)
        {
            Assert.Equal(HttpStatusCode.NotFound, (await room.Ann.GetAsync(url)).Status);
            Assert.Equal(HttpStatusCode.OK, (await room.Bob.GetAsync(url)).Status);
        }

        await ExtendAsync($"{DateTime.UtcNow.AddDays(-2):yyyy-MM-dd}T12:00");
        Assert.Contains("The model says so.", (await room.Ann.GetAsync(urls[0])).Text);
    }

    [Fact]
    public async Task A_new_course_takes_the_browsers_time_zone()
    {
        await using var tab = await server.OpenTabAsync(timeZone: "Asia/Kolkata");
        await tab.SignInAsync(server.Admin);
        await tab.Page.GotoAsync("/courses");
        await tab.HoldsAsync("Time zone", "Asia/Kolkata");

        await tab.FillAsync(("Title", $"Course {Guid.NewGuid():N}"));
        await tab.PressAsync("Create course");

        await tab.ShowsAsync("Its times are in Asia/Kolkata.");
    }

    [Theory]
    [InlineData("KeepClockTimes", "keep their clock time", "Fri 31 Jan 2031, 23:59 UTC+1")]
    [InlineData("KeepMoments", "23:59 now reads 1 Feb 2031, 00:59", "Sat 1 Feb 2031, 00:59 UTC+1")]
    public async Task A_change_of_time_zone_asks_what_happens_to_deadlines(
        string choice,
        string notice,
        string deadline
    )
    {
        var room = await Classroom.OpenAsync(server);
        await room.ChangeCourseAsync(course => course.TimeZone = "UTC");
        await room.ChangeSheetAsync(sheet => sheet.Deadline = new(2031, 1, 31, 23, 59, 0, default));

        var asked = await room.Tutor.SendAsync(
            await room.Tutor.GetAsync($"{room.Url}/manage/settings"),
            "settings",
            ("zone", "Europe/Berlin")
        );
        Assert.Contains(
            "31 Jan 2031, 23:59 in UTC is 1 Feb 2031, 00:59 in Europe/Berlin",
            asked.Refusal
        );
        var saved = await room.Tutor.SendAsync(asked, "settings", ("times", choice));

        Assert.Contains(notice, saved.TextsOf(".alert-success").Single());
        Assert.Equal([deadline], (await room.Ann.GetAsync(room.Url)).TextsOf("time"));
    }

    [Fact]
    public async Task A_tutor_removes_a_question_and_a_student_cannot()
    {
        var room = await Classroom.OpenAsync(server);
        var url = $"{room.ProblemUrl}/questions";
        await room.Ann.PostAsync(url, "ask", ("question", "Here is my whole solution."));
        var form = (await room.Tutor.GetAsync(url))
            .Page.QuerySelector("[value^=remove-question]")
            .GetAttribute("value");

        Assert.Equal(HttpStatusCode.BadRequest, (await room.Ann.PostAsync(url, form)).Status);
        await room.Tutor.PostAsync(url, form);

        Assert.Contains("No questions yet.", (await room.Ann.GetAsync(url)).Text);
        Assert.Equal(
            [$"Removed a question by {room.Ann.Name} on Test: Here is my whole solution."],
            await room.ReadAuditAsync()
        );
    }

    [Fact]
    public async Task A_Hebrew_name_and_question_have_their_own_direction_and_leave_the_date_whole()
    {
        var room = await Classroom.OpenAsync(server);
        await room.Ann.PostAsync("/account", "rename", ("name", "דנה לוי"));
        await room.Ann.PostAsync(
            $"{room.ProblemUrl}/questions",
            "ask",
            ("question", "האם $n$ יכול להיות 0?")
        );
        await using var tab = await server.OpenAsAsync(room.Tutor, $"{room.Url}/questions");

        await tab.ShowsAsync("דנה לוי");
        await Expect(tab.Page.Locator("article .prose")).ToHaveCSSAsync("direction", "rtl");
        var name = await tab.Page.Locator("article header bdi").BoundingBoxAsync();
        var pieces = await tab
            .Page.Locator("article time")
            .EvaluateAsync<double[]>("time => [...time.getClientRects()].map(box => box.left)");
        Assert.True(Assert.Single(pieces) > name.X + name.Width);

        var notice = await room.Tutor.PostAsync(
            $"{room.Url}/manage/people/{room.Ann.Id}",
            "remove"
        );
        Assert.Equal(
            ["\u2068דנה לוי\u2069 is no longer in the course."],
            notice.TextsOf(".alert-success")
        );
    }

    [Fact]
    public async Task A_name_that_shows_nothing_is_refused()
    {
        var room = await Classroom.OpenAsync(server);

        Assert.Contains(
            "name is empty",
            (await room.Ann.PostAsync("/account", "rename", ("name", "\u200B"))).Refusal
        );
    }

    [Fact]
    public async Task Wrong_current_passwords_lock_the_account_as_at_sign_in()
    {
        var room = await Classroom.OpenAsync(server);
        Task<Reply> ChangeAsync(string current) =>
            room.Ann.PostAsync(
                "/account",
                "password",
                ("current", current),
                ("password", "a brand new password")
            );

        for (var attempt = 1; attempt < UserAccounts.AttemptsBeforeLockout; attempt++)
            Assert.Contains("current password is wrong", (await ChangeAsync("a guess")).Refusal);
        await ChangeAsync("a guess");

        Assert.Contains("too many wrong passwords", (await ChangeAsync(Visitor.Password)).Refusal);
        using var elsewhere = new Visitor(server, room.Ann.Name);
        Assert.Contains("too many wrong passwords", (await elsewhere.SignInAsync()).Refusal);
    }
}
