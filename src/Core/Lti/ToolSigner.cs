using System.Buffers.Text;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json.Nodes;
using Judge.Core.Configuration;
using Judge.Core.Courses;
using Judge.Core.Identities;
using Judge.Core.Remote;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Judge.Core.Lti;

/// <summary>Signs what Judge sends to platforms, and publishes the key with which they check it.</summary>
internal sealed class ToolSigner(SiteKeys keys, TimeProvider time)
{
    public async Task<string> SignAsync(JsonObject claims)
    {
        using var certificate = (await keys.LoadAsync(SiteKeys.Lti))[0];
        using var rsa = certificate.GetRSAPrivateKey()!;
        var now = time.GetUtcNow().ToUnixTimeSeconds();
        // A platform whose clock is a little behind would refuse a token from its future.
        (claims["iat"], claims["exp"]) = (now - 30, now + 300);
        var key = new RsaSecurityKey(rsa)
        {
            KeyId = certificate.Thumbprint,
            CryptoProviderFactory = new() { CacheSignatureProviders = false },
        };
        return new JsonWebTokenHandler().CreateToken(
            claims.ToJsonString(),
            new SigningCredentials(key, SecurityAlgorithms.RsaSha256)
        );
    }

    public async Task<JsonObject> DescribeKeysAsync()
    {
        using var certificate = (await keys.LoadAsync(SiteKeys.Lti))[0];
        using var rsa = certificate.GetRSAPublicKey()!;
        var numbers = rsa.ExportParameters(includePrivateParameters: false);
        var key = new JsonObject
        {
            ["kty"] = "RSA",
            ["alg"] = SecurityAlgorithms.RsaSha256,
            ["use"] = "sig",
            ["kid"] = certificate.Thumbprint,
            ["n"] = Base64Url.EncodeToString(numbers.Modulus),
            ["e"] = Base64Url.EncodeToString(numbers.Exponent),
        };
        return new JsonObject { ["keys"] = new JsonArray(key) };
    }

    /// <summary>The answer to a content selection: one link, with a gradebook column if it earns points.</summary>
    public Task<string> SignDeepLinkAsync(
        LtiLaunch launch,
        string site,
        Course course,
        Outline outline,
        LtiTarget target,
        bool isGraded
    )
    {
        var link = new JsonObject
        {
            ["type"] = "ltiResourceLink",
            ["title"] = target.TitleIn(course),
            ["url"] = $"{site}/lti/launch",
            ["custom"] = new JsonObject { [LtiTarget.Parameter] = target.Key },
        };
        if (
            isGraded
            && target.GradedIn(outline).Sum(exercise => exercise.Points) is > 0 and var maximum
        )
            link["lineItem"] = new JsonObject
            {
                ["label"] = target.TitleIn(course),
                ["scoreMaximum"] = maximum,
                ["resourceId"] = target.Key,
                ["tag"] = LtiTarget.Parameter,
            };
        var claims = new JsonObject
        {
            ["iss"] = launch.Platform.ClientId,
            ["aud"] = launch.Platform.Issuer,
            ["nonce"] = Nonces.Create(),
            [LtiNames.Claim + "message_type"] = "LtiDeepLinkingResponse",
            [LtiNames.Claim + "version"] = "1.3.0",
            [LtiNames.Claim + "deployment_id"] = launch.Deployment,
            [LtiNames.DeepLinkClaim + "content_items"] = new JsonArray(link),
        };
        if (launch.DeepLinking.Text("data") is { } data)
            claims[LtiNames.DeepLinkClaim + "data"] = data;
        return SignAsync(claims);
    }
}
