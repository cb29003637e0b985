using Microsoft.AspNetCore.Antiforgery;

namespace Judge.Web.Forms;

/// <summary>
/// For posts that never reach their form's handler: the sign-in or the antiforgery token has expired, or the
/// form is no longer on its page. The error page or the sign-in page then shows what was typed.
/// </summary>
internal static class StaleForms
{
    /// <summary>In the sign-in page's query, after a post that needed a sign-in.</summary>
    public const string UnsentFlag = "unsent";

    private const string WithText = "text";
    private const string SignInPath = "/sign-in";
    private const string HandlerField = "_handler";
    private const int MaxBytes = 8 << 20;

    /// <summary>Inputs that pages fill in themselves, beside those whose name begins with an underscore.</summary>
    private static readonly HashSet<string> HiddenInputs =
    [
        "seen",
        "newest",
        "intent",
        "students",
        "ticks",
        "upload",
        "subtask",
        "example",
        "study",
        "open-file",
        "source",
        "version",
    ];

    public static async Task HandleAsync(HttpContext http, RequestDelegate next)
    {
        var (request, response) = (http.Request, http.Response);
        if (!HttpMethods.IsPost(request.Method) || request.Path.StartsWithSegments("/api"))
        {
            await next(http);
            return;
        }
        // The post that was redirected below has arrived. The sign-in page only shows its text.
        if (request.Path == SignInPath && request.Query[UnsentFlag] == WithText)
            request.Method = HttpMethods.Get;

        await next(http);

        if (response.HasStarted)
            return;
        // Blazor's 400 has a content type but no body, and error pages are shown only if it has neither.
        if (response.StatusCode == StatusCodes.Status400BadRequest)
            response.ContentType = null;
        if (
            response.StatusCode == StatusCodes.Status302Found
            && IsSignInPage(response.Headers.Location)
        )
        {
            // With 307 the browser sends the form again, to the sign-in page.
            var hasText = await ReadTypedAsync(http) is not [];
            response.Headers.Location =
                $"{response.Headers.Location}&{UnsentFlag}={(hasText ? WithText : "1")}";
            if (hasText)
                response.StatusCode = StatusCodes.Status307TemporaryRedirect;
        }
    }

    /// <summary>The fields of this request's form that somebody filled in.</summary>
    public static async Task<IReadOnlyList<(string Name, string Text)>> ReadTypedAsync(
        HttpContext http
    )
    {
        // Another site must not get its text onto our pages, and a password is never sent back.
        if (IsFromAnotherSite(http.Request) || await ReadAsync(http) is not { } form)
            return [];
        if (form[HandlerField] == "" || form.Has("password"))
            return [];
        return
        [
            .. form
                .Names.Where(name => name is [not '_', ..] && !HiddenInputs.Contains(name))
                .Select(name => (name, Text: form[name]))
                .Where(field => field.Text.Trim() != "")
                .OrderByDescending(field => field.Text.Length),
        ];
    }

    private static async Task<Posted?> ReadAsync(HttpContext http)
    {
        // After a failed antiforgery check, the framework lets nobody read the form. Here it is only shown.
        http.Features.Set<IAntiforgeryValidationFeature>(null);
        if (!http.Request.HasFormContentType || http.Request.ContentLength is null or > MaxBytes)
            return null;
        try
        {
            return new Posted(await http.Request.ReadFormAsync());
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException)
        {
            return null;
        }
    }

    private static bool IsSignInPage(string? location) =>
        location?.Split('?') is [var path, _]
        && path.EndsWith(SignInPath, StringComparison.Ordinal);

    // Browsers send Sec-Fetch-Site only over HTTPS and to localhost.
    private static bool IsFromAnotherSite(HttpRequest request) =>
        request.Headers["Sec-Fetch-Site"] is [var site]
            ? site != "same-origin"
            : request.Headers.Origin is [var origin]
                && origin != $"{request.Scheme}://{request.Host}";
}
