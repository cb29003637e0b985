using System.Net;
using Judge.Core.Configuration;
using Judge.Core.Identities;
using Judge.Core.Remote;

namespace Judge.Web.SingleSignOn;

/// <summary>Checks the settings for OpenID Connect as far as that is possible without a person signing in.</summary>
internal static class OidcTest
{
    private const string WellKnownPath = "/.well-known/openid-configuration";

    public static string ConfigurationUrlOf(SettingValues settings) =>
        IssuerOf(settings) + WellKnownPath;

    public static async Task<string> RunAsync(
        RemoteHttp http,
        SettingValues settings,
        string address
    )
    {
        var configuration = RemoteJson.Parse(
            await http.ReadAsync(ConfigurationUrlOf(settings)),
            "The provider's configuration"
        );
        if (
            configuration.Text("issuer") is var issuer
            && issuer?.TrimEnd('/') != IssuerOf(settings)
        )
            throw new RefusedException(
                $"The provider calls itself “{issuer}”. Enter that as the issuer."
            );
        var keys = await http.ReadAsync(
            WebAddress.Require(configuration.Text("jwks_uri"), "The provider's jwks_uri")
        );
        if (RemoteJson.Parse(keys, "The provider's keyset").Part("keys").Items() is [])
            throw new RefusedException(
                "The provider publishes no keys, so its tokens cannot be verified."
            );

        // A provider checks the client before the code, so a made-up code shows whether the secret is right.
        using var form = new FormUrlEncodedContent(
            new Dictionary<string, string>
            {
                ["grant_type"] = "authorization_code",
                ["code"] = Nonces.Create(),
                ["redirect_uri"] = address + OidcSignIn.CallbackPath,
                ["client_id"] = settings[KnownSettings.OidcClient],
                ["client_secret"] = settings[KnownSettings.OidcSecret],
            }
        );
        try
        {
            await http.SendAsync(
                HttpMethod.Post,
                WebAddress.Require(
                    configuration.Text("token_endpoint"),
                    "The provider's token_endpoint"
                ),
                form
            );
        }
        catch (RemoteException failure)
            when (failure.Status == HttpStatusCode.Unauthorized
                || failure.Body.Contains("_client\"")
            )
        {
            throw new RefusedException(
                "The provider refuses the client ID or the secret. Enter both again, "
                    + "and allow client_secret_post there."
            );
        }
        catch (RemoteException failure) when (failure.Body.Contains("invalid_grant")) { }
        return "The provider answers, and has not objected to the client ID and secret. Now try signing in.";
    }

    private static string IssuerOf(SettingValues settings) =>
        settings[KnownSettings.OidcIssuer].Replace(WellKnownPath, "").TrimEnd('/');
}
