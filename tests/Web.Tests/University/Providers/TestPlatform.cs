using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Judge.Web.Tests.University.Providers;

internal sealed record PlatformUser(string Id, string Role)
{
    public string[] Roles =>
        [
            $"http://purl.imsglobal.org/vocab/lis/v2/membership{(Role.Contains('#') ? '/' : '#')}{Role}",
        ];
}

/// <summary>A learning platform with one course. This part launches and registers tools.</summary>
internal sealed partial class TestPlatform(string site) : IAsyncDisposable
{
    public const string Claim = "https://purl.imsglobal.org/spec/lti/claim/";
    public const string ClientId = "tool-7";
    public const string RegistrationToken = "may-register";
    private const string DeepLink = "https://purl.imsglobal.org/spec/lti-dl/claim/";

    private WebApplication _app;

    /// <summary>For a browser, localhost and 127.0.0.1 are different sites.</summary>
    public string Url { get; private set; }
    public SigningCredentials Key { get; set; } = CreateKey();

    /// <summary>Changes the next tokens' claims.</summary>
    public Action<JsonObject> Tamper { get; set; }

    public JsonNode Registration { get; private set; }
    public ConcurrentDictionary<string, PlatformUser> People { get; } = [];

    public static SigningCredentials CreateKey() =>
        new(
            new RsaSecurityKey(RSA.Create(2048)) { KeyId = $"{Guid.NewGuid()}" },
            SecurityAlgorithms.RsaSha256
        );

    public async Task StartAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        _app = builder.Build();
        _app.Run(async http =>
        {
            var (status, body) = await AnswerAsync(http.Request);
            (http.Response.StatusCode, http.Response.ContentType) = (
                status,
                body is JsonNode ? "application/json" : "text/html"
            );
            await http.Response.WriteAsync($"{body}");
        });
        await _app.StartAsync();
        Url = _app.Urls.Single().Replace("127.0.0.1", "localhost");
    }

    public PlatformUser Add(string id, string role = "Learner") => People[id] = new(id, role);

    /// <param name="link">A column's number, "choose" for a content selection, or "plain".</param>
    public string LoginUrl(string user, string link = "plain") =>
        QueryHelpers.AddQueryString(
            $"{site}/lti/login",
            new Dictionary<string, string>
            {
                ["iss"] = Url,
                ["client_id"] = ClientId,
                ["login_hint"] = user,
                ["lti_message_hint"] = link,
            }
        );

    public string FrameUrl(string inner) => $"{Url}/frame?src={Uri.EscapeDataString(inner)}";

    public ValueTask DisposeAsync() => _app.DisposeAsync();

    private async Task<(int, object)> AnswerAsync(HttpRequest request) =>
        request.Path.Value switch
        {
            "/frame" => (
                200,
                $"""
                <iframe src="{WebUtility.HtmlEncode(
                    request.Query["src"]
                )}" width="900" height="500"></iframe>
                <script>onmessage = (event) => document.title = event.data.subject</script>
                """
            ),
            "/keys" => (200, DescribeKeys()),
            "/configuration" => (
                200,
                new JsonObject
                {
                    ["issuer"] = Url,
                    ["authorization_endpoint"] = $"{Url}/auth",
                    ["token_endpoint"] = $"{Url}/token",
                    ["jwks_uri"] = $"{Url}/keys",
                    ["registration_endpoint"] = $"{Url}/register",
                }
            ),
            "/register" when request.Headers.Authorization == $"Bearer {RegistrationToken}" =>
                await RegisterAsync(request),
            "/auth"
                when request.Query["client_id"] == ClientId
                    && request.Query["redirect_uri"] == $"{site}/lti/launch" => (
                200,
                Launch(request.Query)
            ),
            "/return" => await ReceiveSelectionAsync(request),
            _ => await ServeAsync(request),
        };

    private JsonObject DescribeKeys()
    {
        var numbers = ((RsaSecurityKey)Key.Key).Rsa.ExportParameters(
            includePrivateParameters: false
        );
        var key = new JsonObject
        {
            ["kty"] = "RSA",
            ["kid"] = Key.Kid,
            ["n"] = Base64UrlEncoder.Encode(numbers.Modulus),
            ["e"] = Base64UrlEncoder.Encode(numbers.Exponent),
        };
        return new JsonObject { ["keys"] = new JsonArray(key) };
    }

    private async Task<(int, object)> RegisterAsync(HttpRequest request)
    {
        Registration = await JsonNode.ParseAsync(request.Body);
        return (
            200,
            new JsonObject
            {
                ["client_id"] = ClientId,
                ["https://purl.imsglobal.org/spec/lti-tool-configuration"] = new JsonObject
                {
                    ["deployment_id"] = 1,
                },
            }
        );
    }

    private string Launch(IQueryCollection query)
    {
        var (user, link, now) = (
            People[query["login_hint"]],
            $"{query["lti_message_hint"]}",
            DateTimeOffset.UtcNow.ToUnixTimeSeconds()
        );
        var column = Columns.GetValueOrDefault(link);
        var claims = JsonSerializer
            .SerializeToNode(
                new Dictionary<string, object>
                {
                    ["iss"] = Url,
                    ["aud"] = ClientId,
                    ["sub"] = user.Id,
                    ["name"] = $"{user.Id} Müller",
                    ["iat"] = now,
                    ["exp"] = now + 60,
                    ["nonce"] = $"{query["nonce"]}",
                    [Claim + "version"] = "1.3.0",
                    [Claim + "deployment_id"] = "1",
                    [Claim + "message_type"] =
                        link == "choose" ? "LtiDeepLinkingRequest" : "LtiResourceLinkRequest",
                    [Claim + "roles"] = user.Roles,
                    [Claim + "context"] = new { id = "course-1", title = "Algorithms there" },
                    [Claim + "custom"] = new { judge_target = column?.Target },
                    [DeepLink + "deep_linking_settings"] = new
                    {
                        deep_link_return_url = $"{Url}/return",
                        data = "keep me",
                    },
                    ["https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"] = new
                    {
                        context_memberships_url = $"{Url}/members",
                    },
                    ["https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"] = new
                    {
                        scope = new[] { GradeScopes + "score", GradeScopes + "lineitem" },
                        lineitems = $"{Url}/columns?type_id=7",
                        lineitem = column is null ? null : UrlOf(link),
                    },
                }
            )
            .AsObject();
        Tamper?.Invoke(claims);
        var token = new JsonWebTokenHandler { SetDefaultTimesOnTokenCreation = false }.CreateToken(
            claims.ToJsonString(),
            Key
        );
        return $"""
            <form method="post" action="{site}/lti/launch">
            <input name="id_token" value="{token}"><input name="state" value="{query["state"]}">
            </form><script>document.forms[0].submit()</script>
            """;
    }

    private async Task<(int, object)> ReceiveSelectionAsync(HttpRequest request)
    {
        var claims = await VerifyAsync((await request.ReadFormAsync())["JWT"], audience: Url);
        if (claims is null || (string)claims[DeepLink + "data"] != "keep me")
            return (400, "The selection is not valid.");
        var item = claims[DeepLink + "content_items"][0];
        Columns[$"{Columns.Count + 1}"] = new Column((string)item["custom"]["judge_target"])
        {
            Maximum = (decimal)item["lineItem"]["scoreMaximum"],
        };
        return (200, $"Added {item["title"]}");
    }

    /// <summary>Null unless the tool has signed it with a key that it publishes.</summary>
    private async Task<JsonNode> VerifyAsync(string token, string audience)
    {
        using var http = new HttpClient();
        var result = await new JsonWebTokenHandler().ValidateTokenAsync(
            token,
            new TokenValidationParameters
            {
                IssuerSigningKeys = new JsonWebKeySet(
                    await http.GetStringAsync($"{site}/lti/jwks")
                ).GetSigningKeys(),
                ValidIssuer = ClientId,
                ValidAudience = audience,
            }
        );
        return result.IsValid
            ? JsonNode.Parse(Base64UrlEncoder.Decode(new JsonWebToken(token).EncodedPayload))
            : null;
    }
}
