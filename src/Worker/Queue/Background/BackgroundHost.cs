using Hangfire;
using Judge.Core;
using Judge.Core.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Judge.Worker.Queue.Background;

/// <summary>
/// Runs the background jobs and what enqueues them. Of several sites, only the one that holds a lock in PostgreSQL
/// does, so that no mail is sent twice. Another takes over when it stops, freezes or is cut off.
/// </summary>
internal sealed class BackgroundHost(
    IServiceProvider services,
    DataFolder data,
    JobStorage storage,
    BackgroundJobServerOptions options,
    ILogger<BackgroundHost> log
) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        if (data.Postgres is null)
            await RunWhileAsync(() => Task.Delay(Timeout.Infinite, stoppingToken));
        while (true)
        {
            try
            {
                await RunWithLockAsync(data.Postgres!, stoppingToken);
            }
            catch (Exception exception) when (exception.IsOfDatabase())
            {
                log.DatabaseUnavailable(exception.GetBaseException().Message);
                await Task.Delay(Interval, stoppingToken);
            }
        }
    }

    private async Task RunWithLockAsync(PostgresAddress postgres, CancellationToken stopping)
    {
        // The lock lasts as long as the connection. This side gives it up well before the server does.
        var address = new NpgsqlConnectionStringBuilder(postgres.ConnectionString)
        {
            Pooling = false,
            CommandTimeout = 10,
        };
        address.Options += " -c idle_session_timeout=30s";
        await using var connection = new NpgsqlConnection(address.ConnectionString);
        await connection.OpenAsync(stopping);
        await using var take = new NpgsqlCommand(
            "SELECT pg_try_advisory_lock(hashtext('judge-background'))",
            connection
        );
        while (await take.ExecuteScalarAsync(stopping) is false)
            await Task.Delay(Interval, stopping);
        await RunWhileAsync(async () =>
        {
            while (await take.ExecuteScalarAsync(stopping) is true)
                await Task.Delay(Interval, stopping);
        });
    }

    private async Task RunWhileAsync(Func<Task> wait)
    {
        using var schedules = ActivatorUtilities.CreateInstance<Schedules>(services);
        using var similarity = ActivatorUtilities.CreateInstance<SimilarityRequests>(services);
        using var outbox = ActivatorUtilities.CreateInstance<OutboxWatcher>(services);
        using var server = new BackgroundJobServer(options, storage);
        BackgroundService[] parts = [schedules, similarity, outbox];
        await Task.WhenAll(parts.Select(part => part.StartAsync(CancellationToken.None)));
        try
        {
            await wait();
        }
        finally
        {
            await Task.WhenAll(parts.Select(part => part.StopAsync(CancellationToken.None)));
        }
    }
}
