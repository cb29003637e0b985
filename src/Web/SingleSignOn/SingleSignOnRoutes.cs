using Judge.Core.Configuration;
using Judge.Web.Configuration;

namespace Judge.Web.SingleSignOn;

internal static class SingleSignOnRoutes
{
    public static IServiceCollection AddSingleSignOn(this IServiceCollection services) =>
        services.AddSingleton<SignInAttempts>().AddSingleton<OidcSignIn>().AddScoped<SamlSignIn>();

    public static void MapSingleSignOn(this IEndpointRouteBuilder routes)
    {
        const string Title = "You are not signed in";
        var back = ("Back to signing in", "/sign-in");
        routes.MapBare("/sso/oidc", StartOidcAsync, Title, back);
        routes.MapBare(OidcSignIn.CallbackPath, ReceiveOidcAsync, Title, back);
        routes.MapBare("/sso/saml", StartSamlAsync, Title, back);
        routes.MapBare(SamlSignIn.ConsumerPath, ReceiveSamlAsync, Title, back);
        routes.MapBare(SamlSignIn.MetadataPath, DescribeSamlAsync, "There is no metadata");
    }

    private static async Task<IResult> StartOidcAsync(HttpContext http)
    {
        var settings = await RequireAsync(http, "oidc");
        if (RedirectToOwnAddress(http, settings) is { } redirect)
            return redirect;
        await http.Service<OidcSignIn>().ChallengeAsync(http, settings, Begin(http));
        return Results.Empty;
    }

    private static async Task<IResult> ReceiveOidcAsync(HttpContext http)
    {
        await http.Service<OidcSignIn>().ReceiveAsync(http, await RequireAsync(http, "oidc"));
        return Results.Empty;
    }

    private static async Task<IResult> StartSamlAsync(HttpContext http)
    {
        var settings = await RequireAsync(http, "saml");
        return RedirectToOwnAddress(http, settings)
            ?? Results.Redirect(
                await http.Service<SamlSignIn>()
                    .ChallengeAsync(settings, settings.AddressFor(http.Request), Begin(http))
            );
    }

    private static async Task<IResult> ReceiveSamlAsync(HttpContext http)
    {
        var settings = await RequireAsync(http, "saml");
        var encoded = (await http.Request.ReadParametersAsync()).GetValueOrDefault("SAMLResponse")
            is { Length: < 1 << 20 } sent
            ? sent
            : throw new RefusedException(
                "The provider's answer is missing or larger than 1 MiB. Sign in again."
            );
        return Results.Redirect(
            await http.Service<SamlSignIn>()
                .ReceiveAsync(settings, settings.AddressFor(http.Request), encoded)
        );
    }

    // A provider wants it before Judge is told of the provider, so it needs no settings.
    private static async Task<IResult> DescribeSamlAsync(HttpContext http)
    {
        var address = (await http.Service<SettingOperations>().LoadAsync()).AddressFor(
            http.Request
        );
        return Results.Text(
            await http.Service<SamlSignIn>().DescribeAsync(address),
            "application/samlmetadata+xml"
        );
    }

    private static string Begin(HttpContext http) =>
        http.Service<SignInAttempts>()
            .Begin(http, http.Request.Query["next"], http.Request.Query.ContainsKey("test"));

    // The answer arrives at the site's set address, so the attempt's cookie has to be there too.
    private static IResult? RedirectToOwnAddress(HttpContext http, SettingValues settings) =>
        settings.Address is { } address
        && !new Uri(address).Host.Equals(http.Request.Host.Host, StringComparison.OrdinalIgnoreCase)
        && !http.Request.Query.ContainsKey("moved")
            ? Results.Redirect(
                address + http.Request.Path + http.Request.QueryString.Add("moved", "1")
            )
            : null;

    private static async Task<SettingValues> RequireAsync(HttpContext http, string section)
    {
        http.Service<RateLimits>().Take(RateLimit.Redirects, http.Connection);
        var settings = await http.Service<SettingOperations>().LoadAsync();
        return settings.IsComplete(section)
            ? settings
            : throw new RefusedException("This way of signing in is not set up here.");
    }
}
