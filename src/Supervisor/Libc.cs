using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;

namespace Judge.Supervisor;

/// <summary>The C library, under its own names. Constants are those of x86-64 and arm64 Linux.</summary>
internal static unsafe partial class Libc
{
    public const int O_CLOEXEC = 0x80000;
    public const int O_PATH = 0x200000;
    public const int SIGKILL = 9;
    public const int SIGTERM = 15;
    public const int PR_SET_DUMPABLE = 4;

    private const string Library = "libc";
    private const StringMarshalling Utf8 = StringMarshalling.Utf8;

    /// <summary>Throws if a call has failed; <paramref name="action"/> completes "Could not …".</summary>
    public static int Check(long result, string action) =>
        result >= 0
            ? (int)result
            : throw new Win32Exception(
                $"Could not {action}: {Marshal.GetLastPInvokeErrorMessage()}."
            );

    public static void WriteError(string message)
    {
        var line = Encoding.UTF8.GetBytes(message + "\n");
        fixed (byte* bytes = line)
            write(2, bytes, line.Length);
    }

    /// <summary>By number, since glibc before 2.34 has no wrapper.</summary>
    public static long CloseFrom(int first, bool onlyOnExec) =>
        syscall(436, first, uint.MaxValue, onlyOnExec ? 4 : 0);

    public static void* MapShared(nint bytes)
    {
        const int ReadAndWrite = 3,
            SharedAndAnonymous = 0x21;
        var start = mmap(0, bytes, ReadAndWrite, SharedAndAnonymous, -1, 0);
        Check(start, "map a page");
        return (void*)start;
    }

    public static long OpenProcess(int process) => syscall(434, process, 0, 0);

    [LibraryImport(Library, SetLastError = true)]
    public static partial int clone(
        delegate* unmanaged<int*, int> function,
        byte* stackTop,
        int flags,
        int* argument
    );

    [LibraryImport(Library, SetLastError = true)]
    public static partial int execve(byte* path, byte** arguments, byte** environment);

    [LibraryImport(Library, SetLastError = true)]
    public static partial int wait4(int process, int* status, int options, ResourceUsage* usage);

    [LibraryImport(Library)]
    public static partial int getrusage(int who, ResourceUsage* usage);

    [LibraryImport(Library, SetLastError = true)]
    private static partial nint mmap(
        nint address,
        nint length,
        int protection,
        int flags,
        int descriptor,
        long offset
    );

    [LibraryImport(Library)]
    public static partial int kill(int process, int signal);

    [LibraryImport(Library)]
    public static partial nint signal(int signal, nint handler);

    [LibraryImport(Library, SetLastError = true)]
    public static partial int sigprocmask(int how, void* mask, void* previous);

    [LibraryImport(Library, SetLastError = true)]
    public static partial int setsid();

    [LibraryImport(Library, SetLastError = true)]
    public static partial int setrlimit(int resource, long* softAndHard);

    [LibraryImport(Library, SetLastError = true)]
    public static partial int sched_setaffinity(int process, nint maskBytes, ulong* mask);

    [LibraryImport(Library, SetLastError = true)]
    public static partial int prctl(int option, nint first, nint second, nint third, nint fourth);

    [LibraryImport(Library, SetLastError = true)]
    public static partial int chdir(byte* path);

    [LibraryImport(Library, SetLastError = true)]
    public static partial int dup2(int descriptor, int copy);

    [LibraryImport(Library)]
    public static partial int close(int descriptor);

    [LibraryImport(Library)]
    public static partial nint read(int descriptor, void* buffer, nint length);

    [LibraryImport(Library, SetLastError = true)]
    public static partial nint write(int descriptor, void* buffer, nint length);

    [LibraryImport(Library, SetLastError = true)]
    public static partial int poll(PollRequest* requests, nint count, int milliseconds);

    [LibraryImport(Library, SetLastError = true, StringMarshalling = Utf8)]
    public static partial int open(string path, int flags);

    [LibraryImport(Library, SetLastError = true, StringMarshalling = Utf8)]
    public static partial int statx(int folder, string path, int flags, uint wanted, void* status);

    [LibraryImport(Library, SetLastError = true)]
    public static partial int unshare(int namespaces);

    [LibraryImport(Library, SetLastError = true, StringMarshalling = Utf8)]
    public static partial int mount(
        string? source,
        string target,
        string? type,
        nint flags,
        string? options
    );

    [LibraryImport(Library, SetLastError = true)]
    public static partial int setgroups(nint count, uint* groups);

    [LibraryImport(Library, SetLastError = true)]
    public static partial int setgid(uint group);

    [LibraryImport(Library, SetLastError = true)]
    public static partial int setuid(uint user);

    [LibraryImport(Library)]
    public static partial uint umask(uint mask);

    [LibraryImport(Library, SetLastError = true)]
    public static partial long syscall(long number, long first, long second, long third);

    [LibraryImport(Library)]
    public static partial int ioctl(int descriptor, nuint request, void* argument);

    [StructLayout(LayoutKind.Sequential)]
    public struct PollRequest(int descriptor)
    {
        public int Descriptor = descriptor;
        public short WantedEvents = 1;
        public short Events;
    }

    [StructLayout(LayoutKind.Sequential, Size = 144)]
    public struct ResourceUsage
    {
        public long UserSeconds;
        public long UserMicroseconds;
        public long SystemSeconds;
        public long SystemMicroseconds;
        public long PeakResidentKiB;

        public readonly TimeSpan CpuTime =>
            TimeSpan.FromSeconds(
                UserSeconds + SystemSeconds,
                0,
                UserMicroseconds + SystemMicroseconds
            );
    }
}
