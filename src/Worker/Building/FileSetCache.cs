using Judge.Core;
using Judge.Core.Blobs;
using Judge.Core.Packages;

namespace Judge.Worker.Building;

/// <summary>
/// Remembers files that are costly to make, in the data folder, under a description of how they were made.
/// </summary>
internal sealed class FileSetCache(DataFolder data)
{
    public async Task<PackageFiles> GetOrAddAsync(
        IEnumerable<string> description,
        Func<Task<PackageFiles>> create
    )
    {
        var path = Path.Combine(
            data.CachePath,
            Content.FromText(string.Join('\0', description)).Hash
        );
        if (FindAndRenew(path) is { } cached)
            return cached;
        // If another process is quicker, both go on with its result.
        DurableFile.CreateUnlessPresent(path, PackageManifest.Store(await create(), data.Blobs));
        return Read(path)!;
    }

    /// <summary>An entry's age counts from its last use.</summary>
    private PackageFiles? FindAndRenew(string path)
    {
        using var protection = data.Blobs.Protect();
        if (Read(path) is not { } cached)
            return null;
        if (cached.Any(file => file.Value.Length > 0 && !data.Blobs.Contains(file.Value.Hash)))
        {
            File.Delete(path);
            return null;
        }
        File.SetLastWriteTimeUtc(path, TimeProvider.System.GetUtcNow().UtcDateTime);
        return cached;
    }

    private PackageFiles? Read(string path) =>
        File.Exists(path) ? PackageManifest.Open(File.ReadAllText(path), data.Blobs) : null;
}
