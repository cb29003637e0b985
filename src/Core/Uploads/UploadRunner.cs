using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Packages;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Uploads;

/// <summary>Imports one queued zip. It may be interrupted or run twice, and still counts once.</summary>
internal sealed class UploadRunner(JudgeDb db, ProblemShelf shelf, UploadOperations uploads)
{
    private const int MaxAttempts = 3;
    private const int MinFilesPerFlush = 20;
    private const int Flushes = 10;

    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(250);

    private double _storedShare;

    /// <returns>False if no upload waits for this file.</returns>
    public async Task<bool> RunAsync(string path, CancellationToken cancellation)
    {
        _ = Guid.TryParse(Path.GetFileName(path), out var key);
        var pending = db.Uploads.Where(known => known.Key == key && known.Result == null);
        if (
            await pending
                .Include(known => known.Course)
                .Include(known => known.User)
                .SingleOrDefaultAsync(cancellation)
            is not { } upload
        )
            return false;
        upload.Attempts++;
        await db.SaveChangesAsync(cancellation);

        try
        {
            if (upload.Attempts > MaxAttempts)
                throw new RefusedException(
                    $"The import was cut short {MaxAttempts} times. The server's log may say why. Upload the zip again."
                );
            var actor = new Actor(upload.Course, upload.User);
            using var set = PackageSet.Open(path, upload.FileName);
            var storing = Task.Run(
                () =>
                    uploads.Store(actor, set, upload.Slug, files =>
                        StoreInParts(set, files, cancellation)
                    ),
                cancellation
            );
            try
            {
                await ReportUntilAsync(storing, upload, set);
            }
            finally
            {
                // The zip must stay open for as long as it is read.
                await ((Task)storing).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
            await FinishAsync(upload, pending, await storing);
        }
        catch (Exception refusal) when (refusal is PackageException or RefusedException)
        {
            db.ChangeTracker.Clear();
            await pending.ExecuteUpdateAsync(
                set =>
                    set.SetProperty(
                        known => known.Result,
                        new UploadResult { Refusal = refusal.Message }
                    ),
                cancellation
            );
        }
        db.Announce(PackageUpload.TopicOf(upload.Id));
        return true;
    }

    private Task FinishAsync(
        PackageUpload upload,
        IQueryable<PackageUpload> pending,
        Func<Task<UploadResult>> propose
    ) =>
        db.ChangeAsync(async () =>
        {
            if (!await pending.AnyAsync())
                return;
            await db.Entry(upload.Course).ReloadAsync();
            upload.Course.RequireActive();
            var result = await propose();
            await pending.ExecuteUpdateAsync(set => set.SetProperty(known => known.Result, result));
        });

    private async Task ReportUntilAsync(Task storing, PackageUpload upload, PackageSet set)
    {
        while (await Task.WhenAny(storing, Task.Delay(ProgressInterval)) != storing)
        {
            var (percent, now) = (
                (int)(50 * (set.UnpackedShare + Volatile.Read(ref _storedShare))),
                db.Time.GetUtcNow()
            );
            await db
                .Uploads.Where(known => known.Id == upload.Id)
                .ExecuteUpdateAsync(row =>
                    row.SetProperty(known => known.Progress, percent)
                        .SetProperty(known => known.UpdatedAt, now)
                );
            db.Announce(PackageUpload.TopicOf(upload.Id));
        }
    }

    private string StoreInParts(PackageSet set, PackageFiles files, CancellationToken cancellation)
    {
        var (from, to) = (_storedShare, set.UnpackedShare);
        var contents = files.Select(file => file.Value).ToList();
        var parts = contents.Chunk(Math.Max(MinFilesPerFlush, contents.Count / Flushes)).ToList();
        foreach (var (index, part) in parts.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            shelf.Blobs.AddAll(part);
            Volatile.Write(ref _storedShare, from + (to - from) * (index + 1) / parts.Count);
        }
        return shelf.Store(files);
    }
}
