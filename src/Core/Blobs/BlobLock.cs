using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Judge.Core.Blobs;

/// <summary>Keeps the collection of unused blobs apart from all who rely on a blob's staying, in any process.</summary>
internal sealed partial class BlobLock(SafeFileHandle folder) : IDisposable
{
    private const int Shared = 1;
    private const int Exclusive = 2;
    private const int NoWait = 4;
    private const int Unlock = 8;
    private const int Interrupted = 4;

    public static BlobLock Share(string path) =>
        Take(path, Shared) ?? throw new IOException($"Could not lock {path}.");

    /// <summary>Null while anybody else holds it.</summary>
    public static BlobLock? TryTakeAlone(string path) => Take(path, Exclusive | NoWait);

    public void Dispose()
    {
        // Closing alone would leave it held by a child process that is just being started.
        _ = Lock(folder, Unlock);
        folder.Dispose();
    }

    private static BlobLock? Take(string path, int mode)
    {
        var folder = DurableFile.OpenFolder(path);
        while (Lock(folder, mode) != 0)
        {
            if (Marshal.GetLastPInvokeError() == Interrupted)
                continue;
            folder.Dispose();
            return null;
        }
        return new BlobLock(folder);
    }

    [LibraryImport("libc", EntryPoint = "flock", SetLastError = true)]
    private static partial int Lock(SafeFileHandle file, int mode);
}
