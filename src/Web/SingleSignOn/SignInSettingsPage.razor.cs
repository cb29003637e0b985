using Judge.Core.Configuration;
using Judge.Core.Remote;

namespace Judge.Web.SingleSignOn;

public sealed partial class SignInSettingsPage
{
    private static readonly (string Section, string Title)[] Providers =
    [
        ("oidc", "OpenID Connect"),
        ("saml", "SAML"),
    ];

    private List<DateTime> _expiries = [];

    [Inject]
    private SignInAttempts Attempts { get; set; } = null!;

    [Inject]
    private SiteKeys Keys { get; set; } = null!;

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        if (Values.HasSaml)
            _expiries =
            [
                .. (await Keys.LoadAsync(SiteKeys.Saml)).Select(certificate =>
                    certificate.NotAfter
                ),
            ];
    }

    private (string, string)[] AddressesOf(string section) =>
        section == "oidc"
            ? [("Redirect URI", Address + OidcSignIn.CallbackPath)]
            : [("Judge's metadata and entity ID", Address + SamlSignIn.MetadataPath)];

    private Task<string> RunTestAsync(string section) =>
        section == "oidc"
            ? OidcTest.RunAsync(Http.Service<RemoteHttp>(), Values, Address)
            : Http.Service<SamlSignIn>().TestAsync(Values);

    private Task<Outcome> StartRolloverAsync() =>
        Keys.StartRolloverAsync(SiteKeys.Saml)
            .ThenShow(
                "Both certificates work now. Have the provider load Judge's metadata, then retire the old one."
            );

    private Task<Outcome> FinishRolloverAsync() =>
        Keys.FinishRolloverAsync(SiteKeys.Saml).ThenShow("The old certificate is retired.");
}
