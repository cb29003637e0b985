using System.Runtime.InteropServices;
using Judge.Supervisor.Protocol;
using static Judge.Supervisor.Libc;

namespace Judge.Supervisor;

/// <summary>
/// Starts a program under its limits. Until it executes the program, the child is one thread without the rest of the
/// runtime, so it may call the C library but must not allocate or throw. The supervisor waits meanwhile.
/// </summary>
internal static unsafe class ChildProcess
{
    private const int CLONE_VM = 0x100;
    private const int CLONE_VFORK = 0x4000;
    private const int SIGCHLD = 17;
    private const int RLIMIT_FSIZE = 1;
    private const int RLIMIT_STACK = 3;
    private const int RLIMIT_CORE = 4;
    private const int RLIMIT_NPROC = 6;
    private const int RLIMIT_NOFILE = 7;
    private const int PR_SET_SECCOMP = 22;
    private const int SECCOMP_MODE_FILTER = 2;
    private const int FilterInstructionBytes = 8;
    private const int MaxOpenFiles = 1024;
    private const int ChildStackBytes = 1 << 16;

    /// <summary>Limits a program that reopens its input for writing. Scratch space has its own limit.</summary>
    private const long MaxFileBytes = 1L << 29;

    private static readonly byte* ChildStack = (byte*)
        NativeMemory.AlignedAlloc(ChildStackBytes, alignment: 16);

    /// <summary>Where the child leaves its errno. Even a child with its own memory shares this page.</summary>
    private static readonly int* StartError = (int*)MapShared(sizeof(int));

    /// <summary>What the child reads.</summary>
    private static (
        RunRequest Request,
        int[] Streams,
        NativeStrings Command,
        NativeStrings Environment,
        NativeStrings Folder
    ) _start;

    /// <param name="sharesMemory">Saves copying the supervisor's, which can cost as much as a short test.</param>
    /// <returns>The process id, and the errno if the program could not be started.</returns>
    public static (int Process, int Error) Start(
        RunRequest request,
        int[] streams,
        bool sharesMemory
    )
    {
        using var command = new NativeStrings(request.Command);
        using var environment = new NativeStrings(request.Environment);
        using var folder = new NativeStrings(request.WorkingDirectory);
        _start = (request, streams, command, environment, folder);
        *StartError = 0;
        var flags = (sharesMemory ? CLONE_VM : 0) | CLONE_VFORK | SIGCHLD;
        var process = Check(
            clone(&Execute, ChildStack + ChildStackBytes, flags, StartError),
            "start a process"
        );
        // The program's pipes must close when it closes them.
        foreach (var stream in streams)
            close(stream);
        return (process, *StartError);
    }

    [UnmanagedCallersOnly]
    private static int Execute(int* error)
    {
        var (request, streams, command, environment, folder) = _start;
        if (Confine(request, streams) && chdir(folder.Pointer[0]) == 0)
            execve(command.Pointer[0], command.Pointer, environment.Pointer);
        *error = Marshal.GetLastPInvokeError();
        return 127;
    }

    private static bool Confine(RunRequest request, int[] streams)
    {
        for (var i = 0; i < streams.Length; i++)
        {
            if (dup2(streams[i], i) < 0)
                return false;
        }
        return setsid() >= 0
            && (request.Core < 0 || Pin(request.Core))
            && Limit(RLIMIT_STACK, request.StackBytes)
            && Limit(RLIMIT_NPROC, request.Tasks)
            && Limit(RLIMIT_NOFILE, MaxOpenFiles)
            && Limit(RLIMIT_FSIZE, MaxFileBytes)
            // A core pattern that pipes to a crash reporter ignores a limit of 0, but not this one.
            && (Limit(RLIMIT_CORE, 1) || Limit(RLIMIT_CORE, 0))
            && Filter(request.SyscallFilter);
    }

    private static bool Pin(int core)
    {
        var mask = 1UL << core;
        return sched_setaffinity(0, sizeof(ulong), &mask) == 0;
    }

    private static bool Limit(int resource, long value)
    {
        var softAndHard = stackalloc long[] { value, value };
        return setrlimit(resource, softAndHard) == 0;
    }

    private static bool Filter(byte[] program)
    {
        fixed (byte* instructions = program)
        {
            var descriptor = stackalloc nint[]
            {
                program.Length / FilterInstructionBytes,
                (nint)instructions,
            };
            return prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, (nint)descriptor, 0, 0) == 0;
        }
    }
}
