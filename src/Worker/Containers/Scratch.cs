using Judge.Core.Blobs;
using Microsoft.Win32.SafeHandles;

namespace Judge.Worker.Containers;

/// <summary>
/// The worker's temporary folder. Containers see parts of it, but only the worker ever writes
/// here, so it holds no link that a program could have planted.
/// </summary>
internal sealed class Scratch : IDisposable
{
    public const string Prefix = "judge-worker-";

    private const UnixFileMode ReadableByAll = (UnixFileMode)0b111_101_101;

    private readonly SafeFileHandle? _lock;
    private long _names;

    public Scratch()
    {
        // Named only once it is locked, so that no other worker takes it for abandoned. The lock
        // also keeps systemd from clearing it out.
        var folder = Directory.CreateTempSubdirectory("judge-new-");
        _lock = Posix.TryLockFolder(folder.FullName);
        folder.MoveTo(
            System.IO.Path.Combine(folder.Parent!.FullName, $"{Prefix}{Guid.NewGuid():N}")
        );
        Path = Posix.RealPath(folder.FullName)!;
        if (Environment.IsPrivilegedProcess)
        {
            Posix.SetGroup(Path, ContainerUsers.SharedGroup);
            folder.UnixFileMode |= UnixFileMode.GroupExecute;
        }
    }

    public string Path { get; }

    /// <summary>Unique on the machine, so the worker's cgroups are named after it too.</summary>
    public string Name => System.IO.Path.GetFileName(Path);

    public static void Empty(string folder)
    {
        foreach (var entry in new DirectoryInfo(folder).EnumerateFileSystemInfos())
        {
            if (entry is DirectoryInfo inner)
                inner.Delete(recursive: true);
            else
                entry.Delete();
        }
    }

    public string NewPath() => $"{Path}/{Interlocked.Increment(ref _names)}";

    public string NewFolder() => CreateFolder(NewPath());

    /// <summary>Writes files so that a container can read and run them, whatever the umask.</summary>
    public static void Write(string folder, IEnumerable<KeyValuePair<string, Content>> files)
    {
        foreach (var (name, content) in files)
        {
            var path = $"{folder}/{name}";
            CreateFolder(System.IO.Path.GetDirectoryName(path)!);
            Write(path, content);
        }
    }

    public static void Write(string path, Content content)
    {
        using var source = content.OpenRead();
        // ext4 writes a file to disk at once if it was truncated, as FileMode.Create would do.
        File.Delete(path);
        using var target = new FileStream(
            path,
            FileMode.CreateNew,
            FileAccess.Write,
            FileShare.ReadWrite,
            bufferSize: 0
        );
        File.SetUnixFileMode(target.SafeFileHandle, ReadableByAll);
        source.CopyTo(target, bufferSize: 1 << 18);
    }

    public void Dispose()
    {
        Directory.Delete(Path, recursive: true);
        _lock?.Dispose();
    }

    private static string CreateFolder(string path)
    {
        if (Directory.Exists(path))
            return path;
        CreateFolder(System.IO.Path.GetDirectoryName(path)!);
        Directory.CreateDirectory(path).UnixFileMode = ReadableByAll;
        return path;
    }
}
