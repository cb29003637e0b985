using Judge.Core.Accounts;
using Judge.Core.Configuration;
using Judge.Core.Identities;
using Judge.Core.Lti;
using Judge.Core.Storage;
using Judge.Web.Configuration;
using Judge.Web.SingleSignOn;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.WebUtilities;

namespace Judge.Web.Lti;

/// <summary>The addresses that learning platforms call. None of them needs a cookie.</summary>
internal static class LtiRoutes
{
    private static readonly string[] LoginParameters =
    [
        "iss",
        "client_id",
        "login_hint",
        "lti_message_hint",
        "lti_deployment_id",
    ];

    public static void MapLti(this IEndpointRouteBuilder routes)
    {
        routes.MapBare(
            "/lti/jwks",
            async http => Results.Json(await http.Service<ToolSigner>().DescribeKeysAsync()),
            "There are no keys"
        );
        routes.MapBare("/lti/login", LogInAsync, "Judge could not be opened");
        routes.MapBare("/lti/launch", LaunchAsync, "Judge could not be opened");
        routes.MapBare("/lti/register", RegisterAsync, "Judge is not registered");
    }

    public static async Task<string> DestinationAsync(
        JudgeDb db,
        Course course,
        LtiLaunch launch
    ) =>
        LtiTarget.Find(await Outline.LoadAsync(db, course.Id), launch.TargetKey) switch
        {
            { Exercise: { } exercise } => course.UrlOf(exercise),
            { Sheet: { } sheet } => $"{course.Url()}#sheet-{sheet.Id}",
            _ => course.Url(),
        };

    private static async Task<IResult> LogInAsync(HttpContext http)
    {
        http.Service<RateLimits>().Take(RateLimit.Redirects, http.Connection);
        var sent = await http.Request.ReadParametersAsync();
        if (
            !sent.TryGetValue("iss", out var issuer)
            || !sent.TryGetValue("login_hint", out var hint)
        )
            throw new RefusedException(
                "This address is for learning platforms. Open Judge through the link in your course."
            );
        var platform = await FindPlatformAsync(http.Service<JudgeDb>(), issuer, sent);

        // Browsers withhold cookies from frames of other sites, so the launch starts again in a window.
        if (http.Request.IsInFrame())
        {
            http.AllowFraming();
            http.AllowPostingTo("*");
            var again = QueryString.Create(
                LoginParameters
                    .Where(sent.ContainsKey)
                    .Select(name => KeyValuePair.Create(name, (string?)sent[name]))
            );
            return new RazorComponentResult<WindowPage>(new { Url = $"/lti/login{again}" });
        }

        var nonce = http.Service<SignInAttempts>().Begin(http);
        var address = (await http.Service<SettingOperations>().LoadAsync()).AddressFor(
            http.Request
        );
        return Results.Redirect(
            QueryHelpers.AddQueryString(
                new Uri(platform.AuthUrl).AbsoluteUri,
                new Dictionary<string, string?>
                {
                    ["scope"] = "openid",
                    ["response_type"] = "id_token",
                    ["response_mode"] = "form_post",
                    ["prompt"] = "none",
                    ["client_id"] = platform.ClientId,
                    ["redirect_uri"] = $"{address}/lti/launch",
                    ["login_hint"] = hint,
                    ["lti_message_hint"] = sent.GetValueOrDefault("lti_message_hint"),
                    ["state"] = http.Service<SecretBox>()
                        .MakeTicket(new LaunchState(platform.Id, nonce), LaunchVerifier.Lifetime),
                    ["nonce"] = nonce,
                }
            )
        );
    }

    private static async Task<LtiPlatform> FindPlatformAsync(
        JudgeDb db,
        string issuer,
        Dictionary<string, string> sent
    )
    {
        var (client, deployment) = (
            sent.GetValueOrDefault("client_id"),
            sent.GetValueOrDefault("lti_deployment_id")
        );
        var platforms = await db
            .LtiPlatforms.Where(platform =>
                platform.Issuer == issuer && (client == null || platform.ClientId == client)
            )
            .OrderBy(platform => platform.Id)
            .ToListAsync();
        return platforms.Find(platform => platform.HasDeployment(deployment ?? ""))
            ?? platforms.FirstOrDefault()
            ?? throw new RefusedException(
                "This platform is not registered in Judge, or not with this client ID. Tell an administrator."
            );
    }

    private static async Task<IResult> LaunchAsync(HttpContext http)
    {
        var sent = await http.Request.ReadParametersAsync();
        if (
            http.Service<SecretBox>().ReadTicket<LaunchState>(sent.GetValueOrDefault("state"))
            is not { } state
        )
            throw new RefusedException(
                "This launch has expired, or did not start on the platform. Open the link in your course again."
            );
        if (!sent.TryGetValue("id_token", out var token))
            throw new RefusedException(
                "The platform sent no token. Sign in there, and open the link again. "
                    + $"{sent.GetValueOrDefault("error")} {sent.GetValueOrDefault("error_description")}"
            );

        var launch = await http.Service<LaunchVerifier>().VerifyAsync(state, token);
        if (launch.Role is null)
            throw new RefusedException(
                "You are neither a student nor a teacher in this course. Enrol in it on the platform first."
            );
        if (launch.Role != Role.Tutor && launch.IsDeepLinking)
            throw new RefusedException("Only the course's teachers can add links to Judge.");
        if (
            launch.Role != Role.Tutor
            && await http.Service<JudgeDb>().FindContextAsync(launch) is null
        )
            throw new RefusedException(
                "This course is not linked to a course in Judge yet. Ask your teacher to open this link once."
            );
        return Results.Redirect(
            await http.Service<SignInAttempts>()
                .KeepAsync(
                    state.Nonce,
                    new VerifiedSignIn(launch.Platform.Name, launch.Person) { Launch = launch }
                )
        );
    }

    // The post is allowed by a key that only an administrator can get, and so needs no antiforgery token.
    private static async Task<IResult> RegisterAsync(HttpContext http)
    {
        var (sent, secrets) = (await http.Request.ReadParametersAsync(), http.Service<SecretBox>());
        if (
            sent.GetValueOrDefault("openid_configuration") is var configuration
            && !WebAddress.IsAllowed(configuration)
        )
            throw new RefusedException(
                "Enter this address on the learning platform, where it asks for a tool's registration URL. "
                    + "The platform must use HTTPS."
            );
        var (key, token) = (
            sent.GetValueOrDefault("key"),
            sent.GetValueOrDefault("registration_token")
        );
        if (
            key is null
            && !http.Request.IsInFrame()
            && http.Service<RequestContext>() is { IsSignedIn: true, User: { IsAdmin: true } admin }
        )
            key = secrets.MakeTicket(
                new RegistrationKey(admin.Id, Nonces.Create()),
                TimeSpan.FromMinutes(30)
            );
        else
            http.AllowFraming();

        if (!HttpMethods.IsPost(http.Request.Method))
            return new RazorComponentResult<RegistrationPage>(
                new
                {
                    Configuration = configuration,
                    Token = token,
                    Key = key,
                }
            );
        var address = (await http.Service<SettingOperations>().LoadAsync()).AddressFor(
            http.Request
        );
        var platform = await http.Service<PlatformOperations>()
            .RegisterAsync(
                secrets.ReadTicket<RegistrationKey>(sent.GetValueOrDefault("key")),
                configuration!,
                token,
                address
            );
        return new RazorComponentResult<RegistrationPage>(
            new { Configuration = configuration, Registered = platform.Name }
        );
    }
}
