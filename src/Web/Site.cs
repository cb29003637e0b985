using Judge.Web.Accounts;
using Judge.Web.Api;
using Judge.Web.Authoring;
using Judge.Web.Authoring.Editing;
using Judge.Web.Exports;
using Judge.Web.Lab;
using Judge.Web.Lti;
using Judge.Web.Operations;
using Judge.Web.Problems;
using Judge.Web.Scoreboards;
using Judge.Web.Similarity;
using Judge.Web.SingleSignOn;
using Judge.Web.Submissions;
using Judge.Web.Text;
using Judge.Web.Written;

namespace Judge.Web;

/// <summary>The site's services and its request pipeline.</summary>
public static class Site
{
    public static IServiceCollection AddSite(
        this IServiceCollection services,
        DataFolder data,
        SiteSettings settings
    )
    {
        services.AddRazorComponents();
        Metrics.AddTo(services);
        return services
            .AddSingleton(settings)
            .AddHttpContextAccessor()
            .AddSignIn(data)
            .AddSingleSignOn()
            .AddAccessPolicies()
            .AddApi()
            .AddSingleton<LiveUpdates>()
            .AddSingleton<BoardUpdates>()
            .AddSingleton<RateLimits>()
            .AddSingleton<StatementCache>()
            .AddScoped<RequestContext>();
    }

    public static void UseSite(this WebApplication app)
    {
        app.UseProxyHeaders();
        app.UseErrorPages();
        app.Use(Health.ExplainOutageAsync);
        app.Use(ApiErrors.ExplainAsync);
        app.Use(SecurityHeaders.AddAsync);
        app.Use(app.Services.GetRequiredService<BoardUpdates>().HoldAsync);
        app.Use(app.Services.GetRequiredService<LiveUpdates>().HoldAsync);
        app.UseRouting();
        app.UseAuthentication();
        app.UseAuthorization();
        app.Use(UploadLimitAttribute.EnforceAsync);
        app.UseAntiforgery();

        app.MapAssets();
        app.MapRazorComponents<App>();
        app.MapPreview();
        app.MapProblemFiles();
        app.MapSourceDecoding();
        app.MapSubmissionFiles();
        app.MapAnswerFiles();
        app.MapPackageDownload();
        app.MapEditableText();
        app.MapExports();
        app.MapLabDownloads();
        app.MapSimilarityDownloads();
        app.MapSingleSignOn();
        app.MapLti();
        app.MapApi();
        app.MapOperations();
    }
}
