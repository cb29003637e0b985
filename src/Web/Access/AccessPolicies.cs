using Microsoft.AspNetCore.Authorization;

namespace Judge.Web.Access;

/// <summary>One authorization policy for each <see cref="AccessLevel"/>, named after it.</summary>
internal static class AccessPolicies
{
    /// <summary>For the API's routes that do a tutor's work, beside their level.</summary>
    public const string WriteToken = nameof(WriteToken);

    public static IServiceCollection AddAccessPolicies(this IServiceCollection services)
    {
        var admin = SignedIn().RequireAssertion(IsAdmin).Build();
        services
            .AddAuthorizationBuilder()
            .AddPolicy(nameof(AccessLevel.Anyone), policy => policy.RequireAssertion(_ => true))
            .AddPolicy(nameof(AccessLevel.SignedIn), SignedIn().Build())
            .AddPolicy(nameof(AccessLevel.Member), InCourse(AccessLevel.Member))
            .AddPolicy(nameof(AccessLevel.Staff), InCourse(AccessLevel.Staff))
            .AddPolicy(nameof(AccessLevel.Tutor), InCourse(AccessLevel.Tutor))
            .AddPolicy(
                WriteToken,
                SignedIn()
                    .RequireAssertion(context => CurrentOf(context) is { HasWriteToken: true })
                    .Build()
            )
            .AddPolicy(nameof(AccessLevel.Admin), admin)
            // A route that names no policy is for administrators only.
            .SetDefaultPolicy(admin)
            .SetFallbackPolicy(admin);
        return services
            .AddScoped<IAuthorizationHandler, CourseAccessHandler>()
            .AddSingleton<IAuthorizationMiddlewareResultHandler, AccessResultHandler>();
    }

    private static AuthorizationPolicyBuilder SignedIn() =>
        new AuthorizationPolicyBuilder().RequireAuthenticatedUser();

    private static AuthorizationPolicy InCourse(AccessLevel level) =>
        SignedIn().AddRequirements(new CourseRequirement(level)).Build();

    private static bool IsAdmin(AuthorizationHandlerContext context) =>
        CurrentOf(context) is { IsSignedIn: true, User.IsAdmin: true };

    private static RequestContext? CurrentOf(AuthorizationHandlerContext context) =>
        (context.Resource as HttpContext)?.RequestServices.GetRequiredService<RequestContext>();
}
