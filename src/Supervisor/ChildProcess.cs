using System.Runtime.InteropServices;
using Judge.Supervisor.Protocol;
using static Judge.Supervisor.Libc;

namespace Judge.Supervisor;

/// <summary>
/// Forks and executes a program under its limits. The forked child is a copy of one thread without
/// the rest of the runtime, so it may call the C library but must not allocate or throw.
/// </summary>
internal static unsafe class ChildProcess
{
    private const int RLIMIT_FSIZE = 1;
    private const int RLIMIT_STACK = 3;
    private const int RLIMIT_CORE = 4;
    private const int RLIMIT_NPROC = 6;
    private const int RLIMIT_NOFILE = 7;
    private const int PR_SET_SECCOMP = 22;
    private const int SECCOMP_MODE_FILTER = 2;
    private const int FilterInstructionBytes = 8;
    private const int MaxOpenFiles = 1024;

    /// <summary>Limits a program that reopens its input for writing. Scratch space has its own limit.</summary>
    private const long MaxFileBytes = 1L << 29;

    /// <returns>The process id, and the errno if the program could not be started.</returns>
    public static (int Process, int Error) Start(RunRequest request, int[] streams)
    {
        using var command = new NativeStrings(request.Command);
        using var environment = new NativeStrings(request.Environment);
        using var folder = new NativeStrings(request.WorkingDirectory);
        var errorPipe = stackalloc int[2];
        Check(pipe2(errorPipe, O_CLOEXEC), "create a pipe");

        var process = _Fork();
        var error = 0;
        if (process == 0)
        {
            if (Confine(request, streams) && chdir(folder.Pointer[0]) == 0)
                execve(command.Pointer[0], command.Pointer, environment.Pointer);
            error = Marshal.GetLastPInvokeError();
            write(errorPipe[1], &error, sizeof(int));
            _exit(127);
        }

        Check(process, "start a process");
        // The program's pipes must close when it closes them.
        foreach (var stream in streams)
            close(stream);
        close(errorPipe[1]);
        read(errorPipe[0], &error, sizeof(int));
        close(errorPipe[0]);
        return (process, error);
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
