using Microsoft.AspNetCore.Authorization;

namespace Judge.Web.Access;

internal enum AccessLevel
{
    Anyone,
    SignedIn,

    /// <summary>A student or tutor of the course that the route's <c>courseSlug</c> names.</summary>
    Member,

    /// <summary>
    /// An assistant or lecturer of that course. The route must keep to <see cref="RequestContext.Reach"/>.
    /// </summary>
    Staff,

    /// <summary>A lecturer of that course. Administrators are lecturers everywhere.</summary>
    Tutor,
    Admin,
}

/// <summary>
/// Who may use a page or route; see <see cref="AccessPolicies"/>. One without this attribute is for
/// administrators only. A route in a group must also meet the group's policy.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class NeedsAttribute(AccessLevel level) : AuthorizeAttribute($"{level}");

internal static class NeedsExtensions
{
    public static T Needs<T>(this T route, AccessLevel level)
        where T : IEndpointConventionBuilder =>
        route.RequireAuthorization(new NeedsAttribute(level));
}
