using System.Text.Json;
using Judge.Core.Rosters;
using Judge.Web.Tests.University.Providers;

namespace Judge.Web.Tests.University;

[CollectionDefinition(nameof(UniversitySite))]
public sealed class SharedUniversitySite : ICollectionFixture<UniversitySite>;

/// <summary>A site of its own, because these tests change settings that hold for all of it.</summary>
public sealed class UniversitySite : IAsyncLifetime, IDisposable
{
    public Server Server { get; } = new() { Options = ["--no-bundled"] };
    internal OidcProvider Oidc { get; } = new();
    internal MailServer Mail { get; } = new();

    public async Task InitializeAsync()
    {
        Server.Variables["SSL_CERT_FILE"] = Mail.CertificatePath;
        // Mail arrives only if this goes before the port in the form.
        Server.Variables["JUDGE_MAIL_PORT"] = $"{Mail.Port}";
        await Task.WhenAll(Server.InitializeAsync(), Mail.StartAsync());
        await Oidc.StartAsync(Server.Url);
    }

    public Task DisposeAsync() => Server.DisposeAsync();

    public void Dispose()
    {
        Oidc.Dispose();
        Mail.Dispose();
        Server.Dispose();
    }

    internal static string NewName(string stem) => $"{stem}{Guid.NewGuid():N}"[..(stem.Length + 6)];

    /// <summary>Sends one of the administrator's forms with some fields changed.</summary>
    internal async Task<Reply> ChangeAsync(
        string page,
        string form,
        params (string, object)[] fields
    ) => await Server.Admin.SendAsync(await Server.Admin.GetAsync(page), form, fields);

    internal async Task UseOidcAsync(
        string trusted,
        string kind = "username",
        string secret = OidcProvider.Secret
    ) =>
        Assert.Contains(
            "The settings are saved.",
            (
                await ChangeAsync(
                    "/admin/sign-in",
                    "oidc",
                    ("issuer", Oidc.Issuer),
                    ("client_id", OidcProvider.ClientId),
                    ("password", secret),
                    ("trusted_attribute", trusted),
                    ("trusted_as", kind)
                )
            ).Text
        );

    internal async Task UseMailAsync(
        string password = MailServer.Password,
        string security = "starttls"
    ) =>
        Assert.Contains(
            "The settings are saved.",
            (
                await ChangeAsync(
                    "/admin/mail",
                    "mail",
                    ("host", "127.0.0.1"),
                    ("security", security),
                    ("username", "judge"),
                    ("password", password),
                    ("from", "Judge <judge@example.edu>")
                )
            ).Text
        );

    /// <summary>Goes through the OpenID Connect provider, and returns the page after it.</summary>
    internal async Task<Reply> ArriveAsync(Visitor visitor, string login) =>
        await visitor.GetAsync(
            $"{Oidc.Issuer}{(await visitor.GetAsync("/sso/oidc")).Path}?login={login}"
        );

    internal static async Task ImportAsync(
        Classroom room,
        params (string Username, string Email)[] rows
    )
    {
        var students = rows.Select(row => new RosterStudent(
            row.Username,
            $"Listed {row.Username}",
            row.Email,
            null
        ));
        Assert.Equal(
            "",
            (
                await room.Tutor.PostAsync(
                    $"{room.Url}/manage/roster",
                    "import",
                    ("students", JsonSerializer.Serialize(students))
                )
            ).Refusal
        );
    }

    /// <summary>Null if the visitor is not signed in.</summary>
    internal static async Task<string> UsernameOfAsync(Visitor visitor) =>
        (await visitor.GetAsync("/account"))
            .TextsOf(".heading p")
            .SingleOrDefault()
            ?.Replace("Signed in as ", "");

    internal async Task<Visitor> SignUpAsync(string name)
    {
        var visitor = new Visitor(Server, name);
        Assert.Equal(
            "",
            (
                await visitor.PostAsync(
                    "/sign-up",
                    "sign-up",
                    ("name", name),
                    ("username", name),
                    ("password", Visitor.Password)
                )
            ).Refusal
        );
        return visitor;
    }
}
