using System.Security.Cryptography;
using System.Text;

namespace Judge.Core.Blobs;

/// <summary>The bytes of one file, on disk or in memory. They must not change while in use.</summary>
public sealed class Content
{
    private readonly Func<Stream> _open;
    private string? _hash;

    private Content(Func<Stream> open, long length, string? hash) =>
        (_open, Length, _hash) = (open, length, hash);

    public static Content Empty { get; } = FromBytes([]);

    public long Length { get; }

    /// <summary>SHA-256 in lower-case hex, computed on first use.</summary>
    public string Hash => _hash ??= ComputeHash();

    /// <summary>The file whose bytes still have to be read to learn <see cref="Hash"/>, if any.</summary>
    internal string? UnhashedPath
    {
        get => _hash is null ? field : null;
        private init;
    }

    public static Content FromBytes(byte[] bytes) =>
        new(() => new MemoryStream(bytes, writable: false), bytes.Length, hash: null);

    public static Content FromText(string text) => FromBytes(Encoding.UTF8.GetBytes(text));

    public static Content FromFile(string path) => FromFile(path, new FileInfo(path).Length, null);

    // Pipes and devices report no length, and opening one could block for ever.
    internal static Content FromFile(string path, long length, string? hash) =>
        length == 0 ? Empty : new(() => File.OpenRead(path), length, hash) { UnhashedPath = path };

    /// <summary>For a hash that is known from an earlier reading of the same, unchanged file.</summary>
    internal void AssumeHash(string hash) => _hash = hash;

    public Stream OpenRead() => _open();

    public byte[] ReadBytes(int atMost = int.MaxValue)
    {
        var bytes = new byte[Math.Min(Length, atMost)];
        using var stream = OpenRead();
        stream.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>The beginning as text, for showing to people; an ellipsis marks a cut.</summary>
    public string Excerpt(int bytes) =>
        Encoding.UTF8.GetString(ReadBytes(bytes)).Replace('\0', '\uFFFD')
        + (Length > bytes ? "…" : "");

    private string ComputeHash()
    {
        using var stream = OpenRead();
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }
}
