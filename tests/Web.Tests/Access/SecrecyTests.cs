namespace Judge.Web.Tests.Access;

[Collection(nameof(Server))]
public class SecrecyTests(Server server)
{
    private const string Markup =
        "<img src=x onerror=alert(1)><script>alert(1)</script>[a](javascript:alert(1))";

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_sheet_that_is_not_open_shows_nowhere(bool isDraft)
    {
        var room = await Classroom.OpenAsync(server);
        var submission = await room.Ann.SubmitAsync(room.ProblemUrl, Classroom.Right);
        await room.ChangeSheetAsync(sheet =>
            (sheet.IsDraft, sheet.OpensAt) = (
                isDraft,
                isDraft ? null : DateTimeOffset.UtcNow.AddDays(1)
            )
        );

        foreach (
            var url in new[]
            {
                room.ProblemUrl,
                $"{room.ProblemUrl}/files/1/sample/1.in",
                $"{room.WrittenUrl}/answer",
                submission.Path,
                $"{room.Url}/scoreboard?sheet={room.Sheet.Id}",
            }
        )
            Assert.Equal(HttpStatusCode.NotFound, (await room.Ann.GetAsync(url)).Status);
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await room.Ann.SendCodeAsync(room.ProblemUrl, Classroom.Right)).Status
        );
        foreach (var page in new[] { "", "/scoreboard", "/submissions", "/questions" })
            Assert.DoesNotMatch(
                "First sheet|problems/double|Why",
                (await room.Ann.GetAsync(room.Url + page)).Body
            );
        Assert.Equal(HttpStatusCode.OK, (await room.Tutor.GetAsync(room.ProblemUrl)).Status);
    }

    [Fact]
    public async Task Only_tutors_see_output_on_a_hidden_test()
    {
        var room = await Classroom.OpenAsync(server);
        var page = await room.Ann.SubmitAsync(room.ProblemUrl, Classroom.Wrong);

        Assert.Equal(["Wrong answer"], page.TextsOf("#verdict"));
        Assert.DoesNotContain(Classroom.HiddenInput, page.Body);
        var test = await room.Tutor.GetAsync($"{page.Path}/tests/secret/1");
        Assert.Contains($"seen {Classroom.HiddenInput}", test.Text);
        Assert.Equal([Classroom.HiddenAnswer, Classroom.HiddenInput], test.TextsOf(".diff td"));
    }

    [Fact]
    public async Task A_frozen_board_stays_the_same_whatever_happens_after_the_freeze()
    {
        var room = await Classroom.OpenAsync(server);
        await room.Ann.SubmitAsync(room.ProblemUrl, Classroom.Wrong);
        await room.ChangeSheetAsync(sheet =>
            (sheet.OpensAt, sheet.FreezesAt, sheet.UsesIcpcRules) = (
                DateTimeOffset.UtcNow.AddHours(-1),
                DateTimeOffset.UtcNow,
                true
            )
        );
        string[] boards =
        [
            $"{room.Url}/scoreboard",
            $"{room.Url}/scoreboard?sheet={room.Sheet.Id}",
            $"{room.ProblemUrl}/best",
        ];
        async Task<string[]> LookAsync(Visitor visitor) =>
            await Task.WhenAll(
                boards.Select(async url =>
                    (await visitor.GetAsync(url)).Page.QuerySelector("main").InnerHtml
                )
            );
        await room.Bob.MakeTokenAsync();
        var apiSaid = (await room.Bob.GetAsync($"/api/v1{boards[1]}")).Body;
        Assert.Contains("Ann", apiSaid);
        var (bobSaw, tutorSaw) = (await LookAsync(room.Bob), await LookAsync(room.Tutor));

        await room.Ann.SubmitAsync(room.ProblemUrl, Classroom.Right);
        await room.Ann.PostAsync($"{room.WrittenUrl}/answer", "answer", ("text", "Because."));
        await room.Tutor.PostAsync(
            $"{room.Url}/manage/people/{room.Ann.Id}",
            "override",
            ("problem", "why"),
            ("points", 4),
            ("reason", "Oral exam")
        );

        Assert.Equal(bobSaw, await LookAsync(room.Bob));
        Assert.Equal(apiSaid, (await room.Bob.GetAsync($"/api/v1{boards[1]}")).Body);
        Assert.All(tutorSaw.Zip(await LookAsync(room.Tutor)), pair =>
            Assert.NotEqual(pair.First, pair.Second)
        );
        await room.ChangeSheetAsync(sheet => sheet.FreezesAt = null);
        Assert.Equal(
            ["1 Ann 1 80 60′ +1", "2 Bob You 0 0"],
            (await room.Bob.GetAsync(boards[1])).Rows()
        );
    }

    [Fact]
    public async Task Pseudonyms_and_hidden_boards_give_no_name_away()
    {
        var room = await Classroom.OpenAsync(server);
        await room.Ann.SubmitAsync(room.ProblemUrl, Classroom.Right);

        await room.ChangeCourseAsync(course => course.Visibility = BoardVisibility.Pseudonyms);
        foreach (
            var url in new[]
            {
                $"{room.Url}/scoreboard",
                $"{room.Url}/scoreboard?as=tutors",
                $"{room.ProblemUrl}/best",
            }
        )
        {
            var board = await room.Bob.GetAsync(url);
            Assert.NotEmpty(board.Rows());
            Assert.DoesNotMatch($@"\bAnn\b|user={room.Ann.Id}\b|submissions/\d", board.Body);
        }

        await room.ChangeCourseAsync(course => course.Visibility = BoardVisibility.TutorsOnly);
        Assert.Empty((await room.Bob.GetAsync($"{room.Url}/scoreboard")).Rows());
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await room.Bob.GetAsync($"{room.ProblemUrl}/best")).Status
        );
        Assert.Equal(
            "1 Ann 10 10",
            (await room.Tutor.GetAsync($"{room.Url}/scoreboard")).Rows()[0]
        );
    }

    [Fact]
    public async Task A_question_is_private_until_a_tutor_shows_it_without_the_name()
    {
        var room = await Classroom.OpenAsync(server);
        var url = $"{room.ProblemUrl}/questions";
        await room.Ann.PostAsync(url, "ask", ("question", "Is zero allowed?"));
        Assert.DoesNotContain("zero", (await room.Bob.GetAsync(url)).Text);

        var reply = (await room.Tutor.GetAsync(url))
            .Page.QuerySelector("[value^=reply-]")
            .GetAttribute("value");
        Assert.Equal(
            HttpStatusCode.BadRequest,
            (await room.Ann.PostAsync(url, reply, ("reply", "I say yes"), ("public", "on"))).Status
        );
        await room.Tutor.PostAsync(url, reply, ("reply", "It is."), ("public", "on"));

        var seen = await room.Bob.GetAsync($"{room.Url}/questions");
        Assert.Equal(["Is zero allowed?", "It is."], seen.TextsOf(".prose"));
        Assert.DoesNotMatch(@"\bAnn\b", seen.Body);
    }

    [Fact]
    public async Task Editorials_show_once_they_are_released()
    {
        var room = await Classroom.OpenAsync(server);
        await room.ChangeSheetAsync(sheet => sheet.AreEditorialsReleased = true);

        Assert.Contains(
            "The secret is to double.",
            (await room.Ann.GetAsync($"{room.ProblemUrl}/editorial")).Text
        );
        Assert.Contains(
            "The model says so.",
            (await room.Ann.GetAsync($"{room.WrittenUrl}/editorial")).Text
        );
    }

    [Fact]
    public async Task A_tutor_releases_a_practice_editorial_alone_and_a_sheet_overrules_that()
    {
        var room = await Classroom.OpenAsync(server);
        var url = $"{room.ProblemUrl}/editorial";
        async Task<bool> AnnSeesAsync(string path) =>
            (await room.Ann.GetAsync(path)).Status == HttpStatusCode.OK;
        Task MoveAllToAsync(int? sheetId) =>
            server.WithDataAsync(
                (db, _) =>
                    db
                        .Exercises.Where(exercise => exercise.CourseId == room.Course.Id)
                        .ExecuteUpdateAsync(set =>
                            set.SetProperty(exercise => exercise.SheetId, sheetId)
                        )
            );
        await MoveAllToAsync(null);

        await room.Ann.PostAsync(url, "release");
        Assert.False(await AnnSeesAsync(url));

        await room.Tutor.PostAsync(url, "release");
        await room.Ann.PostAsync(url, "hide");
        Assert.Contains("The secret is to double.", (await room.Ann.GetAsync(url)).Text);
        Assert.False(await AnnSeesAsync($"{room.WrittenUrl}/editorial"));

        await MoveAllToAsync(room.Sheet.Id);
        Assert.False(await AnnSeesAsync(url));

        await MoveAllToAsync(null);
        await room.Tutor.PostAsync(url, "hide");
        Assert.False(await AnnSeesAsync(url));
    }

    [Fact]
    public async Task What_people_type_stays_text()
    {
        var room = await Classroom.OpenAsync(server);
        await room.Ann.PostAsync("/account", "rename", ("name", Markup));
        await room.Ann.PostAsync($"{room.ProblemUrl}/questions", "ask", ("question", Markup));
        await room.Ann.PostAsync($"{room.WrittenUrl}/answer", "answer", ("text", Markup));
        var submission = await room.Ann.SubmitAsync(
            room.ProblemUrl,
            $"print('</textarea></pre>{Markup}')"
        );

        foreach (
            var url in new[]
            {
                $"{room.Url}/scoreboard",
                $"{room.Url}/submissions",
                $"{room.Url}/questions",
                $"{room.Url}/manage/people",
                $"{room.WrittenUrl}/marking",
                submission.Path,
                $"{submission.Path}/tests/sample/1",
                $"{room.ProblemUrl}?from={Path.GetFileName(submission.Path)}",
            }
        )
        {
            var page = await room.Tutor.GetAsync(url);
            Assert.Contains("<script>alert(1)</script>", page.Text);
            Assert.Empty(page.Page.QuerySelectorAll("main script, main img, [href^=javascript]"));
        }
    }

    [Fact]
    public async Task Pages_and_uploaded_pictures_cannot_run_foreign_scripts()
    {
        var room = await Classroom.OpenAsync(server);
        using var page = await room.Ann.Http.GetAsync(room.ProblemUrl);
        using var picture = await room.Ann.Http.GetAsync(
            $"{room.ProblemUrl}/files/1/statement/figure.svg"
        );

        var policy = page.Headers.GetValues("Content-Security-Policy").First();
        Assert.StartsWith("default-src 'none'; script-src 'self';", policy);
        Assert.DoesNotContain("unsafe", policy);
        Assert.Contains("sandbox", picture.Headers.GetValues("Content-Security-Policy").Single());
        Assert.Equal(
            """<svg xmlns="http://www.w3.org/2000/svg"><rect width="1" height="1" /></svg>""",
            await picture.Content.ReadAsStringAsync()
        );
    }

    [Fact]
    public async Task A_post_without_its_antiforgery_token_does_nothing()
    {
        var room = await Classroom.OpenAsync(server);
        using var forged = new FormUrlEncodedContent([
            new("_handler", "announce"),
            new("announcement", "Forged"),
        ]);

        foreach (
            var url in new[] { $"{room.Url}/questions", $"{room.Url}/export/password-links.csv" }
        )
            Assert.Equal(
                HttpStatusCode.BadRequest,
                (await room.Tutor.Http.PostAsync(url, forged)).StatusCode
            );
        Assert.DoesNotContain("Forged", (await room.Tutor.GetAsync(room.Url)).Text);
    }
}
