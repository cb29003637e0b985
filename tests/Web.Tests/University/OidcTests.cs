using Judge.Core.Accounts;
using Judge.Web.Tests.University.Providers;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;

namespace Judge.Web.Tests.University;

[Collection(nameof(UniversitySite))]
public class OidcTests(UniversitySite site)
{
    private Server Server => site.Server;

    [Fact]
    public async Task A_student_on_the_roster_signs_in_through_the_provider_and_lands_where_they_wanted()
    {
        var (room, name) = (await Classroom.OpenAsync(Server), UniversitySite.NewName("ab"));
        await site.UseOidcAsync("preferred_username");
        await UniversitySite.ImportAsync(room, (name.ToUpperInvariant(), null));

        await using var tab = await Server.OpenTabAsync();
        await tab.Page.GotoAsync(room.ProblemUrl);
        await tab.FollowAsync("Sign in with your university account");
        await tab.FillAsync(("Login", name));
        await tab.PressAsync("Go");

        await Expect(tab.Page).ToHaveURLAsync(Server.Url + room.ProblemUrl);
        await tab.ShowsAsync($"Listed {name.ToUpperInvariant()}", within: "header.top");
        Assert.DoesNotContain(
            "no password yet",
            (await room.Tutor.GetAsync($"{room.Url}/manage/people")).Text
        );
    }

    [Fact]
    public async Task A_sign_in_can_be_finished_by_another_process_than_began_it()
    {
        var name = UniversitySite.NewName("ab");
        await site.UseOidcAsync("");
        (await site.SignUpAsync(name)).Dispose();
        await using var tab = await Server.OpenTabAsync();
        await tab.Page.GotoAsync("/sso/oidc");
        await tab.FillAsync(("Login", name));

        await Server.RestartAsync();
        await tab.PressAsync("Go");
        await tab.FillAsync(("Username in Judge", name), ("Password in Judge", Visitor.Password));
        await Server.RestartAsync();
        await tab.PressAsync("Connect this account");

        await tab.LoadsAsync("^(?!.*/sso/)");
        await tab.Page.GotoAsync("/account");
        await tab.ShowsAsync(name);
    }

    [Fact]
    public async Task Whoever_signed_up_under_a_students_name_loses_the_place_and_keeps_no_way_in()
    {
        var (room, name) = (await Classroom.OpenAsync(Server), UniversitySite.NewName("ab"));
        await site.UseOidcAsync("preferred_username");
        using var impostor = await site.SignUpAsync(name);
        await impostor.MakeTokenAsync();
        var ownLogin = UniversitySite.NewName("other");
        await impostor.SendAsync(await site.ArriveAsync(impostor, ownLogin), "current");
        await UniversitySite.ImportAsync(room, (name, null));
        Assert.Equal(HttpStatusCode.OK, (await impostor.GetAsync(room.Url)).Status);

        using var student = new Visitor(Server);
        var question = await site.ArriveAsync(student, name);
        Assert.Contains("Somebody has signed up under your username", question.Text);
        await student.SendAsync(question, "create");

        Assert.Equal(name, await UniversitySite.UsernameOfAsync(student));
        Assert.Equal(room.Url, (await student.GetAsync("/")).Path);
        Assert.Null(await UniversitySite.UsernameOfAsync(impostor));
        Assert.Equal(HttpStatusCode.Unauthorized, (await impostor.GetAsync("/api/v1/me")).Status);
        Assert.Contains("is wrong", (await impostor.SignInAsync()).Refusal);
        await impostor.GetAsync("/sso/oidc");
        Assert.StartsWith($"{name}+", await UniversitySite.UsernameOfAsync(impostor));
        Assert.Equal(HttpStatusCode.NotFound, (await impostor.GetAsync(room.Url)).Status);
    }

    [Fact]
    public async Task Without_a_trusted_attribute_an_account_is_joined_only_with_its_password()
    {
        var name = UniversitySite.NewName("ab");
        await site.UseOidcAsync("");
        (await site.SignUpAsync(name)).Dispose();
        using var visitor = new Visitor(Server);

        var question = await site.ArriveAsync(visitor, name);
        Assert.Contains(
            "is wrong",
            (
                await visitor.SendAsync(
                    question,
                    "prove",
                    ("username", name),
                    ("password", "a guess")
                )
            ).Refusal
        );
        using (var elsewhere = new Visitor(Server))
            Assert.Contains(
                "This sign-in has ended",
                (await elsewhere.GetAsync(question.Path)).Text
            );
        await visitor.SendAsync(
            question,
            "prove",
            ("username", name),
            ("password", Visitor.Password)
        );
        Assert.Equal(name, await UniversitySite.UsernameOfAsync(visitor));

        using var later = new Visitor(Server);
        await site.ArriveAsync(later, name);
        Assert.Equal(name, await UniversitySite.UsernameOfAsync(later));
    }

    [Theory]
    [InlineData("sure", true)]
    [InlineData("unverified", false)]
    public async Task A_trusted_address_opens_the_roster_entry_only_if_the_provider_has_verified_it(
        string stem,
        bool isOpened
    )
    {
        var (room, login, listed) = (
            await Classroom.OpenAsync(Server),
            UniversitySite.NewName(stem),
            UniversitySite.NewName("s")
        );
        await site.UseOidcAsync("email", "email");
        await UniversitySite.ImportAsync(room, (listed, $"{login}@Example.edu"));
        using var visitor = new Visitor(Server);

        await site.ArriveAsync(visitor, login);

        Assert.StartsWith(
            isOpened ? listed : $"{login}+",
            await UniversitySite.UsernameOfAsync(visitor)
        );
    }

    [Fact]
    public async Task With_passwords_off_only_the_provider_and_the_commands_link_let_anybody_in()
    {
        await site.UseOidcAsync("preferred_username");
        using var stranger = new Visitor(Server, "admin");
        var (signIn, signUp) = (
            await stranger.GetAsync("/sign-in"),
            await stranger.GetAsync("/sign-up")
        );
        var settings = await Server.Admin.GetAsync("/admin/sign-in");
        var owner = await Server.WithDataAsync(
            (_, services) =>
                services
                    .GetRequiredService<UserManager<User>>()
                    .AddAsync(UniversitySite.NewName("kl"), "Listed", password: null)
        );
        var passwordLink = (
            await site.ChangeAsync($"/admin/users?find={owner.UserName}", $"link-{owner.Id}")
        )
            .Page.QuerySelector("#secret")
            .GetAttribute("value");
        var off = await PostAsync(Server.Admin, settings, "site", ("address", Server.Url));
        try
        {
            Assert.Contains(
                "Nobody could sign in",
                (await PostAsync(Server.Admin, off, "remove-oidc")).Refusal
            );
            await PostAsync(
                stranger,
                signIn,
                "sign-in",
                ("username", "admin"),
                ("password", Visitor.Password)
            );
            await PostAsync(
                stranger,
                signUp,
                "sign-up",
                ("name", "New"),
                ("username", "new"),
                ("password", Visitor.Password)
            );
            Assert.Contains(
                "Now sign in here",
                (
                    await PostAsync(
                        stranger,
                        await stranger.GetAsync(passwordLink),
                        "password",
                        ("password", Visitor.Password)
                    )
                ).Text
            );
            Assert.Null(await UniversitySite.UsernameOfAsync(stranger));

            var link = await stranger.GetAsync(
                (await Server.RunAsync("user", "link", "admin")).Output.Split('\n')[1]
            );
            var back = await PostAsync(stranger, link, "link");
            Assert.Equal(
                ("/admin/sign-in", "admin"),
                (back.Path, await UniversitySite.UsernameOfAsync(stranger))
            );
            Assert.Contains(
                "has been used",
                (await PostAsync(stranger, await stranger.GetAsync(link.Path), "link")).Refusal
            );
        }
        finally
        {
            await PostAsync(
                Server.Admin,
                off,
                "site",
                ("address", Server.Url),
                ("passwords", "on"),
                ("sign_up", "on")
            );
        }
    }

    [Fact]
    public async Task The_test_names_a_wrong_secret_which_is_never_shown_and_never_sent_to_a_new_issuer()
    {
        await site.UseOidcAsync("", secret: "a-wrong-secret");
        var page = await site.ChangeAsync("/admin/sign-in", "test-oidc");
        Assert.Contains("refuses the client ID or the secret", page.Text);
        Assert.DoesNotContain("a-wrong-secret", page.Body);

        await site.UseOidcAsync("");
        Assert.Contains(
            "The provider answers",
            (await site.ChangeAsync("/admin/sign-in", "test-oidc")).Text
        );
        Assert.Contains(
            "enter “Client secret” again",
            (
                await site.ChangeAsync(
                    "/admin/sign-in",
                    "oidc",
                    ("issuer", $"{site.Oidc.Issuer}/other")
                )
            ).Refusal
        );
        await site.ChangeAsync(
            "/admin/sign-in",
            "oidc",
            ("issuer", $"{site.Oidc.Issuer}/other"),
            ("password", OidcProvider.Secret)
        );
        Assert.Contains(
            "answered 404",
            (await site.ChangeAsync("/admin/sign-in", "test-oidc")).Text
        );
    }

    // Takes the antiforgery token from the given page, because the sign-in page has no form while passwords are off.
    private static async Task<Reply> PostAsync(
        Visitor visitor,
        Reply page,
        string form,
        params (string Name, string Value)[] fields
    )
    {
        const string Token = "__RequestVerificationToken";
        var all = fields
            .Append(("_handler", form))
            .Append((Token, page.Page.QuerySelector($"[name={Token}]").GetAttribute("value")));
        return await visitor.PostFormAsync(page.Path, all.ToDictionary());
    }
}
