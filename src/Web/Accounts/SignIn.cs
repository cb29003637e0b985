using Judge.Core.Accounts;
using Judge.Web.Api;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Identity;

namespace Judge.Web.Accounts;

internal static class SignIn
{
    private const string SchemeByPath = "ByPath";

    public static IServiceCollection AddSignIn(this IServiceCollection services, DataFolder data)
    {
        services
            .AddDataProtection()
            .SetApplicationName("Judge")
            .AddKeyManagementOptions(options => options.XmlRepository = new SignInKeys(data));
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
            .AddAuthentication(SchemeByPath)
            // The API ignores cookies, so another site cannot make a browser call it. Pages ignore
            // tokens, so a token cannot change an account or a course.
            .AddPolicyScheme(SchemeByPath, null, options =>
                options.ForwardDefaultSelector = http =>
                    http.Request.IsFromProgram()
                        ? ApiTokenHandler.SchemeName
                        : IdentityConstants.ApplicationScheme
            )
            .AddScheme<AuthenticationSchemeOptions, ApiTokenHandler>(
                ApiTokenHandler.SchemeName,
                null
            )
            .AddCookie(IdentityConstants.ApplicationScheme, options =>
            {
                options.Cookie.Name = "judge.user";
                options.LoginPath = "/sign-in";
                options.ReturnUrlParameter = "next";
                options.ExpireTimeSpan = TimeSpan.FromDays(14);
                options.Events.OnValidatePrincipal = ValidateCookieAsync;
            });
        return services.AddScoped<PasswordLinks>();
    }

    /// <summary>Where to go after signing in: only ever a page of this site.</summary>
    public static string Destination(string? next) =>
        next is ['/', not ('/' or '\\'), ..]
        && next.All(character => character is > ' ' and < '\x7f')
            ? next
            : "/";

    private static async Task ValidateCookieAsync(CookieValidatePrincipalContext context)
    {
        var current = context.HttpContext.RequestServices.GetRequiredService<RequestContext>();
        await current.IdentifyAsync(context.Principal!);
        if (!current.IsSignedIn)
            context.RejectPrincipal();
    }
}
