using System.IO.Compression;
using System.IO.Hashing;
using System.Text.Json;
using Judge.Core.Blobs;
using Judge.Core.Storage;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace Judge.Core.Backups;

/// <summary>
/// Fills an empty installation from a <see cref="Backup"/>. The rows come last and all at once, so it can
/// be repeated after any failure.
/// </summary>
public static class Restoration
{
    /// <param name="onBlob">Told how many blobs are restored, and of how many.</param>
    public static async Task<BackupSummary> RestoreAsync(
        JudgeDb db,
        string path,
        Action<int, int>? onBlob = null,
        CancellationToken cancellation = default
    )
    {
        var data = db.GetService<DataFolder>();
        using var alone = FolderLock.TakeForServing(data);
        await RequireEmptyAsync(db, data);
        try
        {
            using var zip = ZipFile.OpenRead(path);
            var summary = JsonSerializer.Deserialize<BackupSummary>(
                ReadAll(Entry(zip, Backup.SummaryEntry)),
                JsonSerializerOptions.Web
            )!;
            var blobs = Under(zip, Backup.BlobsFolder)
                .Where(entry => BlobStore.IsHash(entry.Name))
                .ToList();
            if (blobs.Count != summary.Blobs)
                throw new InvalidDataException(
                    $"It has {blobs.Count} of its {summary.Blobs} blobs."
                );

            using var copy = new WorkingCopy(data);
            await UnpackDatabaseAsync(Entry(zip, Backup.DatabaseEntry), copy.Path);
            if (db is PostgresDb)
                await db.MigrateAloneAsync();
            foreach (var (index, entry) in blobs.Index())
            {
                cancellation.ThrowIfCancellationRequested();
                data.Blobs.Receive(entry.Name, draft => Unpack(entry, draft));
                data.SharedBlobs.Add(data.Blobs.Get(entry.Name));
                onBlob?.Invoke(index + 1, blobs.Count);
            }
            await RestoreKeysAsync(zip, db, data);
            RestoreRows(copy.Path, data);
            return summary;
        }
        catch (Exception exception)
            when (exception
                    is InvalidDataException
                        or JsonException
                        or SqliteException { SqliteErrorCode: 11 or 26 }
            )
        {
            throw new RefusedException(
                $"{path} is not a whole backup of Judge: {exception.Message} Use a file that `judge backup` wrote."
            );
        }
    }

    private static async Task RequireEmptyAsync(JudgeDb db, DataFolder data)
    {
        if (data.Postgres is null && File.Exists(data.SqlitePath))
            throw new RefusedException(
                $"{data.Path} already has a database, which is never overwritten. "
                    + "Restore into a new folder with --data."
            );
        if (
            data.Postgres is not null
            && await db.FindAppliedAsync() is not []
            && (await db.Users.AnyAsync() || await db.Courses.AnyAsync())
        )
            throw new RefusedException(
                $"The database {data.Postgres} already has data, which is never overwritten. "
                    + "Restore into a new database."
            );
    }

    private static async Task UnpackDatabaseAsync(ZipArchiveEntry entry, string path)
    {
        using (var file = File.Create(path))
            Unpack(entry, file);
        await using var unpacked = SqliteDb.OpenOnce(path);
        await unpacked.FindPendingAsync();
        await unpacked.MigrateAloneAsync();
        await unpacked.Workers.ExecuteDeleteAsync();
    }

    private static async Task RestoreKeysAsync(ZipArchive zip, JudgeDb db, DataFolder data)
    {
        foreach (var entry in Under(zip, Backup.KeysFolder))
        {
            using var draft = DurableFile.CreateDraft(data.KeysPath);
            Unpack(entry, draft);
            DurableFile.Replace(draft, Path.Combine(data.KeysPath, entry.Name));
        }
        data.Seed = ReadAll(Entry(zip, Backup.KeysFolder + DataFolder.SeedFile));
        if (db is PostgresDb postgres)
            await postgres.ForgetSeedAsync();
        await db.AdoptSeedAsync();
    }

    private static void RestoreRows(string copy, DataFolder data)
    {
        if (data.Postgres is { } postgres)
        {
            using var tables = new TableCopier(copy, postgres);
            tables.CopyToPostgres();
        }
        else
        {
            using var file = File.Open(
                copy,
                FileMode.Open,
                FileAccess.ReadWrite,
                FileShare.ReadWrite
            );
            DurableFile.Publish(file, data.SqlitePath);
        }
    }

    private static ZipArchiveEntry Entry(ZipArchive zip, string name) =>
        zip.GetEntry(name) ?? throw new InvalidDataException($"It has no {name}.");

    private static IEnumerable<ZipArchiveEntry> Under(ZipArchive zip, string folder) =>
        zip.Entries.Where(entry =>
            entry.Name is [not '.', ..] && entry.FullName == folder + entry.Name
        );

    private static string ReadAll(ZipArchiveEntry entry)
    {
        using var bytes = new MemoryStream();
        Unpack(entry, bytes);
        return System.Text.Encoding.UTF8.GetString(bytes.ToArray());
    }

    // ZipArchive does not check the sums itself.
    private static void Unpack(ZipArchiveEntry entry, Stream target)
    {
        using var source = entry.Open();
        source.CopyTo(target, bufferSize: 1 << 18);
        var sum = new Crc32();
        target.Position = 0;
        sum.Append(target);
        if (sum.GetCurrentHashAsUInt32() != entry.Crc32)
            throw new InvalidDataException($"{entry.FullName} is damaged.");
    }
}
