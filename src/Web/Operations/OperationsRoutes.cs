using Hangfire;
using Microsoft.AspNetCore.HttpOverrides;

namespace Judge.Web.Operations;

/// <summary>What those who run the site need: health, metrics, Hangfire's dashboard and a reverse proxy.</summary>
internal static class OperationsRoutes
{
    public const string Dashboard = "/admin/hangfire";

    /// <summary>Takes the visitor's address and scheme from a proxy on this machine or in a trusted network.</summary>
    public static void UseProxyHeaders(this WebApplication app)
    {
        var options = new ForwardedHeadersOptions
        {
            ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto,
        };
        foreach (var network in app.Services.GetRequiredService<SiteSettings>().TrustedProxies)
            options.KnownIPNetworks.Add(network);
        app.UseForwardedHeaders(options);
    }

    public static void MapOperations(this WebApplication app)
    {
        app.MapGet("/health", Health.CheckAsync).Needs(AccessLevel.Anyone);
        app.MapGet("/health/judging", Health.CheckJudgingAsync).Needs(AccessLevel.Anyone);
        app.MapPrometheusScrapingEndpoint(Metrics.Route).Needs(AccessLevel.Admin);
        // The site's own rules decide who may open it. It is read-only, because the job table decides what runs.
        app.MapHangfireDashboard(
                Dashboard,
                new DashboardOptions
                {
                    Authorization = [],
                    IsReadOnlyFunc = _ => true,
                    DisplayStorageConnectionString = false,
                    AppPath = "/admin/operations",
                }
            )
            .Needs(AccessLevel.Admin)
            .Add(AllowInlineStyles);
    }

    private static void AllowInlineStyles(EndpointBuilder endpoint)
    {
        var show = endpoint.RequestDelegate!;
        endpoint.RequestDelegate = http =>
        {
            http.Response.Headers.ContentSecurityPolicy =
                "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'";
            return show(http);
        };
    }
}
