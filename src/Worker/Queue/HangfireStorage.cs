using Hangfire;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Hangfire.States;
using Hangfire.Storage.SQLite;
using Judge.Core;
using Judge.Core.Storage;
using Npgsql;
using SQLite;

namespace Judge.Worker.Queue;

/// <summary>
/// Where Hangfire keeps its jobs. All work derives from Judge's own tables, so none of this must survive a
/// crash.
/// </summary>
internal static class HangfireStorage
{
    public static JobStorage Open(DataFolder data, WorkerProfile worker) =>
        data.Postgres is { } postgres ? InPostgres(postgres) : InFolder(data, worker);

    // A job enqueued in this process wakes its threads without waiting for the next poll.
    private static PostgreSqlStorage InPostgres(PostgresAddress postgres)
    {
        var options = new PostgreSqlStorageOptions { QueuePollInterval = TimeSpan.FromSeconds(5) };
        var connection = new NpgsqlConnectionStringBuilder(postgres.ConnectionString);
        connection.Options += " -c synchronous_commit=off";
        return new PostgreSqlStorage(
            new NpgsqlConnectionFactory(connection.ConnectionString, options),
            options
        );
    }

    private static SQLiteStorage InFolder(DataFolder data, WorkerProfile worker)
    {
        var folder = data.Subfolder("hangfire");
        Array.ForEach(Directory.GetFiles(folder), File.Delete);
        var options = new SQLiteStorageOptions { QueuePollInterval = TimeSpan.FromMilliseconds(5) };
        var storage = new SQLiteStorage(
            new SQLiteDbConnectionFactory(() => Connect(Path.Combine(folder, "hangfire.db"))),
            options
        );
        storage.QueueProviders.Add(
            new SignalledQueues(options),
            [worker.HangfireQueue, EnqueuedState.DefaultQueue]
        );
        return storage;
    }

    private static SQLiteConnection Connect(string path)
    {
        var connection = new SQLiteConnection(
            path,
            SQLiteOpenFlags.ReadWrite | SQLiteOpenFlags.Create | SQLiteOpenFlags.NoMutex
        )
        {
            BusyTimeout = TimeSpan.FromSeconds(10),
        };
        connection.Execute("PRAGMA synchronous = OFF");
        return connection;
    }
}
