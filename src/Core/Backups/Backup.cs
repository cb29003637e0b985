using System.IO.Compression;
using System.Text.Json;
using Judge.Core.Blobs;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace Judge.Core.Backups;

/// <summary>What a backup holds. It is also stored in it, as <c>backup.json</c>.</summary>
public sealed record BackupSummary(string Release, DateTimeOffset TakenAt, long Rows, int Blobs);

/// <summary>
/// A backup is a zip with the database as an SQLite file, whichever database it came from, the
/// blobs that this file names, and the keys. So the SQLite migrations can open every old backup.
/// </summary>
public static class Backup
{
    internal const string SummaryEntry = "backup.json";
    internal const string DatabaseEntry = "judge.db";
    internal const string BlobsFolder = "blobs/";
    internal const string KeysFolder = "keys/";

    /// <summary>
    /// Takes a snapshot of one moment while others go on writing. The file appears whole or not at all.
    /// </summary>
    /// <param name="onBlob">Told how many blobs are written, and of how many.</param>
    public static async Task<BackupSummary> WriteAsync(
        JudgeDb db,
        string path,
        Action<int, int>? onBlob = null,
        CancellationToken cancellation = default
    )
    {
        var data = db.GetService<DataFolder>();
        if (
            (data.Postgres is null && !File.Exists(data.SqlitePath))
            || await db.FindAppliedAsync() is not [.., var migration]
        )
            throw new RefusedException(
                $"There is nothing to back up in {data.Postgres?.ToString() ?? data.Path}. "
                    + "Name the site's data folder with --data."
            );
        await db.FindPendingAsync();
        await db.AdoptSeedAsync();

        using var localBlobs = data.Blobs.Protect();
        using var sharedBlobs = data.Postgres is { } postgres
            ? new PostgresBlobs(postgres).Protect()
            : null;
        using var snapshot = new WorkingCopy(data);
        var takenAt = TimeProvider.System.GetUtcNow();
        await TakeSnapshotAsync(db, data, migration, snapshot.Path);
        // Blobs are stored before the rows that name them and never change, so all are there now.
        var references = new BlobReferences(snapshot.Path, data.SharedBlobs);
        var summary = new BackupSummary(
            Release.Version,
            takenAt,
            references.Rows,
            references.Hashes.Count
        );

        using var draft = DurableFile.CreateDraft(Path.GetDirectoryName(Path.GetFullPath(path))!);
        File.SetUnixFileMode(draft.SafeFileHandle, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        using (var zip = new ZipArchive(draft, ZipArchiveMode.Create, leaveOpen: true))
        {
            Add(
                zip,
                SummaryEntry,
                Content.FromText(JsonSerializer.Serialize(summary, JsonSerializerOptions.Web))
            );
            Add(zip, DatabaseEntry, Content.FromFile(snapshot.Path));
            foreach (
                var (name, key) in new Dictionary<string, string>(KeyStore.ReadAll(data))
                {
                    [DataFolder.SeedFile] = data.Seed,
                }
            )
                Add(zip, KeysFolder + name, Content.FromText(key));
            foreach (var (index, hash) in references.Hashes.Index())
            {
                cancellation.ThrowIfCancellationRequested();
                Add(zip, BlobsFolder + hash, data.SharedBlobs.Get(hash));
                onBlob?.Invoke(index + 1, summary.Blobs);
            }
        }
        DurableFile.Replace(draft, Path.GetFullPath(path));
        return summary;
    }

    internal static async Task TakeSnapshotAsync(
        JudgeDb db,
        DataFolder data,
        string migration,
        string path
    )
    {
        if (data.Postgres is not { } postgres)
        {
            // Unlike a copy of the pages, this leaves out what has been deleted.
            await db.Database.ExecuteSqlAsync($"VACUUM INTO {path}");
            return;
        }
        await using (var empty = SqliteDb.OpenOnce(path))
            await empty.MigrateAloneAsync(migration);
        using var tables = new TableCopier(path, postgres);
        tables.CopyToSqlite();
    }

    private static void Add(ZipArchive zip, string name, Content content)
    {
        using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
        using var source = content.OpenRead();
        source.CopyTo(entry, bufferSize: 1 << 18);
    }
}
