using Judge.Core.Accounts;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Identity;

namespace Judge.Web.Accounts;

internal static class SignIn
{
    public static IServiceCollection AddSignIn(this IServiceCollection services, DataFolder data)
    {
        services
            .AddDataProtection()
            .SetApplicationName("Judge")
            .PersistKeysToFileSystem(new DirectoryInfo(data.Subfolder("keys")));
        services
            .AddAccounts()
            .AddSignInManager()
            .AddTokenProvider<DataProtectorTokenProvider<User>>(TokenOptions.DefaultProvider);
        services.Configure<DataProtectionTokenProviderOptions>(options =>
            options.TokenLifespan = PasswordLinks.Lifetime
        );
        services.AddAntiforgery(options =>
        {
            options.Cookie.Name = "judge.form";
            // A link from another site would arrive without a strict cookie and get a new one, which
            // would invalidate every form that is open in another tab.
            options.Cookie.SameSite = SameSiteMode.Lax;
            options.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        });
        services
            .AddAuthentication(IdentityConstants.ApplicationScheme)
            .AddCookie(IdentityConstants.ApplicationScheme, options =>
            {
                options.Cookie.Name = "judge.user";
                options.LoginPath = "/sign-in";
                options.ReturnUrlParameter = "next";
                options.ExpireTimeSpan = TimeSpan.FromDays(14);
            });
        return services.AddScoped<PasswordLinks>();
    }

    /// <summary>Where to go after signing in: only ever a page of this site.</summary>
    public static string Destination(string? next) =>
        next is ['/', not ('/' or '\\'), ..]
        && next.All(character => character is > ' ' and < '\x7f')
            ? next
            : "/";
}
