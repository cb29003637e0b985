using System.Security.Claims;
using System.Text.Encodings.Web;
using Judge.Core.Configuration;
using Judge.Core.Identities;
using Judge.Web.Configuration;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Judge.Web.SingleSignOn;

/// <summary>
/// Signs in with ASP.NET Core's OpenID Connect handler. The handler is made here and not at start-up, because
/// its settings can change, and a site without them should not load it.
/// </summary>
internal sealed class OidcSignIn(
    IDataProtectionProvider protection,
    ILoggerFactory logs,
    SignInAttempts attempts
)
{
    public const string CallbackPath = "/sso/oidc/callback";
    private const string Scheme = "oidc";
    private const string AttemptItem = "attempt";
    private const string IssuerItem = "issuer";
    private const string SubjectItem = "subject";

    // The options hold the provider's keys, so they are kept while the settings stay the same.
    private Tuple<string, IOptionsMonitor<OpenIdConnectOptions>>? _options;

    public async Task ChallengeAsync(HttpContext http, SettingValues settings, string attemptId)
    {
        var handler = await CreateHandlerAsync(http, settings);
        try
        {
            await handler.ChallengeAsync(
                new AuthenticationProperties
                {
                    RedirectUri = "/",
                    Items = { [AttemptItem] = attemptId },
                }
            );
        }
        catch (Exception exception)
            when (exception is not OperationCanceledException
                || !http.RequestAborted.IsCancellationRequested
            )
        {
            attempts.LastFailures[Scheme] = exception.GetBaseException().Message;
            throw new RefusedException(
                "The provider cannot be reached, or has refused Judge. Try again later, or tell an administrator."
            );
        }
    }

    /// <summary>Redirects to the next step, or refuses.</summary>
    public async Task ReceiveAsync(HttpContext http, SettingValues settings) =>
        await (await CreateHandlerAsync(http, settings)).HandleRequestAsync();

    private async Task<OpenIdConnectHandler> CreateHandlerAsync(
        HttpContext http,
        SettingValues settings
    )
    {
        var address = settings.AddressFor(http.Request);
        var key = string.Join(
            '\n',
            KnownSettings.In(Scheme).Select(setting => settings[setting]).Append(address)
        );
        if (_options is not { } known || known.Item1 != key)
        {
            var factory = new OptionsFactory<OpenIdConnectOptions>(
                [
                    new ConfigureNamedOptions<OpenIdConnectOptions>(Scheme, options =>
                        Configure(options, settings, address)
                    ),
                ],
                [new OpenIdConnectPostConfigureOptions(protection)]
            );
            _options = known = new(
                key,
                new OptionsMonitor<OpenIdConnectOptions>(
                    factory,
                    [],
                    new OptionsCache<OpenIdConnectOptions>()
                )
            );
        }
        var handler = new OpenIdConnectHandler(
            known.Item2,
            logs,
            HtmlEncoder.Default,
            UrlEncoder.Default
        );
        await handler.InitializeAsync(
            new AuthenticationScheme(Scheme, null, typeof(OpenIdConnectHandler)),
            http
        );
        return handler;
    }

    private void Configure(OpenIdConnectOptions options, SettingValues settings, string address)
    {
        options.MetadataAddress = OidcTest.ConfigurationUrlOf(settings);
        options.RequireHttpsMetadata = !new Uri(options.MetadataAddress).IsLoopback;
        (options.ClientId, options.ClientSecret) = (
            settings[KnownSettings.OidcClient],
            settings.Has(KnownSettings.OidcSecret) ? settings[KnownSettings.OidcSecret] : null
        );
        (options.ResponseType, options.ResponseMode) = (
            OpenIdConnectResponseType.Code,
            OpenIdConnectResponseMode.Query
        );
        (options.CallbackPath, options.RemoteSignOutPath, options.SignedOutCallbackPath) = (
            CallbackPath,
            PathString.Empty,
            PathString.Empty
        );
        (
            options.MapInboundClaims,
            options.GetClaimsFromUserInfoEndpoint,
            options.DisableTelemetry
        ) = (false, true, true);
        options.BackchannelTimeout = TimeSpan.FromSeconds(20);
        options.ClaimActions.MapAll();
        options.Scope.Clear();
        foreach (
            var scope in $"openid {settings[KnownSettings.OidcScopes]}".Split(
                [' ', ','],
                StringSplitOptions.RemoveEmptyEntries
            )
        )
            options.Scope.Add(scope);
        // The answer comes by a redirect, which brings these cookies, also without HTTPS on this machine.
        foreach (var cookie in new[] { options.NonceCookie, options.CorrelationCookie })
            (cookie.SameSite, cookie.SecurePolicy) = (
                SameSiteMode.Lax,
                CookieSecurePolicy.SameAsRequest
            );

        options.Events.OnRedirectToIdentityProvider = context =>
        {
            context.ProtocolMessage.RedirectUri = address + CallbackPath;
            return Task.CompletedTask;
        };
        options.Events.OnTokenValidated = context =>
        {
            (context.Properties!.Items[IssuerItem], context.Properties.Items[SubjectItem]) = (
                context.SecurityToken.Issuer,
                context.SecurityToken.Subject
            );
            return Task.CompletedTask;
        };
        options.Events.OnTicketReceived = async context =>
        {
            var items = context.Properties!.Items;
            context.Response.Redirect(
                await attempts.KeepAsync(
                    items[AttemptItem]!,
                    Read(settings, items[IssuerItem]!, items[SubjectItem]!, context.Principal!)
                )
            );
            context.HandleResponse();
        };
        options.Events.OnAccessDenied = _ =>
            throw new RefusedException(
                "The sign-in was cancelled, or the provider does not let you use Judge."
            );
        options.Events.OnRemoteFailure = context =>
        {
            if (context.Failure is RefusedException refusal)
                throw refusal;
            attempts.LastFailures[Scheme] = context.Failure?.GetBaseException().Message ?? "";
            throw new RefusedException(
                "The provider's answer has expired or could not be verified. Sign in again. If that fails, "
                    + "tell an administrator."
            );
        };
    }

    private static VerifiedSignIn Read(
        SettingValues settings,
        string issuer,
        string subject,
        ClaimsPrincipal claims
    )
    {
        var isEmailUnverified = "false".Equals(
            claims.FindFirstValue("email_verified"),
            StringComparison.OrdinalIgnoreCase
        );
        string? ValueOf(string name) =>
            name == "email" && isEmailUnverified ? null : claims.FindFirstValue(name);

        var person = new ExternalPerson($"oidc:{issuer}", subject)
        {
            Name = ValueOf("name")
                ?? ExternalPerson.JoinNames(ValueOf("given_name"), ValueOf("family_name")),
            Email = ValueOf("email"),
            Username = ValueOf("preferred_username"),
            Trusted = TrustedAttribute.Of(
                settings[KnownSettings.OidcMatches],
                ValueOf(settings[KnownSettings.OidcTrusted])
            ),
        };
        return new VerifiedSignIn(settings[KnownSettings.OidcName], person)
        {
            Attributes =
            [
                .. claims
                    .Claims.Select(claim => KeyValuePair.Create(claim.Type, claim.Value))
                    .Distinct(),
            ],
        };
    }
}
