using System.Text.Json.Nodes;
using Judge.Core.Accounts;
using Judge.Core.Configuration;
using Judge.Core.Identities;
using Judge.Core.Remote;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Lti;

/// <summary>The ticket with which an administrator allows one dynamic registration.</summary>
internal sealed record RegistrationKey(int AdminId, string Nonce)
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromDays(7);
}

/// <summary>Registers platforms, by hand or through LTI's dynamic registration.</summary>
internal sealed class PlatformOperations(JudgeDb db, RemoteHttp http)
{
    /// <param name="platform">Null for a new one.</param>
    public Task<LtiPlatform> SaveAsync(
        LtiPlatform? platform,
        Func<SettingDefinition, string> read
    ) =>
        db.InTransactionAsync(async () =>
        {
            var values = new SettingValues(SettingValues.Check("lti", read));
            if (await FindAsync(values) is { } twin && twin != platform)
                throw new RefusedException(
                    $"{twin.Name} has this issuer and client ID already. Change that one."
                );
            platform ??= db.LtiPlatforms.Add(new LtiPlatform()).Entity;
            platform.Apply(values);
            db.Announce(Outbox.Topic);
            return platform;
        });

    /// <summary>Adds or updates the platform that the settings file or the environment describes.</summary>
    public async Task AdoptAsync(SuppliedSettings supplied)
    {
        var values = new SettingValues(supplied.Values);
        var platform = await FindAsync(values);
        var before = platform?.ToValues() ?? values;
        await SaveAsync(platform, setting =>
            supplied.SourceOf(setting) is null ? before[setting] : values[setting]
        );
    }

    /// <summary>Its links end. Accounts, members and work stay.</summary>
    public Task RemoveAsync(User admin, LtiPlatform platform) =>
        db.ChangeAsync(async () =>
        {
            foreach (
                var context in await db
                    .LtiContexts.Include(context => context.Course)
                    .Where(context =>
                        context.PlatformId == platform.Id && !context.Course.IsArchived
                    )
                    .ToListAsync()
            )
                db.Audit(
                    context.Course,
                    admin,
                    $"Removed the platform {platform.Name}, and with it the link to {context.Title}."
                );
            db.LtiPlatforms.Remove(platform);
        });

    /// <param name="configurationUrl">The platform's <c>openid_configuration</c>.</param>
    /// <param name="token">The platform's <c>registration_token</c>.</param>
    public async Task<LtiPlatform> RegisterAsync(
        RegistrationKey? key,
        string configurationUrl,
        string? token,
        string site
    )
    {
        if (
            key is null
            || await db.Users.FindAsync(key.AdminId) is not { IsAdmin: true }
            || await db.IsNonceUsedAsync(key.Nonce)
        )
            throw KeyRefusal();
        var offer = RemoteJson.Parse(
            (await http.SendAsync(HttpMethod.Get, configurationUrl)).Text,
            "The platform's configuration"
        );
        // Otherwise one platform could pose as another, and sign in as its users.
        if (
            offer.Text("issuer") is not { } issuer
            || !Uri.TryCreate(issuer, UriKind.Absolute, out var named)
            || named.Host != new Uri(configurationUrl).Host
        )
            throw new RefusedException(
                "The platform's configuration is not on its issuer's server. Register it by hand."
            );
        var endpoint = WebAddress.Require(
            offer.Text("registration_endpoint"),
            "The platform's registration endpoint"
        );
        var reply = await http.SendAsync(
            HttpMethod.Post,
            endpoint,
            Describe(site).ToBody("application/json"),
            token,
            "application/json"
        );
        var granted = RemoteJson.Parse(reply.Text, "The platform's answer");

        var values = new SettingValues(
            new Dictionary<string, string>
            {
                [KnownSettings.LtiName.Name] = LtiLaunch.Shorten(
                    $"{offer.Part(LtiNames.PlatformConfiguration).Text("product_family_code") ?? "Platform"} "
                        + $"at {named.Authority}"
                ),
                [KnownSettings.LtiIssuer.Name] = issuer,
                [KnownSettings.LtiClient.Name] = granted.Text("client_id") ?? "",
                [KnownSettings.LtiDeployments.Name] = granted
                    .Part(LtiNames.ToolConfiguration)
                    .Text("deployment_id")
                    ?? granted.Text("deployment_id")
                    ?? "",
                [KnownSettings.LtiAuthUrl.Name] = offer.Text("authorization_endpoint") ?? "",
                [KnownSettings.LtiTokenUrl.Name] = offer.Text("token_endpoint") ?? "",
                [KnownSettings.LtiKeysUrl.Name] = offer.Text("jwks_uri") ?? "",
            }
        );
        return await db.InTransactionAsync(async () =>
            !await db.TryUseNonceAsync(key!.Nonce, RegistrationKey.Lifetime)
                ? throw KeyRefusal()
                // A platform that updates its registration keeps its client ID, and Judge keeps its settings.
                : await FindAsync(values) ?? await SaveAsync(null, setting => values[setting])
        );
    }

    private Task<LtiPlatform?> FindAsync(SettingValues values)
    {
        var (issuer, client) = (values[KnownSettings.LtiIssuer], values[KnownSettings.LtiClient]);
        return db.LtiPlatforms.SingleOrDefaultAsync(platform =>
            platform.Issuer == issuer && platform.ClientId == client
        );
    }

    private static RefusedException KeyRefusal() =>
        new(
            "This registration address has been used or has expired. An administrator of Judge can make a new one."
        );

    private static JsonObject Describe(string site) =>
        new()
        {
            ["application_type"] = "web",
            ["client_name"] = "Judge",
            ["response_types"] = new JsonArray("id_token"),
            ["grant_types"] = new JsonArray("implicit", "client_credentials"),
            ["initiate_login_uri"] = $"{site}/lti/login",
            ["redirect_uris"] = new JsonArray($"{site}/lti/launch"),
            ["jwks_uri"] = $"{site}/lti/jwks",
            ["token_endpoint_auth_method"] = "private_key_jwt",
            ["scope"] = $"{LtiNames.ScoreScope} {LtiNames.LineItemScope} {LtiNames.RosterScope}",
            [LtiNames.ToolConfiguration] = new JsonObject
            {
                ["domain"] = new Uri(site).Authority,
                ["target_link_uri"] = $"{site}/lti/launch",
                ["description"] = "Programming exercises that are graded automatically.",
                ["claims"] = new JsonArray(
                    "iss",
                    "sub",
                    "name",
                    "given_name",
                    "family_name",
                    "email"
                ),
                ["messages"] = new JsonArray(
                    new JsonObject
                    {
                        ["type"] = "LtiDeepLinkingRequest",
                        ["target_link_uri"] = $"{site}/lti/launch",
                        ["label"] = "Judge",
                        // Canvas shows a tool only in the places that it names.
                        ["placements"] = new JsonArray(
                            "ContentArea",
                            "assignment_selection",
                            "link_selection"
                        ),
                    }
                ),
            },
        };
}
