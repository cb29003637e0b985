using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Judge.Core.Storage;

internal class SqliteDb(DbContextOptions options, ChangeFeed changes) : JudgeDb(options, changes)
{
    private static readonly Pragmas Settings = new();

    public static DbContextOptionsBuilder Configure(
        DbContextOptionsBuilder options,
        string path,
        bool isPooled = true
    ) => options.UseSqlite(ConnectionStringOf(path, isPooled)).AddInterceptors(Settings);

    /// <summary>For a file that is about to be moved or deleted: nothing keeps it open afterwards.</summary>
    public static SqliteDb OpenOnce(string path) =>
        new(
            Configure(new DbContextOptionsBuilder(), path, isPooled: false).Options,
            new ChangeFeed()
        );

    public static string ConnectionStringOf(string path, bool isPooled) =>
        new SqliteConnectionStringBuilder { DataSource = path, Pooling = isPooled }.ToString();

    internal override Task OverwriteDeletedRowsAsync() =>
        Database.ExecuteSqlRawAsync("VACUUM; PRAGMA wal_checkpoint(TRUNCATE)");

    // SQLite has no type for moments, and would compare them as text.
    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Properties<DateTimeOffset>().HaveConversion<UtcTicks>();

    private sealed class UtcTicks()
        : ValueConverter<DateTimeOffset, long>(
            moment => moment.UtcTicks,
            ticks => new DateTimeOffset(ticks, TimeSpan.Zero)
        );

    /// <summary>
    /// With <c>busy_timeout</c>, SQLite waits for a lock in small steps; the driver alone would sleep 150 ms.
    /// With <c>temp_store</c>, it still takes submissions when the temporary folder is full.
    /// </summary>
    private sealed class Pragmas : DbConnectionInterceptor
    {
        public override void ConnectionOpened(
            DbConnection connection,
            ConnectionEndEventData eventData
        )
        {
            using var command = connection.CreateCommand();
            command.CommandText = "PRAGMA busy_timeout = 10000; PRAGMA temp_store = MEMORY";
            command.ExecuteNonQuery();
        }

        public override Task ConnectionOpenedAsync(
            DbConnection connection,
            ConnectionEndEventData eventData,
            CancellationToken cancellationToken = default
        )
        {
            ConnectionOpened(connection, eventData);
            return Task.CompletedTask;
        }
    }
}
