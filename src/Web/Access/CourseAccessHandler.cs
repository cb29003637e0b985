using Microsoft.AspNetCore.Authorization;

namespace Judge.Web.Access;

/// <summary>The user must be in the course that the route's <c>courseSlug</c> names.</summary>
internal sealed record CourseRequirement(AccessLevel Level) : IAuthorizationRequirement;

/// <summary>The user may not learn whether the thing exists, so the answer is "not found".</summary>
internal sealed class HiddenResource(IAuthorizationHandler handler)
    : AuthorizationFailureReason(handler, "The course or exercise is absent or hidden.");

/// <summary>Checks the user's role, and loads the course and the exercise that the route names.</summary>
internal sealed class CourseAccessHandler(RequestContext current)
    : AuthorizationHandler<CourseRequirement, HttpContext>
{
    protected override async Task HandleRequirementAsync(
        AuthorizationHandlerContext context,
        CourseRequirement requirement,
        HttpContext resource
    )
    {
        if (!current.IsSignedIn)
            return;
        var route = resource.Request.RouteValues;
        current.Group = resource.Request.Query["group"] is [{ Length: > 0 } group] ? group : null;
        if (!await current.TryLoadCourseAsync((string)route["courseSlug"]!))
            context.Fail(new HiddenResource(this));
        else if (
            (requirement.Level == AccessLevel.Tutor && !current.IsTutor)
            || (requirement.Level == AccessLevel.Staff && !current.IsStaff)
        )
            context.Fail();
        else if (route["problemSlug"] is string slug && !current.TryLoadExercise(slug))
            context.Fail(new HiddenResource(this));
        else
            context.Succeed(requirement);
    }
}
