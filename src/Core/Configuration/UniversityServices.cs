using Judge.Core.Identities;
using Judge.Core.Lti;
using Judge.Core.Mail;
using Judge.Core.Remote;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Judge.Core.Configuration;

internal static class UniversityServices
{
    /// <summary>Sign-in, mail and LTI. Nothing here is made before it is first used.</summary>
    public static IServiceCollection AddUniversity(this IServiceCollection services)
    {
        services.TryAddSingleton(_ => new SuppliedSettings());
        return services
            .AddSingleton<SecretBox>()
            .AddSingleton<RemoteHttp>()
            .AddScoped<SettingOperations>()
            .AddScoped<SiteKeys>()
            .AddScoped<IdentityOperations>()
            .AddScoped<MailOperations>()
            .AddScoped<MailPlanner>()
            .AddScoped<MailWriter>()
            .AddScoped<MailSender>()
            .AddScoped<ToolSigner>()
            .AddScoped<PlatformClient>()
            .AddScoped<PlatformOperations>()
            .AddScoped<LaunchVerifier>()
            .AddScoped<LinkOperations>()
            .AddScoped<ContextReader>()
            .AddScoped<GradeSender>();
    }
}
