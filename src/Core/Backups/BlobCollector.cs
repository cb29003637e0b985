using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace Judge.Core.Backups;

/// <summary>Deletes old cache entries, and the blobs that neither a backup nor a cache entry would need.</summary>
internal static class BlobCollector
{
    /// <summary>
    /// A blob is stored before the row that names it, and a tutor may leave an upload's preview open.
    /// </summary>
    public static readonly TimeSpan BlobGrace = TimeSpan.FromDays(7);
    public static readonly TimeSpan CacheLifetime = TimeSpan.FromDays(30);

    /// <summary>For the site. It also collects its own folder.</summary>
    /// <returns>How many blobs it deleted, or null if a backup or an upload was in the way.</returns>
    public static async Task<int?> CollectAsync(JudgeDb db, DateTimeOffset now)
    {
        var data = db.GetService<DataFolder>();
        using var snapshot = new WorkingCopy(data);
        await Backup.TakeSnapshotAsync(db, data, (await db.FindAppliedAsync())[^1], snapshot.Path);
        var needed = new BlobReferences(snapshot.Path, data.SharedBlobs).Hashes;
        return data.Postgres is { } postgres
            ? new PostgresBlobs(postgres).TryCollect(now - BlobGrace, needed)
                + CollectCopies(data, now)
            : CollectFolder(data, now, needed);
    }

    /// <summary>With PostgreSQL, for each machine: it keeps its copies of what the database still has.</summary>
    public static int? CollectCopies(DataFolder data, DateTimeOffset now) =>
        CollectFolder(data, now, data.SharedBlobs.List());

    private static int? CollectFolder(
        DataFolder data,
        DateTimeOffset now,
        IEnumerable<string> shared
    ) => data.Blobs.TryCollect(now - BlobGrace, () =>
        {
            var needed = shared.ToHashSet();
            foreach (
                var entry in new DirectoryInfo(data.CachePath)
                    .GetFiles()
                    .Where(file => !file.Name.StartsWith('.'))
            )
            {
                if (entry.LastWriteTimeUtc < now - CacheLifetime)
                    entry.Delete();
                else
                    needed.UnionWith(BlobReferences.HashesIn(File.ReadAllText(entry.FullName)));
            }
            return needed;
        });
}
