using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;

namespace Judge.Web.Access;

/// <summary>Answers a refusal with a bare status, which the error page or the API's errors then explain.</summary>
internal sealed class AccessResultHandler : IAuthorizationMiddlewareResultHandler
{
    public async Task HandleAsync(
        RequestDelegate next,
        HttpContext context,
        AuthorizationPolicy policy,
        PolicyAuthorizationResult authorizeResult
    )
    {
        // The fallback policy also covers requests that match no route. Those keep their 404, 405 or 415.
        if (authorizeResult.Succeeded || context.GetEndpoint() is not RouteEndpoint)
            await next(context);
        else if (authorizeResult.Challenged)
            await context.ChallengeAsync();
        else if (
            authorizeResult.AuthorizationFailure?.FailureReasons.OfType<HiddenResource>().Any()
            == true
        )
            context.Response.StatusCode = StatusCodes.Status404NotFound;
        else
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
    }
}
