namespace Judge.Web.Tests.Forms;

[Collection(nameof(Server))]
public class StaleFormTests(Server server)
{
    [Fact]
    public async Task An_open_form_is_taken_after_a_link_from_another_site_was_followed_in_a_second_tab()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenAsAsync(room.Ann, $"{room.ProblemUrl}/questions");
        await tab.FillAsync(("Your question", "Is zero allowed?"));

        var other = await tab.OpenBesideAsync(
            $"data:text/html,<a href='{server.Url}{room.AnswerUrl}'>Judge</a>"
        );
        var arrival = await other.Page.RunAndWaitForResponseAsync(
            () => other.FollowAsync("Judge"),
            $"**{room.AnswerUrl}"
        );
        Assert.Equal("cross-site", await arrival.Request.HeaderValueAsync("sec-fetch-site"));
        await tab.PressAsync("Ask");

        await tab.ShowsAsync("Your question is with the tutors.");
        await tab.HoldsAsync("Your question", "");
    }

    [Fact]
    public async Task A_form_whose_token_is_stale_is_explained_and_its_text_comes_back()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenAsAsync(room.Ann, $"{room.ProblemUrl}/questions");
        await tab.FillAsync(("Your question", "Is <zero> allowed?"));
        await tab.ForgetCookieAsync("judge.form");

        await tab.PressAsync("Ask");

        await tab.ShowsAsync("The form is out of date");
        await tab.HoldsAsync("Question", "Is <zero> allowed?");
        Assert.Empty(await tab.FindBarriersAsync());
        await tab.FollowAsync("Open the page again");
        await tab.ShowsAsync("It has not been sent.");
        await tab.PressAsync("Ask");
        await tab.ShowsAsync("Is <zero> allowed?", "article");
    }

    [Fact]
    public async Task A_form_that_is_gone_or_whose_page_is_closed_gives_its_text_back_without_scripts()
    {
        var room = await Classroom.OpenAsync(server);

        var gone = await room.Tutor.PostAsync(
            $"{room.Url}/questions",
            "reply-0",
            ("reply", "A long reply")
        );
        await room.ChangeSheetAsync(sheet => sheet.IsDraft = true);
        var closed = await room.Ann.PostAsync(room.AnswerUrl, "answer", ("text", "A long proof"));
        using var signedOut = new Visitor(server);
        var expired = await signedOut.PostAsync(
            room.AnswerUrl,
            "answer",
            ("text", "A longer proof")
        );

        Assert.Equal(
            [
                (HttpStatusCode.BadRequest, "The form is out of date", "A long reply"),
                (HttpStatusCode.NotFound, "There is nothing here", "A long proof"),
                (HttpStatusCode.OK, "Sign in", "A longer proof"),
            ],
            new[] { gone, closed, expired }.Select(reply =>
                (reply.Status, reply.TextsOf("h1").Single(), reply.TextsOf("textarea").Single())
            )
        );
    }

    [Fact]
    public async Task Neither_a_password_nor_another_sites_text_is_shown_back()
    {
        var room = await Classroom.OpenAsync(server);

        var password = await room.Ann.PostAsync(
            "/account",
            "gone",
            ("current", "first secret"),
            ("password", "second secret")
        );
        room.Ann.Http.DefaultRequestHeaders.Add("Sec-Fetch-Site", "cross-site");
        var foreign = await room.Ann.PostAsync("/account", "gone", ("name", "a foreign secret"));

        Assert.All([password, foreign], reply =>
        {
            Assert.Equal(["The form is out of date"], reply.TextsOf("h1"));
            Assert.DoesNotContain(" secret", reply.Body);
        });
    }

    [Fact]
    public async Task A_question_survives_an_expired_sign_in()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenAsAsync(room.Ann, $"{room.ProblemUrl}/questions");
        await tab.FillAsync(("Your question", "Is zero allowed?"));
        await tab.ForgetCookieAsync("judge.user");

        await tab.PressAsync("Ask");
        await tab.ShowsAsync("You were signed out");
        await tab.SignInHereAsync(room.Ann);

        await tab.HoldsAsync("Your question", "Is zero allowed?");
        await tab.ShowsAsync("No questions yet.");
    }

    [Fact]
    public async Task Code_that_was_sent_after_the_sign_in_expired_comes_back_as_not_submitted()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenAsAsync(room.Ann, room.ProblemUrl);
        await tab.PasteAsync("Your code", "// my work");
        await tab.ForgetCookieAsync("judge.user");

        await tab.PressAsync("Run on samples");
        await tab.ShowsAsync("Nothing was run, because you are signed out.");
        await tab.PressAsync("Submit");
        await tab.SignInHereAsync(room.Ann);

        await Expect(tab.EditorOf("Your code")).ToHaveTextAsync("// my work");
        await tab.ShowsAsync("what you sent was not submitted or saved");
        await tab.ShowsAsync("It has not been submitted.");
        Assert.Empty((await room.Ann.GetAsync($"{room.Url}/submissions")).Rows());
    }
}
