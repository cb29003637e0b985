using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using Judge.Core.Blobs;

namespace Judge.Core.Packages;

/// <summary>
/// A zip's entries. A file is unpacked when it is first read, into memory or under a name of our own,
/// so that no name from the zip ever reaches the disk.
/// </summary>
internal sealed class ZipTree : FileTree, IDisposable
{
    private const int UnixFileTypeMask = 0xF000;
    private const int UnixLinkType = 0xA000;
    private const int MaxLinkTargetBytes = 4096;
    private const int BlockBytes = 4096;

    /// <summary>Creating many small files is slow. Even 50,000 of this size take only 50 MB of memory.</summary>
    private const int MaxInMemoryBytes = 1024;

    private readonly ZipArchive _zip;
    private readonly ScratchFolder _scratch = new();
    private readonly Dictionary<string, ZipArchiveEntry> _entries = [];
    private readonly Dictionary<string, HashSet<string>> _namesByFolder = new() { [""] = [] };
    private readonly Dictionary<string, Content> _unpacked = [];
    private long _readBytes;

    /// <summary>Takes over the stream.</summary>
    public ZipTree(Stream stream)
    {
        try
        {
            _zip = new ZipArchive(stream, ZipArchiveMode.Read);
            PackageLimits.CheckFileCount(_zip.Entries.Count(entry => entry.Name != ""));
            foreach (var entry in _zip.Entries)
            {
                if (PathOf(entry) is { } path)
                    Add(path, entry);
            }
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public long UnpackedBytes { get; private set; }

    /// <summary>How much has been read, from 0 to 1. Each file counts as a disk block more than it holds.</summary>
    public double UnpackedShare =>
        Volatile.Read(ref _readBytes) / (UnpackedBytes + BlockBytes * (double)_entries.Count);

    public override Content Read(string file)
    {
        if (!_unpacked.TryGetValue(file, out var content))
        {
            _unpacked[file] = content = Unpack(_entries[file]);
            Interlocked.Add(ref _readBytes, content.Length + BlockBytes);
        }
        return content;
    }

    public void Dispose()
    {
        _zip.Dispose();
        _scratch.Dispose();
    }

    protected override EntryKind KindOf(string path) =>
        _namesByFolder.ContainsKey(path) ? EntryKind.Folder
        : !_entries.TryGetValue(path, out var entry) ? EntryKind.Missing
        : ((entry.ExternalAttributes >> 16) & UnixFileTypeMask) == UnixLinkType ? EntryKind.Link
        : EntryKind.File;

    protected override IEnumerable<string> NamesIn(string folder) => _namesByFolder[folder];

    protected override string TargetOf(string link) =>
        Encoding.UTF8.GetString(Read(link).ReadBytes(MaxLinkTargetBytes));

    private void Add(string path, ZipArchiveEntry entry)
    {
        PackageLimits.CheckDepth(path);
        PackageLimits.CheckUnpackedSize(UnpackedBytes += entry.Length);
        if (!_entries.TryAdd(path, entry))
            throw new PackageException($"{path} is in the package twice. Keep one of them.");
        for (var child = path; child != ""; child = PackagePath.FolderOf(child))
        {
            var folder = PackagePath.FolderOf(child);
            if (!_namesByFolder.TryGetValue(folder, out var names))
                _namesByFolder[folder] = names = [];
            names.Add(Path.GetFileName(child));
        }
    }

    /// <summary>Null for a folder and for clutter.</summary>
    private static string? PathOf(ZipArchiveEntry entry)
    {
        var path = entry.FullName.Replace('\\', '/');
        if (path.EndsWith('/'))
            return null;
        var names = path.Split('/').Where(name => name != ".").ToList();
        return !names.Contains("..") && names.Any(PackagePath.IsClutter)
            ? null
            : PackagePath.RequirePlain(string.Join('/', names));
    }

    private Content Unpack(ZipArchiveEntry entry)
    {
        if (entry.Length <= MaxInMemoryBytes)
        {
            using var bytes = new MemoryStream();
            CopyChecked(entry, bytes);
            return Content.FromBytes(bytes.ToArray());
        }
        var path = _scratch.NewPath();
        using (var file = File.Create(path))
            CopyChecked(entry, file);
        return Content.FromFile(path);
    }

    private static void CopyChecked(ZipArchiveEntry entry, Stream target)
    {
        if (entry.IsEncrypted)
            throw new PackageException(
                $"{entry.FullName} has a password. Zip the package without one."
            );
        using var source = entry.Open();
        // ZipArchive checks neither length nor checksum, and a damaged test would give false verdicts.
        var checksum = new Crc32();
        var buffer = new byte[Math.Clamp(entry.Length, 1, 1 << 16)];
        for (int count; target.Position <= entry.Length && (count = source.Read(buffer)) > 0; )
        {
            checksum.Append(buffer.AsSpan(0, count));
            target.Write(buffer, 0, count);
        }
        if (target.Position != entry.Length || checksum.GetCurrentHashAsUInt32() != entry.Crc32)
            throw new PackageException($"{entry.FullName} is damaged. Zip the package again.");
    }
}
