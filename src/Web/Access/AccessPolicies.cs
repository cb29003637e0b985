using Microsoft.AspNetCore.Authorization;

namespace Judge.Web.Access;

/// <summary>One authorization policy for each <see cref="AccessLevel"/>, named after it.</summary>
internal static class AccessPolicies
{
    public static IServiceCollection AddAccessPolicies(this IServiceCollection services)
    {
        var admin = SignedIn().RequireAssertion(IsAdmin).Build();
        services
            .AddAuthorizationBuilder()
            .AddPolicy(nameof(AccessLevel.Anyone), policy => policy.RequireAssertion(_ => true))
            .AddPolicy(nameof(AccessLevel.SignedIn), SignedIn().Build())
            .AddPolicy(nameof(AccessLevel.Member), InCourse(needsTutor: false))
            .AddPolicy(nameof(AccessLevel.Tutor), InCourse(needsTutor: true))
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

    private static AuthorizationPolicy InCourse(bool needsTutor) =>
        SignedIn().AddRequirements(new CourseRequirement(needsTutor)).Build();

    private static bool IsAdmin(AuthorizationHandlerContext context) =>
        context.Resource is HttpContext http
        && http.RequestServices.GetRequiredService<RequestContext>()
            is { IsSignedIn: true, User.IsAdmin: true };
}
