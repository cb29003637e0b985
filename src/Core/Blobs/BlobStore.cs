using System.Security.Cryptography;

namespace Judge.Core.Blobs;

/// <summary>Immutable files, each named by the SHA-256 of its content.</summary>
public sealed class BlobStore(string folder)
{
    /// <summary>More files share one flush of the whole file system, which also waits for others' writes.</summary>
    private const int MaxSingleFlushes = 16;

    /// <summary>With this, what is added goes there too, and what the folder lacks is fetched from there.</summary>
    internal RemoteBlobs? Remote { get; init; }

    internal bool IsEmpty => !Directory.EnumerateFiles(folder).Any();

    public string PathOf(string hash) =>
        IsHash(hash)
            ? Path.Combine(folder, hash)
            : throw new ArgumentException($"'{hash}' is not a blob's name.", nameof(hash));

    /// <summary>Whether it is on this machine.</summary>
    public bool Contains(string hash) => File.Exists(PathOf(hash));

    /// <summary>Stores the content durably and returns it as read from the store.</summary>
    public Content Add(Content content)
    {
        AddAll([content]);
        return Get(content.Hash, content.Length);
    }

    /// <summary>
    /// Stores them durably. Those that were there already count as new again, and so are not collected.
    /// </summary>
    internal void AddAll(IEnumerable<Content> contents)
    {
        var distinct = contents.DistinctBy(content => content.Hash).ToList();
        using (Protect())
        {
            var known = distinct.ToLookup(content => Contains(content.Hash));
            foreach (var content in known[true])
                File.SetLastWriteTimeUtc(
                    PathOf(content.Hash),
                    TimeProvider.System.GetUtcNow().UtcDateTime
                );
            if (known[false].Count() > MaxSingleFlushes)
                DurableFile.CreateAll(
                    folder,
                    known[false].Select(content => (content.Hash, content))
                );
            else
                foreach (var content in known[false])
                    Write(content);
        }
        Remote?.Upload(distinct);
    }

    /// <summary>No file of this folder is collected until the result is disposed.</summary>
    internal BlobLock Protect() => BlobLock.Share(folder);

    /// <summary>Deletes the files that are not needed and were last added before the moment.</summary>
    /// <param name="findNeeded">Runs while nobody can add or protect a blob.</param>
    /// <returns>How many it deleted, or null if the store is in use.</returns>
    internal int? TryCollect(DateTimeOffset addedBefore, Func<IReadOnlySet<string>> findNeeded)
    {
        using var alone = BlobLock.TryTakeAlone(folder);
        if (alone is null)
            return null;
        var needed = findNeeded();
        var unused = new DirectoryInfo(folder)
            .GetFiles()
            .Where(file =>
                IsHash(file.Name)
                && !needed.Contains(file.Name)
                && file.LastWriteTimeUtc < addedBefore
            )
            .ToList();
        unused.ForEach(file => file.Delete());
        return unused.Count;
    }

    public Content Get(string hash) => Get(hash, new FileInfo(Fetch(hash)).Length);

    internal Content Get(string hash, long length) => Content.FromFile(Fetch(hash), length, hash);

    /// <summary>Only for a blob that nothing else can refer to.</summary>
    internal void Delete(string hash)
    {
        Remote?.Delete(hash);
        File.Delete(PathOf(hash));
    }

    /// <summary>Stores bytes from elsewhere, if they are what their name says.</summary>
    internal void Receive(string hash, Action<Stream> write)
    {
        using var draft = DurableFile.CreateDraft(folder);
        write(draft);
        draft.Position = 0;
        if (Convert.ToHexStringLower(SHA256.HashData(draft)) != hash)
            throw new InvalidDataException($"The blob {hash} is damaged.");
        DurableFile.Publish(draft, PathOf(hash));
    }

    internal HashSet<string> List() =>
        [
            .. Remote?.List()
                ?? Directory.GetFiles(folder).Select(path => Path.GetFileName(path)).Where(IsHash),
        ];

    internal static bool IsHash(string name) =>
        name.Length == SHA256.HashSizeInBytes * 2 && name.All(char.IsAsciiHexDigitLower);

    private void Write(Content content)
    {
        using var draft = DurableFile.CreateDraft(folder);
        using var source = content.OpenRead();
        source.CopyTo(draft, bufferSize: 1 << 18);
        DurableFile.Publish(draft, PathOf(content.Hash));
    }

    private string Fetch(string hash)
    {
        if (Remote is not null && !Contains(hash))
            Receive(hash, draft => Remote.Download(hash, draft));
        return PathOf(hash);
    }
}
