using System.Text;
using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Microsoft.Extensions.Caching.Memory;

namespace Judge.Core.Catalogue;

/// <summary>Stores packages as blobs, and keeps the problems last read from them in memory.</summary>
public sealed class ProblemShelf(DataFolder data) : IDisposable
{
    private readonly MemoryCache _problems = new(new MemoryCacheOptions { SizeLimit = 200 });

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
            entry.Size = 1;
            var listing = Encoding.UTF8.GetString(Blobs.Get(manifest).ReadBytes());
            return ProblemReader.Read(name, PackageManifest.Open(listing, Blobs));
        })!;
}
