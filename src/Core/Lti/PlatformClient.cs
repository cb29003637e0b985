using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Judge.Core.Configuration;
using Judge.Core.Identities;
using Judge.Core.Remote;

namespace Judge.Core.Lti;

/// <summary>
/// Calls a platform's services. It lives for one job or request, and keeps its access tokens that long.
/// </summary>
internal sealed class PlatformClient(RemoteHttp http, ToolSigner signer)
{
    private const int MaxPages = 1000;

    private readonly Dictionary<(int Platform, string Scope), string> _tokens = [];

    public async Task<RemoteReply> SendAsync(
        LtiPlatform platform,
        string scope,
        HttpMethod method,
        string url,
        string type,
        JsonNode? body = null
    )
    {
        async Task<RemoteReply> TryAsync() =>
            await http.SendAsync(
                method,
                url,
                body?.ToBody(type),
                await GetTokenAsync(platform, scope),
                body is null ? type : null
            );

        var hadToken = _tokens.ContainsKey((platform.Id, scope));
        try
        {
            return await TryAsync();
        }
        catch (RemoteException failure)
            when (failure.Status == HttpStatusCode.Unauthorized && hadToken)
        {
            _tokens.Remove((platform.Id, scope));
            return await TryAsync();
        }
    }

    /// <summary>All pages or none, because a part of a roster would look as if people had left.</summary>
    public async Task<List<JsonElement>> ReadPagesAsync(
        LtiPlatform platform,
        string scope,
        string url,
        string type
    )
    {
        var (pages, seen) = (new List<JsonElement>(), new HashSet<string>());
        for (var next = url; next is not null; )
        {
            if (!seen.Add(next) || seen.Count > MaxPages)
                throw new RemoteException("The platform's list of pages does not end.");
            if (next != url && WebAddress.OriginOf(next) != WebAddress.OriginOf(url))
                throw new RemoteException(
                    "The platform's next page is on another server, which gets no access token."
                );
            var reply = await SendAsync(platform, scope, HttpMethod.Get, next, type);
            pages.Add(RemoteJson.Parse(reply.Text, "The platform's answer"));
            next = reply.NextPage;
        }
        return pages;
    }

    /// <summary>For the Test button: reads the platform's keys, and asks for each service's token.</summary>
    public async Task TestAsync(LtiPlatform platform)
    {
        LaunchVerifier.ReadKeys(await http.ReadAsync(platform.KeysUrl));
        foreach (
            var scope in new[] { LtiNames.ScoreScope, LtiNames.LineItemScope, LtiNames.RosterScope }
        )
            await GetTokenAsync(platform, scope);
        if (platform.Deployments == "")
            throw new RefusedException(
                "The connection works, but launches need a deployment ID. Copy it from the platform."
            );
    }

    private async Task<string> GetTokenAsync(LtiPlatform platform, string scope)
    {
        if (_tokens.TryGetValue((platform.Id, scope), out var known))
            return known;
        var assertion = await signer.SignAsync(
            new JsonObject
            {
                ["iss"] = platform.ClientId,
                ["sub"] = platform.ClientId,
                ["aud"] = platform.TokenUrl,
                ["jti"] = Nonces.Create(),
            }
        );
        using var form = new FormUrlEncodedContent(
            new Dictionary<string, string>
            {
                ["grant_type"] = "client_credentials",
                ["client_assertion_type"] =
                    "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                ["client_assertion"] = assertion,
                ["scope"] = scope,
            }
        );
        try
        {
            var reply = await http.SendAsync(HttpMethod.Post, platform.TokenUrl, form);
            return _tokens[(platform.Id, scope)] = RemoteJson
                .Parse(reply.Text, "The access token")
                .Text("access_token")
                ?? throw new RemoteException(
                    "The platform sent no access token. Check its access token URL."
                );
        }
        catch (RemoteException failure) when ((int?)failure.Status is >= 400 and < 500)
        {
            throw new RemoteException(
                $"The platform gives no access to {(scope == LtiNames.RosterScope ? "rosters" : "grades")}. "
                    + "Check the client ID, that the "
                    + $"tool is active with this service, and that the platform can reach /lti/jwks. {failure.Message}"
            );
        }
    }
}
