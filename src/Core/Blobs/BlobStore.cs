using System.Security.Cryptography;

namespace Judge.Core.Blobs;

/// <summary>Immutable files, each named by the SHA-256 of its content.</summary>
public sealed class BlobStore(string folder)
{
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
        var path = PathOf(content.Hash);
        if (!File.Exists(path))
        {
            using var draft = DurableFile.CreateDraft(folder);
            using var source = content.OpenRead();
            source.CopyTo(draft, bufferSize: 1 << 18);
            DurableFile.Publish(draft, path);
        }
        Remote?.Upload(content);
        return Get(content.Hash, content.Length);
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

    private string Fetch(string hash)
    {
        if (Remote is not null && !Contains(hash))
            Receive(hash, draft => Remote.Download(hash, draft));
        return PathOf(hash);
    }
}
