using System.Text.Json;
using Judge.Core.Configuration;
using Judge.Core.Identities;
using Judge.Core.Remote;
using Judge.Core.Storage;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Judge.Core.Lti;

/// <summary>The ticket that travels through the platform as a launch's <c>state</c>.</summary>
internal sealed record LaunchState(int PlatformId, string Nonce);

/// <summary>Accepts a launch's token once, and only if everything in it is right.</summary>
internal sealed class LaunchVerifier(JudgeDb db, RemoteHttp http)
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(15);
    private static readonly TimeSpan ClockSkew = TimeSpan.FromMinutes(2);

    public async Task<LtiLaunch> VerifyAsync(LaunchState state, string token)
    {
        var platform = await db.LtiPlatforms.FindAsync(state.PlatformId)
            ?? throw Refusal("its platform is no longer registered");
        var result = await CheckSignatureAsync(platform, token, isSuspect: false);
        if (!result.IsValid)
            result = await CheckSignatureAsync(platform, token, isSuspect: true);
        if (result.SecurityToken is not JsonWebToken jwt || !result.IsValid)
            throw Refusal("its signature does not match the platform's keys");

        var claims = RemoteJson.Parse(Base64UrlEncoder.Decode(jwt.EncodedPayload), "The launch");
        var launch = new LtiLaunch(platform, claims);
        if (FindFault(state, jwt, claims, launch) is { } fault)
            throw Refusal(fault);
        return await db.TryUseNonceAsync(state.Nonce, Lifetime)
            ? launch
            : throw Refusal("it has been used before");
    }

    public static IList<SecurityKey> ReadKeys(string json)
    {
        try
        {
            return new JsonWebKeySet(json).GetSigningKeys() is [_, ..] keys
                ? keys
                : throw new ArgumentException("No keys.");
        }
        catch (ArgumentException)
        {
            throw new RefusedException(
                "The platform's keyset holds no keys. Check its public keyset URL."
            );
        }
    }

    private string? FindFault(
        LaunchState state,
        JsonWebToken jwt,
        JsonElement claims,
        LtiLaunch launch
    )
    {
        var (platform, now, audiences) = (
            launch.Platform,
            db.Time.GetUtcNow().UtcDateTime,
            claims.Texts("aud")
        );
        if (claims.Text("iss") != platform.Issuer)
            return "it names another issuer";
        if (
            !audiences.Contains(platform.ClientId)
            || (claims.Text("azp") ?? (audiences is [var only] ? only : null)) != platform.ClientId
        )
            return "its audience is another tool";
        if (jwt.ValidTo < now - ClockSkew || jwt.IssuedAt < now - Lifetime)
            return "it has expired, or one of the two servers' clocks is wrong";
        if (jwt.IssuedAt > now + ClockSkew || jwt.ValidFrom > now + ClockSkew)
            return "it is dated in the future, so one of the two servers' clocks is wrong";
        if (claims.Text("nonce") != state.Nonce)
            return "its nonce belongs to another launch";
        if (launch.Deployment is not { } deployment || !platform.HasDeployment(deployment))
            return $"the deployment ID “{launch.Deployment}” is not registered for {platform.Name}";
        if (
            claims.Text(LtiNames.Claim + "version") != "1.3.0"
            || !(launch.IsDeepLinking || launch.MessageType == "LtiResourceLinkRequest")
        )
            return "it is neither a link nor a content selection of LTI 1.3";
        if (claims.Text("sub") is null)
            return "it does not say who you are";
        if (launch.ContextKey is not { Length: <= 255 })
            return "it does not come from a course";
        return launch.IsDeepLinking && !WebAddress.IsAllowed(launch.ReturnUrl)
            ? "its return address is not an https:// address"
            : null;
    }

    // The other claims are checked in FindFault, which can say what is wrong with them.
#pragma warning disable CA5404
    private async Task<TokenValidationResult> CheckSignatureAsync(
        LtiPlatform platform,
        string token,
        bool isSuspect
    ) =>
        await new JsonWebTokenHandler().ValidateTokenAsync(
            token,
            new TokenValidationParameters
            {
                IssuerSigningKeys = ReadKeys(
                    await http.ReadCachedAsync(platform.KeysUrl, isSuspect)
                ),
                ValidAlgorithms =
                [
                    SecurityAlgorithms.RsaSha256,
                    SecurityAlgorithms.RsaSha384,
                    SecurityAlgorithms.RsaSha512,
                ],
                ValidateIssuer = false,
                ValidateAudience = false,
                ValidateLifetime = false,
            }
        );
#pragma warning restore CA5404

    private static RefusedException Refusal(string reason) =>
        new(
            $"The launch was refused: {reason}. Open the link in your course again. If that fails, "
                + "tell an administrator."
        );
}
