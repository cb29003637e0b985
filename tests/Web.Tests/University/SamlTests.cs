using System.Text;
using Judge.Web.Tests.University.Providers;
using Microsoft.AspNetCore.WebUtilities;

namespace Judge.Web.Tests.University;

[Collection(nameof(UniversitySite))]
public sealed class SamlTests(UniversitySite site) : IAsyncLifetime, IDisposable
{
    private readonly SamlProvider _provider = new();
    private readonly string _login = UniversitySite.NewName("cd");

    private Server Server => site.Server;

    public async Task InitializeAsync()
    {
        await ShareMetadataAsync();
        await _provider.StartAsync(_login);
        await site.ChangeAsync(
            "/admin/sign-in",
            "saml",
            ("metadata", _provider.MetadataUrl),
            ("name", "Shibboleth"),
            ("trusted_attribute", "uid"),
            ("subject_attribute", "")
        );
    }

    public Task DisposeAsync() => site.ChangeAsync("/admin/sign-in", "remove-saml");

    public void Dispose() => _provider.Dispose();

    [Fact]
    public async Task A_student_on_the_roster_signs_in_with_an_assertion_that_is_encrypted_with_GCM()
    {
        var room = await Classroom.OpenAsync(Server);
        await UniversitySite.ImportAsync(room, (_login, null));
        Assert.Contains(
            "is in order",
            (await site.ChangeAsync("/admin/sign-in", "test-saml")).Text
        );

        await using var tab = await Server.OpenTabAsync();
        var answer = tab.Page.WaitForRequestAsync("**/sso/saml/acs");
        await tab.Page.GotoAsync(room.ProblemUrl);
        await tab.FollowAsync("Sign in with Shibboleth");
        await tab.Page.FillAsync("#username", _login);
        await tab.Page.FillAsync("#password", SamlProvider.Password);
        await tab.Page.PressAsync("#password", "Enter");

        await Expect(tab.Page).ToHaveURLAsync(Server.Url + room.ProblemUrl);
        await tab.ShowsAsync($"Listed {_login}", within: "header.top");
        var xml = Decode(QueryHelpers.ParseQuery((await answer).PostData)["SAMLResponse"]);
        Assert.Contains("aes128-gcm", xml);
        Assert.DoesNotContain(_login, xml);
    }

    [Fact]
    public async Task Both_sides_can_change_their_certificate_without_a_failed_sign_in()
    {
        Assert.Equal(_login, await SignInAsync());

        await _provider.UseNewKeyAsync();
        Assert.Equal(_login, await SignInAsync());

        var before = (await Server.Admin.GetAsync("/sso/saml/metadata")).TextsOf("X509Certificate")[
            0
        ];
        await site.ChangeAsync("/admin/sign-in", "start-rollover");
        Assert.Equal(_login, await SignInAsync());
        await ShareMetadataAsync();
        Assert.Equal(_login, await SignInAsync());
        await site.ChangeAsync("/admin/sign-in", "finish-rollover");
        Assert.Equal(_login, await SignInAsync());
        Assert.DoesNotContain(before, (await Server.Admin.GetAsync("/sso/saml/metadata")).Body);
    }

    [Fact]
    public async Task An_answer_that_is_changed_unsigned_replayed_or_brought_by_another_browser_signs_nobody_in()
    {
        using Visitor visitor = new(Server),
            other = new(Server);
        await _provider.SetOptionsAsync("'assertion.encryption' => false");
        var answer = await FetchAnswerAsync(visitor);
        var changed = Convert.ToBase64String(
            Encoding.UTF8.GetBytes(Decode(answer).Replace($">{_login}<", ">admin<"))
        );
        Assert.Contains("could not be verified", (await DeliverAsync(visitor, changed)).Text);
        Assert.Contains("This sign-in has ended", (await DeliverAsync(other, answer)).Text);
        Assert.Contains("used before", (await DeliverAsync(visitor, answer)).Text);

        await _provider.SetOptionsAsync(
            "'saml20.sign.response' => false, 'saml20.sign.assertion' => false"
        );
        Assert.Contains(
            "could not be verified",
            (await DeliverAsync(other, await FetchAnswerAsync(other))).Text
        );
        Assert.Equal(
            (null, null),
            (
                await UniversitySite.UsernameOfAsync(visitor),
                await UniversitySite.UsernameOfAsync(other)
            )
        );
    }

    [Fact]
    public async Task A_provider_that_sends_no_lasting_identifier_is_refused_with_the_cause()
    {
        await site.ChangeAsync("/admin/sign-in", "saml", ("subject_attribute", "pairwise-id"));
        using var visitor = new Visitor(Server);

        var page = await DeliverAsync(visitor, await FetchAnswerAsync(visitor));

        Assert.Contains("release pairwise-id. It sent: uid, mail, displayName.", page.Text);
    }

    [Fact]
    public async Task Pasted_metadata_works_and_an_administrators_trial_shows_the_attributes_and_makes_no_account()
    {
        using var admin = new Visitor(Server, "admin");
        await admin.SignInAsync();
        await site.ChangeAsync(
            "/admin/sign-in",
            "saml",
            ("metadata", (await admin.GetAsync(_provider.MetadataUrl)).Body)
        );

        var page = await DeliverAsync(admin, await FetchAnswerAsync(admin, "?test=1"));

        Assert.Contains($"uid {_login}", page.Rows());
        Assert.Contains("would get a new account", page.Text);
        Assert.False(
            await Server.WithDataAsync(
                (db, _) => db.Users.AnyAsync(user => user.UserName == _login)
            )
        );
    }

    private static string Decode(string answer) =>
        Encoding.UTF8.GetString(Convert.FromBase64String(answer));

    private static Task<Reply> DeliverAsync(Visitor visitor, string answer) =>
        visitor.PostFormAsync("/sso/saml/acs", new() { ["SAMLResponse"] = answer });

    private async Task ShareMetadataAsync() =>
        await _provider.TrustAsync((await Server.Admin.GetAsync("/sso/saml/metadata")).Body);

    private async Task<string> FetchAnswerAsync(Visitor visitor, string query = "")
    {
        var form = await visitor.GetAsync($"/sso/saml{query}");
        Assert.True(form.Fields().ContainsKey("AuthState"), form.Text);
        var fields = new Dictionary<string, string>(form.Fields())
        {
            ["username"] = _login,
            ["password"] = SamlProvider.Password,
        };
        var answer = await visitor.PostFormAsync(
            new Uri(new Uri(_provider.MetadataUrl), form.Path).AbsoluteUri,
            fields
        );
        return answer.Fields().GetValueOrDefault("SAMLResponse")
            ?? throw new InvalidOperationException(answer.Text);
    }

    private async Task<string> SignInAsync()
    {
        using var visitor = new Visitor(Server);
        var page = await DeliverAsync(visitor, await FetchAnswerAsync(visitor));
        return await UniversitySite.UsernameOfAsync(visitor) ?? page.Text;
    }
}
