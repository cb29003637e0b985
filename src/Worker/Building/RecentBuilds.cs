using Judge.Core.Blobs;
using Judge.Core.Packages;
using Microsoft.Extensions.Caching.Memory;

namespace Judge.Worker.Building;

/// <summary>
/// Keeps the last builds in memory: a student who has run a program on the samples usually submits it next,
/// and in a rush a submission waits between its samples and its hidden tests.
/// </summary>
internal sealed class RecentBuilds : IDisposable
{
    private const int CapacityBytes = 64 << 20;
    private const int EntryBytes = 4096;

    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(15);

    private readonly MemoryCache _builds = new(
        new MemoryCacheOptions { SizeLimit = CapacityBytes }
    );

    public async Task<PackageFiles> GetOrAddAsync(
        IEnumerable<string> description,
        Func<Task<PackageFiles>> build
    ) =>
        (
            await _builds.GetOrCreateAsync(
                Content.FromText(string.Join('\0', description)).Hash,
                async entry =>
                {
                    var files = await build();
                    entry.SlidingExpiration = Lifetime;
                    entry.Size = EntryBytes + files.Sum(file => file.Value.Length);
                    return files;
                }
            )
        )!;

    public void Dispose() => _builds.Dispose();
}
