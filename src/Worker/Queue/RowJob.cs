using Hangfire;
using Hangfire.Dashboard;
using Hangfire.Server;
using Hangfire.Storage;

namespace Judge.Worker.Queue;

/// <summary>The Hangfire job that runs one claimed row of the job table.</summary>
internal sealed class RowJob(WorkerPool pool)
{
    private const string OutcomeField = "text";

    /// <summary>As long as Hangfire keeps a finished job.</summary>
    private static readonly TimeSpan OutcomeLifetime = TimeSpan.FromDays(1);

    /// <summary>Hangfire does not retry it: the row goes back to the queue, and gets a new job in its turn.</summary>
    /// <param name="title">Shown in the dashboard.</param>
    /// <param name="context">Filled in by Hangfire.</param>
    [AutomaticRetry(
        Attempts = 0,
        LogEvents = false,
        OnAttemptsExceeded = AttemptsExceededAction.Delete
    )]
    [TitleAndOutcome]
    public async Task<string> RunAsync(string title, Guid lease, PerformContext context)
    {
        var outcome = "failed";
        try
        {
            return outcome = await pool.RunAsync(lease);
        }
        finally
        {
            using var transaction = (JobStorageTransaction)
                context.Connection.CreateWriteTransaction();
            transaction.SetRangeInHash(OutcomeKey(lease), [new(OutcomeField, outcome)]);
            transaction.ExpireHash(OutcomeKey(lease), OutcomeLifetime);
            transaction.Commit();
        }
    }

    private static string OutcomeKey(Guid lease) => $"outcome:{lease}";

    /// <summary>
    /// The dashboard's lists show only a job's name, which is made from its arguments and not its result.
    /// </summary>
    private sealed class TitleAndOutcomeAttribute() : JobDisplayNameAttribute("{0}")
    {
        public override string Format(DashboardContext context, Hangfire.Common.Job job)
        {
            using var connection = context.Storage.GetConnection();
            var outcome = connection.GetAllEntriesFromHash(OutcomeKey((Guid)job.Args[1]));
            return outcome?.GetValueOrDefault(OutcomeField) is { } text
                ? $"{job.Args[0]}: {text}"
                : $"{job.Args[0]}";
        }
    }
}
