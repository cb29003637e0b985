using Microsoft.AspNetCore.Http.HttpResults;

namespace Judge.Web.Shell;

/// <summary>
/// Pages without the site's navigation, for answers to other systems' requests. They show no account.
/// </summary>
internal static class BarePages
{
    /// <summary>A route that anybody may get or post to, and whose refusal is shown as a page.</summary>
    /// <param name="handle">Takes no other parameters, because binding them would slow the first request.</param>
    /// <param name="failure">The heading above a refusal.</param>
    public static void MapBare(
        this IEndpointRouteBuilder routes,
        string path,
        Func<HttpContext, Task<IResult>> handle,
        string failure,
        (string Label, string Url)? link = null
    )
    {
        async Task RespondAsync(HttpContext http)
        {
            http.Response.Headers.CacheControl = "no-store";
            try
            {
                await (await handle(http)).ExecuteAsync(http);
            }
            catch (RefusedException refusal)
            {
                http.AllowFraming();
                http.Response.StatusCode =
                    refusal is RateLimitException
                        ? StatusCodes.Status429TooManyRequests
                        : StatusCodes.Status400BadRequest;
                await new RazorComponentResult<BarePage>(
                    new
                    {
                        Title = failure,
                        Text = refusal.Message,
                        Link = link,
                    }
                ).ExecuteAsync(http);
            }
        }

        routes
            .MapMethods(
                path,
                [HttpMethods.Get, HttpMethods.Post],
                new RequestDelegate(RespondAsync)
            )
            .Needs(AccessLevel.Anyone);
    }

    public static T Service<T>(this HttpContext http)
        where T : notnull => http.RequestServices.GetRequiredService<T>();

    /// <summary>Reads parameters that another system may send in the query or as a form.</summary>
    public static async Task<Dictionary<string, string>> ReadParametersAsync(
        this HttpRequest request
    )
    {
        try
        {
            return request
                .Query.Concat(
                    request.HasFormContentType
                        ? await request.ReadFormAsync()
                        : FormCollection.Empty
                )
                .Where(field => field.Value is [{ Length: > 0 }])
                .DistinctBy(field => field.Key)
                .ToDictionary(field => field.Key, field => field.Value[0]!.Replace("\0", ""));
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException)
        {
            throw new RefusedException("The request did not arrive whole. Start again.");
        }
    }

    /// <summary>Only for a page that is the same whoever is signed in.</summary>
    public static void AllowFraming(this HttpContext http) => Widen(http, "frame-ancestors", "*");

    public static void AllowPostingTo(this HttpContext http, string origins) =>
        Widen(http, "form-action", origins);

    public static bool IsInFrame(this HttpRequest request) =>
        request.Headers["Sec-Fetch-Dest"] is ["iframe" or "frame"];

    private static void Widen(HttpContext http, string directive, string sources) =>
        http.Response.Headers.ContentSecurityPolicy =
            $"{http.Response.Headers.ContentSecurityPolicy}".Replace(
                $"{directive} 'self'",
                $"{directive} 'self' {sources}"
            );
}
