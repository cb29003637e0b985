using System.Text.Json.Serialization;

namespace Judge.Web.Api;

/// <summary>
/// <c>/api/v1</c>. Its routes use the same <see cref="AccessPolicies"/> and <see cref="RequestContext"/> as the
/// pages. Scripts rely on the names in its responses, so each response has a type of its own.
/// </summary>
internal static class ApiRoutes
{
    public const string Root = "/api/v1";

    /// <summary>Whether the request is for a route that scripts call, and not for a page.</summary>
    public static bool IsFromProgram(this HttpRequest request) =>
        request.Path.StartsWithSegments("/api")
        || request.Path.StartsWithSegments(Operations.Metrics.Route);

    public static IServiceCollection AddApi(this IServiceCollection services) =>
        services
            .ConfigureHttpJsonOptions(options =>
            {
                options.SerializerOptions.Converters.Add(new JsonStringEnumConverter());
                options.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
            })
            .AddOpenApi(ApiDescription.Configure);

    public static void MapApi(this IEndpointRouteBuilder app)
    {
        var api = app.MapGroup(Root).Needs(AccessLevel.SignedIn);
        var course = api.MapGroup(Urls.CourseRoute).Needs(AccessLevel.Member);
        CoursesApi.Map(api, course);
        ProblemsApi.Map(course);
        SubmissionsApi.Map(api, course);
        ScoreboardApi.Map(course);

        var tutoring = course
            .MapGroup("")
            .Needs(AccessLevel.Staff)
            .RequireAuthorization(AccessPolicies.WriteToken);
        SheetsApi.Map(tutoring);
        GradesApi.Map(tutoring);
        UploadsApi.Map(tutoring);
        app.MapOpenApi("/api/{documentName}/openapi.json").Needs(AccessLevel.Anyone);
    }
}
