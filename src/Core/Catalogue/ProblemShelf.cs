using System.Text;
using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Microsoft.Extensions.Caching.Memory;

namespace Judge.Core.Catalogue;

/// <summary>Stores packages as blobs, and keeps the problems last read from them in memory.</summary>
public sealed class ProblemShelf(DataFolder data) : IDisposable
{
    // A problem takes memory by its number of files. The smallest count as a 200th of the whole.
    private const int MaxFiles = 40_000;
    private const int LeastWeight = MaxFiles / 200;
    private const int MostWeight = MaxFiles / 4;

    private readonly MemoryCache _problems = new(
        // A full cache must free enough for the largest, or that would be read anew each time.
        new MemoryCacheOptions
        {
            SizeLimit = MaxFiles,
            CompactionPercentage = (double)MostWeight / MaxFiles,
        }
    );

    public BlobStore Blobs => data.SharedBlobs;

    /// <summary>Returns the name of the manifest's blob, which is the same for the same files.</summary>
    public string Store(PackageFiles files) =>
        Blobs.Add(Content.FromText(PackageManifest.Store(files, Blobs))).Hash;

    /// <summary>With its generated tests, once it is prepared.</summary>
    public Problem Open(ProblemVersion version) =>
        Open(version.Name, version.PreparedManifest ?? version.Manifest);

    /// <summary>As its author gave it.</summary>
    public Problem OpenOriginal(ProblemVersion version) => Open(version.Name, version.Manifest);

    public void Dispose() => _problems.Dispose();

    internal Problem Open(string name, string manifest) =>
        _problems.GetOrCreate((name, manifest), entry =>
        {
            var listing = Encoding.UTF8.GetString(Blobs.Get(manifest).ReadBytes());
            var files = PackageManifest.Open(listing, Blobs);
            entry.Size = Math.Clamp(files.Count(), LeastWeight, MostWeight);
            return ProblemReader.Read(name, files);
        })!;
}
