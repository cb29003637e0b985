using Judge.Core.Jobs;
using Judge.Core.Storage;
using Judge.Web.Api;
using Microsoft.Extensions.Logging;

namespace Judge.Web.Operations;

internal static partial class Health
{
    private const string OutageMessage =
        "The site cannot reach or write its data at the moment, so what you sent may not have been saved. "
        + "Try again in a minute; if this stays, tell an administrator.";

    /// <summary>Healthy means that a submission would be accepted. It may still have to wait for a worker.</summary>
    public static async Task<IResult> CheckAsync(JudgeDb db, DataFolder data)
    {
        await db.Courses.AnyAsync();
        return Outages.IsNearlyFull(data.Path)
            ? Results.Problem(
                "The disk of the data folder is full. Free some space.",
                statusCode: StatusCodes.Status503ServiceUnavailable
            )
            : Results.Ok(new { status = "ok" });
    }

    public static async Task<IResult> CheckJudgingAsync(JudgeDb db) =>
        await db.FindObstacleAsync() is { } obstacle
            ? Results.Problem(obstacle, statusCode: StatusCodes.Status503ServiceUnavailable)
            : Results.Ok(new { status = "ok" });

    /// <summary>Answers without the usual error page, which needs the database itself.</summary>
    public static async Task ExplainOutageAsync(HttpContext http, RequestDelegate next)
    {
        try
        {
            await next(http);
        }
        catch (Exception exception) when (exception.IsOutage() && !http.Response.HasStarted)
        {
            LogOutage(
                http.RequestServices.GetRequiredService<ILogger<RequestContext>>(),
                exception.GetBaseException().Message
            );
            http.Response.Headers.RetryAfter = "10";
            var status = StatusCodes.Status503ServiceUnavailable;
            await (
                http.Request.IsFromProgram()
                    ? Results.Problem(OutageMessage, statusCode: status)
                    : Results.Text(OutageMessage, statusCode: status)
            ).ExecuteAsync(http);
        }
    }

    [LoggerMessage(
        LogLevel.Warning,
        "A request was turned away because the data is unavailable. {Cause}"
    )]
    private static partial void LogOutage(ILogger log, string cause);
}
