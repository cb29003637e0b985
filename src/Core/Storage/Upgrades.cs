using Judge.Core.Backups;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Npgsql;

namespace Judge.Core.Storage;

/// <summary>What a process does before it first uses the database.</summary>
public static class Upgrades
{
    /// <summary>Creates the database, or backs it up and brings it up to this release.</summary>
    public static async Task UpgradeAsync(this JudgeDb db)
    {
        var data = db.GetService<DataFolder>();
        if (await db.FindPendingAsync() is not [])
        {
            using var alone = await FolderLock.WaitForAsync(data, "upgrade");
            var pending = await db.FindPendingAsync();
            if (pending is [var first, ..] && first != db.Database.GetMigrations().First())
                await Backup.WriteAsync(
                    db,
                    Path.Combine(data.Subfolder("backups"), $"before-{first}.zip")
                );
            await db.MigrateAloneAsync();
        }
        await db.AdoptSeedAsync();
    }

    /// <summary>For workers, which leave upgrading to the site.</summary>
    /// <returns>False while the database is older than this release.</returns>
    public static async Task<bool> TryJoinAsync(this JudgeDb db)
    {
        if (await db.FindPendingAsync() is not [])
            return false;
        await db.AdoptSeedAsync();
        return true;
    }

    internal static async Task<List<string>> FindPendingAsync(this JudgeDb db)
    {
        var applied = await db.FindAppliedAsync();
        var known = db.Database.GetMigrations().ToList();
        if (applied.Except(known).Any())
            throw new RefusedException(
                "This data was written by a newer release of Judge. Install that release; "
                    + "to go back, restore a backup from before the upgrade into an empty folder."
            );
        return [.. known.Except(applied)];
    }

    internal static async Task<List<string>> FindAppliedAsync(this JudgeDb db)
    {
        try
        {
            return [.. await db.Database.GetAppliedMigrationsAsync()];
        }
        catch (Exception exception)
            when ((exception as NpgsqlException ?? exception.InnerException)
                    is NpgsqlException cause
            )
        {
            throw new UnreachableDatabaseException(
                $"The PostgreSQL database cannot be used: {cause.Message.TrimEnd('.')}. "
                    + $"Check that it runs, and check {PostgresAddress.Variable}."
            );
        }
    }

    /// <summary>The caller makes sure that no other process migrates an SQLite file meanwhile.</summary>
    internal static async Task MigrateAloneAsync(this JudgeDb db, string? target = null)
    {
        // EF Core's own lock is a row, which a killed process leaves behind for ever.
        if (db is SqliteDb)
            await db.Database.ExecuteSqlRawAsync(
                "PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS __EFMigrationsLock"
            );
        db.Database.SetCommandTimeout(TimeSpan.FromHours(1));
        await db.Database.MigrateAsync(target);
    }

    internal static async Task AdoptSeedAsync(this JudgeDb db)
    {
        var data = db.GetService<DataFolder>();
        if (db is not PostgresDb postgres)
            return;
        data.Seed = await postgres.AgreeOnSeedAsync(data.Seed);
        // Reading also hands this folder's keys to the database, before another site makes new ones.
        KeyStore.ReadAll(data);
    }
}
