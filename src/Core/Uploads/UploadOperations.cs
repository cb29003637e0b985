using Judge.Core.Blobs;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Packages;
using Judge.Core.Storage;

namespace Judge.Core.Uploads;

/// <summary>Takes a tutor's zip of a problem, a contest or plain tests. It publishes nothing.</summary>
internal sealed class UploadOperations(
    JudgeDb db,
    DataFolder data,
    ProblemShelf shelf,
    Publisher publisher,
    ContestOperations contests
)
{
    // Up to these, a zip has at most a few thousand files, and is stored within about two seconds.
    private const long QuickZipBytes = 512 << 10;
    private const long QuickUnpackedBytes = 64 << 20;

    /// <summary>Imports a small zip at once, and queues a large one.</summary>
    /// <returns>The upload, which has a result unless it was queued.</returns>
    public async Task<PackageUpload> ReceiveAsync(
        Actor actor,
        string path,
        string fileName,
        string? slug
    )
    {
        using var set = PackageSet.Open(path, fileName);
        if (set.IsContest && slug is not null)
            throw new RefusedException(
                $"{set.Name} holds {set.Packages.Count} problems, and a short name is for one. "
                    + "Leave it empty to make a sheet of them."
            );
        slug = slug is null ? null : Slug.Require(slug);
        var isQuick =
            new FileInfo(path).Length <= QuickZipBytes && set.UnpackedBytes <= QuickUnpackedBytes;
        var upload = new PackageUpload
        {
            CourseId = actor.Course.Id,
            UserId = actor.User!.Id,
            Key = Guid.NewGuid(),
            FileName = isQuick ? fileName : UserText.Require(fileName, "The zip's name"),
            Slug = slug,
            UpdatedAt = db.Time.GetUtcNow(),
            Result = isQuick ? await Store(actor, set, slug, shelf.Store)() : null,
        };
        if (isQuick)
            return upload;

        var folder = data.Subfolder(PackageUpload.FolderName);
        DurableFile.Copy(path, Path.Combine(folder, $"{upload.Key}"));
        await db.ChangeAsync(() =>
        {
            db.Uploads.Add(upload);
            db.Announce(PackageUpload.Requests);
            return Task.CompletedTask;
        });
        return upload;
    }

    /// <summary>Does the slow part, which must be outside a transaction.</summary>
    /// <param name="store">Stores one package's files, and returns the name of its manifest.</param>
    /// <returns>The quick part, which adds what was stored to the course.</returns>
    public Func<Task<UploadResult>> Store(
        Actor actor,
        PackageSet set,
        string? slug,
        Func<PackageFiles, string> store
    )
    {
        if (set.IsContest)
        {
            var contest = StoredContest.Of(set, store);
            return () => ProposeAsync(actor, contest);
        }

        using var package = set.OpenPackage(set.RequireSingle());
        if (package.Plain is { } plain)
        {
            var result = new UploadResult { Tests = new(store(plain.Files), package.Name, slug) };
            return () => Task.FromResult(result);
        }

        var name = Slug.Require(slug ?? Slug.From(package.Name));
        var problem = package.ReadProblem();
        var manifest = store(problem.Files);
        return async () =>
            new UploadResult
            {
                Problem = new(
                    name,
                    (
                        await publisher.ProposeStoredAsync(actor.Course, name, problem, manifest)
                    ).Number
                ),
            };
    }

    private async Task<UploadResult> ProposeAsync(Actor actor, StoredContest contest) =>
        new()
        {
            Contest = new(
                (await contests.ProposeAsync(actor, contest)).Sheet.Id,
                contest.Packages.Count,
                contest.Packages.Count + contest.Refused.Count,
                contest.Remarks
            ),
        };
}
