using Judge.Core.Storage;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.Extensions.Logging;

namespace Judge.Web.Api;

/// <summary>Answers every failed API request with problem details (RFC 9457) instead of an error page.</summary>
internal static partial class ApiErrors
{
    public static async Task ExplainAsync(HttpContext http, RequestDelegate next)
    {
        if (!http.Request.IsFromProgram())
        {
            await next(http);
            return;
        }
        http.Features.Get<IStatusCodePagesFeature>()!.Enabled = false;
        http.Response.Headers.CacheControl = "no-store";
        string? detail = null;
        try
        {
            await next(http);
        }
        catch (Exception exception)
            when (!http.Response.HasStarted
                && !http.RequestAborted.IsCancellationRequested
                && !exception.IsOutage()
            )
        {
            (http.Response.StatusCode, detail) = Classify(exception);
            if (exception is RateLimitException limit)
                http.Response.Headers.RetryAfter = $"{Math.Ceiling(limit.RetryAfter.TotalSeconds)}";
            if (http.Response.StatusCode == StatusCodes.Status500InternalServerError)
                LogFailure(
                    http.RequestServices.GetRequiredService<ILogger<RequestContext>>(),
                    exception,
                    http.GetEndpoint()?.DisplayName
                );
        }
        if (http.Response is { HasStarted: false, StatusCode: >= 400 })
            await Results
                .Problem(detail ?? AdviceFor(http), statusCode: http.Response.StatusCode)
                .ExecuteAsync(http);
    }

    private static (int Status, string? Detail) Classify(Exception exception) =>
        exception switch
        {
            RateLimitException => (StatusCodes.Status429TooManyRequests, exception.Message),
            RefusedException => (StatusCodes.Status400BadRequest, exception.Message),
            NotFoundException => (StatusCodes.Status404NotFound, null),
            BadHttpRequestException bad => (bad.StatusCode, null),
            _ => (StatusCodes.Status500InternalServerError, null),
        };

    private static string AdviceFor(HttpContext http) =>
        http.Response.StatusCode switch
        {
            401 => "The token is missing, wrong or revoked. Make one on your account page, "
                + "and send it as `Authorization: Bearer TOKEN`.",
            403 =>
                "Your role does not allow this, or your token may not write. Ask an administrator.",
            404 => "There is nothing here: a name or number is wrong, the sheet is not open yet, "
                + "or you are not in this course.",
            413 =>
                $"The request is larger than {UploadLimitAttribute.MebibytesFor(http.GetEndpoint())} MiB. "
                    + "Send a smaller file.",
            415 => SubmissionsApi.HowToSend,
            < 500 =>
                $"The method or a parameter does not fit this route. See {ApiRoutes.Root}/openapi.json.",
            _ => "The fault is the site's, and it is in the server's log. Try again; if it stays, "
                + "tell an administrator.",
        };

    [LoggerMessage(LogLevel.Error, "{Route} failed.")]
    private static partial void LogFailure(ILogger log, Exception exception, string? route);
}
