using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Judge.Core.Blobs;

/// <summary>Creates files that are whole or absent after a crash or a power cut.</summary>
public static partial class DurableFile
{
    internal const string DraftPrefix = ".draft-";

    /// <summary>When several processes race, the first one's text stays.</summary>
    public static void CreateUnlessPresent(string path, string text)
    {
        using var draft = CreateDraft(Path.GetDirectoryName(path)!);
        draft.Write(Encoding.UTF8.GetBytes(text));
        Publish(draft, path);
    }

    internal static void Copy(string source, string path)
    {
        using var draft = CreateDraft(Path.GetDirectoryName(path)!);
        using (var original = File.OpenRead(source))
            original.CopyTo(draft, bufferSize: 1 << 18);
        Publish(draft, path);
    }

    internal static FileStream CreateDraft(string folder) =>
        new(
            Path.Combine(folder, $"{DraftPrefix}{Guid.NewGuid():N}"),
            FileMode.CreateNew,
            FileAccess.ReadWrite,
            // Anything less would lock readers out of the published file until the draft closes.
            FileShare.ReadWrite,
            bufferSize: 0,
            FileOptions.DeleteOnClose
        );

    internal static void Publish(FileStream draft, string path)
    {
        draft.Flush(flushToDisk: true);
        // File.Move checks and then renames; a link fails atomically if the name is taken.
        if (Link(draft.Name, path) != 0)
        {
            var error = new Win32Exception(Marshal.GetLastPInvokeError());
            if (!File.Exists(path))
                throw new IOException($"Could not create {path}: {error.Message}.");
        }
        FlushFolderOf(path);
    }

    internal static void Replace(FileStream draft, string path)
    {
        draft.Flush(flushToDisk: true);
        File.Move(draft.Name, path, overwrite: true);
        FlushFolderOf(path);
    }

    /// <summary>Writes many files of one folder with one flush for all, which is far quicker than one each.</summary>
    internal static void CreateAll(string folder, IEnumerable<(string Name, Content Content)> files)
    {
        // Opened first, because a flush reports only the errors that came after the opening.
        using var handle = OpenFolder(folder);
        var (prefix, names) = (
            Path.Combine(folder, $"{DraftPrefix}{Guid.NewGuid():N}"),
            new List<string>()
        );
        try
        {
            foreach (var (name, content) in files)
            {
                names.Add(name);
                using var draft = new FileStream(
                    prefix + name,
                    FileMode.CreateNew,
                    FileAccess.Write,
                    FileShare.ReadWrite,
                    bufferSize: 0
                );
                using var source = content.OpenRead();
                source.CopyTo(draft, bufferSize: 1 << 18);
            }
            if (SyncFileSystem(handle) != 0)
                throw new IOException(
                    $"Could not write to {folder}: {Marshal.GetLastPInvokeErrorMessage()}.",
                    Marshal.GetLastPInvokeError()
                );
            names.ForEach(name =>
                File.Move(prefix + name, Path.Combine(folder, name), overwrite: true)
            );
        }
        catch
        {
            names.ForEach(name => File.Delete(prefix + name));
            throw;
        }
        RandomAccess.FlushToDisk(handle);
    }

    internal static SafeFileHandle OpenFolder(string path) => new(Open(path, CloseOnExec), true);

    private static void FlushFolderOf(string path)
    {
        using var folder = OpenFolder(Path.GetDirectoryName(path)!);
        RandomAccess.FlushToDisk(folder);
    }

    private const int CloseOnExec = 0x80000;

    [LibraryImport(
        "libc",
        EntryPoint = "link",
        SetLastError = true,
        StringMarshalling = StringMarshalling.Utf8
    )]
    private static partial int Link(string existing, string name);

    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "syncfs", SetLastError = true)]
    private static partial int SyncFileSystem(SafeFileHandle anyFile);
}
