using System.Diagnostics;
using System.Reflection;

namespace Judge.Web.Tests.University.Providers;

/// <summary>npm's oidc-provider. Any name signs in, with a subject that differs from it.</summary>
internal sealed class OidcProvider : IDisposable
{
    public const string ClientId = "judge";
    public const string Secret = "the-client's-secret";

    // Its own sign-in page loads a font from the internet, so this one replaces it.
    private const string Script = """
        import Provider from "oidc-provider";
        const [port, client_id, client_secret, redirect] = process.argv.slice(1);
        const provider = new Provider(`http://localhost:${port}`, {
          clients: [{ client_id, client_secret, redirect_uris: [redirect] }],
          claims: { profile: ["name", "preferred_username"], email: ["email", "email_verified"] },
          features: { devInteractions: { enabled: false } },
          findAccount: (_, sub) => {
            const login = sub.slice(4);
            const claims = { sub, name: `${login} Müller`, preferred_username: login };
            const email = { email: `${login}@example.edu`, email_verified: !login.includes("unverified") };
            return { accountId: sub, claims: () => ({ ...claims, ...email }) };
          },
        });
        provider.use(async (context, next) => {
          if (!context.path.startsWith("/interaction/")) return next();
          context.body = '<form><label>Login <input name="login"></label><button>Go</button></form>';
          if (!context.query.login) return;
          const accountId = `sub-${context.query.login}`;
          const grant = new provider.Grant({ accountId, clientId: client_id });
          grant.addOIDCScope("openid profile email");
          const result = { login: { accountId }, consent: { grantId: await grant.save() } };
          context.redirect(await provider.interactionResult(context.req, context.res, result));
        });
        provider.listen(Number(port), "127.0.0.1");
        """;

    private readonly Daemon _daemon = new();

    /// <summary>For a browser, localhost and 127.0.0.1 are different sites.</summary>
    public string Issuer => $"http://localhost:{_daemon.Port}";

    public async Task StartAsync(string site)
    {
        var folder = typeof(OidcProvider)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(metadata => metadata.Key == "ProvidersFolder")
            .Value;
        if (!File.Exists($"{folder}/node_modules/.package-lock.json"))
        {
            using var npm = Process.Start(
                new ProcessStartInfo("npm", "ci") { WorkingDirectory = folder }
            );
            await npm.WaitForExitAsync();
            Assert.Equal(0, npm.ExitCode);
        }
        await _daemon.StartAsync(
            new(
                "node",
                [
                    "--input-type=module",
                    "-e",
                    Script,
                    $"{_daemon.Port}",
                    ClientId,
                    Secret,
                    $"{site}/sso/oidc/callback",
                ]
            )
            {
                WorkingDirectory = folder,
            }
        );
    }

    public void Dispose() => _daemon.Dispose();
}
