using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Core.Backups;

/// <summary>
/// One backup a day into a folder. Older ones go only after a newer one has been restored as a trial.
/// </summary>
/// <param name="Keep">How many stay.</param>
internal sealed record BackupSchedule(string Folder, int Keep)
{
    /// <summary>Other files in the folder are never deleted.</summary>
    private const string Prefix = "judge-daily-";

    /// <summary>What has to stay free on a disk, so that the site goes on taking submissions.</summary>
    private const long SpareBytes = 256L << 20;

    /// <summary>A little under a day, since it is looked at once an hour.</summary>
    private static readonly TimeSpan Interval = TimeSpan.FromHours(23.5);

    /// <returns>Null if none is due.</returns>
    public async Task<BackupAttempt?> RunIfDueAsync(
        JudgeDb db,
        DateTimeOffset now,
        CancellationToken cancellation
    )
    {
        var since = now - Interval;
        if (
            await db.Backups.AnyAsync(
                earlier => earlier.IsChecked && earlier.At > since,
                cancellation
            )
        )
            return null;
        var (data, path) = (
            db.GetService<DataFolder>(),
            Path.Combine(Folder, $"{Prefix}{now.UtcDateTime:yyyy-MM-dd-HHmmss}.zip")
        );
        // It gets its name only when it is known to restore.
        var draft = Path.Combine(Folder, $".{Prefix}draft");
        string? error = null;
        try
        {
            RequireSpace(data);
            await Backup.WriteAsync(db, draft, onBlob: null, cancellation);
            await CheckAsync(data, draft, cancellation);
            File.Move(draft, path, overwrite: true);
            foreach (
                var old in Directory
                    .GetFiles(Folder, $"{Prefix}*.zip")
                    .Where(other => other != path)
                    .OrderDescending(StringComparer.Ordinal)
                    .Skip(Keep - 1)
            )
                File.Delete(old);
        }
        catch (Exception fault)
            when (fault is IOException or UnauthorizedAccessException or RefusedException
                || fault.IsOfDatabase()
            )
        {
            error = fault.Message;
        }
        var attempt = new BackupAttempt
        {
            At = now,
            Path = path,
            IsChecked = error is null,
            Error = error,
        };
        await attempt.SaveAsync(db);
        return attempt;
    }

    /// <exception cref="RefusedException">The file does not restore whole.</exception>
    internal static async Task CheckAsync(
        DataFolder data,
        string path,
        CancellationToken cancellation
    )
    {
        using var place = new WorkingCopy(data);
        var trial = new DataFolder(place.Subfolder("restored"));
        await using var services = new ServiceCollection().AddStorage(trial).BuildServiceProvider();
        var summary = await Restoration.RestoreAsync(
            services.GetRequiredService<JudgeDb>(),
            path,
            onBlob: null,
            cancellation
        );
        using var database = new SqliteFile(trial.SqlitePath);
        if (
            database.Strings("PRAGMA integrity_check") is not ["ok"]
            || database.Strings("PRAGMA foreign_key_check") is not []
            || new BlobReferences(trial.SqlitePath, trial.Blobs).Hashes.Count != summary.Blobs
        )
            throw new RefusedException(
                "The backup does not restore whole. Check the disks, and keep the earlier backups."
            );
    }

    /// <summary>The snapshot and the trial need room in the data folder, and the zip may be on the same disk.</summary>
    private void RequireSpace(DataFolder data)
    {
        var size = new DirectoryInfo(data.Subfolder("blobs"))
            .GetFiles()
            .Concat(new DirectoryInfo(data.Path).GetFiles("*.db"))
            .Sum(file => file.Length);
        foreach (
            var (folder, needed) in new[]
            {
                (Folder, size + SpareBytes),
                (data.Path, 2 * size + SpareBytes),
            }
        )
        {
            if (!Directory.Exists(folder))
                throw new RefusedException($"There is no folder {folder}. Create or mount it.");
            if (new DriveInfo(folder).AvailableFreeSpace < needed)
                throw new RefusedException(
                    $"A backup needs {needed >> 20:N0} MiB free for {folder}. Free some space."
                );
        }
    }
}
