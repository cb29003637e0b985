using Judge.Core.Jobs;
using Microsoft.Extensions.Logging;

namespace Judge.Worker.Queue;

internal static partial class Log
{
    [LoggerMessage(LogLevel.Debug, "Notifications from other processes are interrupted. {Cause}")]
    public static partial void RelayInterrupted(this ILogger log, string cause);

    [LoggerMessage(
        LogLevel.Information,
        "{Kind} job {JobId} for {Subject} {SubjectId} took {ElapsedMs} ms."
    )]
    public static partial void JobFinished(
        this ILogger log,
        JobKind kind,
        long jobId,
        string subject,
        int subjectId,
        long elapsedMs
    );

    [LoggerMessage(
        LogLevel.Information,
        "{Kind} job {JobId} was withdrawn or has gone to another worker; this run does not count."
    )]
    public static partial void LeaseLost(this ILogger log, JobKind kind, long jobId);

    [LoggerMessage(LogLevel.Warning, "{Kind} job {JobId} failed in attempt {Attempt}.")]
    public static partial void JobFailed(
        this ILogger log,
        Exception exception,
        JobKind kind,
        long jobId,
        int attempt
    );

    [LoggerMessage(LogLevel.Error, "Gave up on {Kind} job {JobId}. {Cause}")]
    public static partial void GaveUp(this ILogger log, JobKind kind, long jobId, string cause);

    [LoggerMessage(LogLevel.Warning, "{Count} interrupted jobs are back in the queue.")]
    public static partial void Requeued(this ILogger log, int count);

    [LoggerMessage(
        LogLevel.Warning,
        "Hangfire did not start {Count} jobs, so their rows are back in the queue."
    )]
    public static partial void HangfireJobsLost(this ILogger log, int count);

    [LoggerMessage(
        LogLevel.Information,
        "Stopping: no new job starts, and {Count} are still running."
    )]
    public static partial void Stopping(this ILogger log, int count);

    [LoggerMessage(
        LogLevel.Warning,
        "The result of {Kind} job {JobId} cannot be stored yet; trying again. {Cause}"
    )]
    public static partial void ResultNotStored(
        this ILogger log,
        JobKind kind,
        long jobId,
        string cause
    );

    [LoggerMessage(LogLevel.Error, "The backup has failed; trying again within an hour. {Cause}")]
    public static partial void BackupFailed(this ILogger log, string cause);

    [LoggerMessage(
        LogLevel.Warning,
        "Unused files could not be deleted; trying again tomorrow. {Cause}"
    )]
    public static partial void CollectionFailed(this ILogger log, string cause);

    [LoggerMessage(LogLevel.Warning, "The database is unavailable; trying again. {Cause}")]
    public static partial void DatabaseUnavailable(this ILogger log, string cause);

    [LoggerMessage(
        LogLevel.Warning,
        "Looking for mail and grades to send has failed; trying again."
    )]
    public static partial void OutboxFailed(this ILogger log, Exception exception);

    [LoggerMessage(LogLevel.Warning, "Importing an upload has failed; trying again.")]
    public static partial void UploadFailed(this ILogger log, Exception exception);
}
