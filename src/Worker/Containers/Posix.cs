using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Judge.Worker.Containers;

/// <summary>The few system calls that .NET does not offer.</summary>
internal static unsafe partial class Posix
{
    private const int CloseOnExec = 0x80000;

    /// <summary>Anyone may reopen the pipe, since /dev/stdout does that under the container's user id.</summary>
    public static (SafePipeHandle Reader, SafePipeHandle Writer) CreatePipe()
    {
        var ends = stackalloc int[2];
        Check(pipe2(ends, CloseOnExec), "create a pipe");
        Check(fchmod(ends[0], 0b110_110_110), "share a pipe");
        return (
            new SafePipeHandle(ends[0], ownsHandle: true),
            new SafePipeHandle(ends[1], ownsHandle: true)
        );
    }

    /// <summary>A file without a name that cannot grow, opened for reading. Null if the kernel makes none.</summary>
    public static SafeFileHandle? TryCreateMemoryFile(byte[] bytes)
    {
        const int MFD_CLOEXEC = 1,
            MFD_ALLOW_SEALING = 2,
            F_ADD_SEALS = 1033,
            F_SEAL_GROW = 4;
        using var file = new SafeFileHandle(
            memfd_create("input", MFD_CLOEXEC | MFD_ALLOW_SEALING),
            ownsHandle: true
        );
        if (file.Number() < 0)
            return null;
        RandomAccess.Write(file, bytes, fileOffset: 0);
        Check(fcntl(file.Number(), F_ADD_SEALS, F_SEAL_GROW), "seal an input");
        var reader = open($"/proc/self/fd/{file.Number()}", CloseOnExec);
        return reader < 0 ? null : new SafeFileHandle(reader, ownsHandle: true);
    }

    public static SafePipeHandle Duplicate(SafeHandle pipe)
    {
        const int F_DUPFD_CLOEXEC = 1030;
        var copy = fcntl(pipe.Number(), F_DUPFD_CLOEXEC, 0);
        Check(copy, "duplicate a pipe");
        return new SafePipeHandle(copy, ownsHandle: true);
    }

    public static int UnreadBytes(SafePipeHandle pipe)
    {
        const int FIONREAD = 0x541B;
        int count;
        Check(ioctl(pipe.Number(), FIONREAD, &count), "inspect a pipe");
        return count;
    }

    /// <summary>A connected pair of packet sockets, of which child processes inherit the second.</summary>
    public static (int Own, SafePipeHandle Inheritable) CreateChannel()
    {
        const int AF_UNIX = 1,
            SOCK_SEQPACKET = 5,
            F_SETFD = 2;
        var ends = stackalloc int[2];
        Check(socketpair(AF_UNIX, SOCK_SEQPACKET | CloseOnExec, 0, ends), "create a socket pair");
        Check(fcntl(ends[1], F_SETFD, 0), "share a socket");
        return (ends[0], new SafePipeHandle(ends[1], ownsHandle: true));
    }

    /// <summary>Null if someone else holds the lock. It lasts as long as the handle and the process.</summary>
    public static SafeFileHandle? TryLockFolder(string path)
    {
        const int LOCK_EX = 2,
            LOCK_NB = 4;
        var folder = new SafeFileHandle(open(path, CloseOnExec), ownsHandle: true);
        if (flock(folder.Number(), LOCK_EX | LOCK_NB) == 0)
            return folder;
        folder.Dispose();
        return null;
    }

    /// <summary>Asks about a link itself, not about where it leads.</summary>
    public static bool IsOwnedByThisUser(string path)
    {
        const int AT_SYMLINK_NOFOLLOW = 0x100,
            STATX_UID = 8,
            OwnerIndex = 5;
        var status = stackalloc uint[64];
        return statx(0, path, AT_SYMLINK_NOFOLLOW, STATX_UID, status) == 0
            && status[OwnerIndex] == geteuid();
    }

    public static void SetGroup(string path, uint group) =>
        Check(chown(path, uint.MaxValue, group), $"give {path} to group {group}");

    public static bool TryHardLink(string existing, string name) => link(existing, name) == 0;

    /// <summary>The path without links, or null if nothing is there.</summary>
    public static string? RealPath(string path)
    {
        var resolved = stackalloc byte[4096];
        return realpath(path, resolved) == null ? null : Marshal.PtrToStringUTF8((nint)resolved);
    }

    /// <summary>The machine's memory and swap, in bytes.</summary>
    public static (long Memory, long Swap) ReadMemorySizes()
    {
        const int TotalMemoryIndex = 4,
            TotalSwapIndex = 8;
        var information = stackalloc long[16];
        Check(sysinfo(information), "read the machine's memory size");
        return (information[TotalMemoryIndex], information[TotalSwapIndex]);
    }

    public static int Number(this SafeHandle handle) => (int)handle.DangerousGetHandle();

    private static void Check(int result, string action)
    {
        if (result < 0)
            throw new ContainerException(
                $"Could not {action}: {Marshal.GetLastPInvokeErrorMessage()}."
            );
    }

    [LibraryImport("libc", SetLastError = true)]
    private static partial int pipe2(int* ends, int flags);

    [LibraryImport("libc", SetLastError = true)]
    private static partial int socketpair(int domain, int type, int protocol, int* ends);

    [LibraryImport("libc", SetLastError = true)]
    private static partial int fchmod(int descriptor, uint mode);

    [LibraryImport("libc", SetLastError = true)]
    private static partial int fcntl(int descriptor, int command, int value);

    [LibraryImport("libc", SetLastError = true)]
    private static partial int ioctl(int descriptor, nuint request, int* value);

    [LibraryImport("libc", SetLastError = true)]
    private static partial int sysinfo(long* information);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int memfd_create(string name, uint flags);

    [LibraryImport("libc")]
    private static partial int flock(int descriptor, int operation);

    [LibraryImport("libc")]
    private static partial uint geteuid();

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int open(string path, int flags);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int link(string existing, string name);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial byte* realpath(string path, byte* resolved);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int statx(int folder, string path, int flags, uint wanted, uint* status);

    [LibraryImport("libc", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int chown(string path, uint user, uint group);
}
