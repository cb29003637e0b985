using System.Runtime.InteropServices;

namespace Judge.Supervisor.Protocol;

/// <summary>Why a program was killed, if it did not end by itself.</summary>
internal enum StopReason
{
    None,
    CpuTime,
    WallTime,
    Memory,
    Request,
}

/// <summary>How a program ended. The supervisor sends these bytes unchanged from memory.</summary>
/// <param name="Signal">The signal that ended the program, or 0 if it exited.</param>
/// <param name="StartError">The errno with which starting the program failed, or 0.</param>
/// <param name="ChangedFiles">Whether any program so far has changed a writable folder of the container.</param>
/// <param name="SentKill">Whether the program itself sent SIGKILL or SIGTERM to any process.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct RunReport(
    int ExitCode,
    int Signal,
    int StartError,
    StopReason StopReason,
    TimeSpan CpuTime,
    TimeSpan WallTime,
    long PeakMemoryKiB,
    bool ChangedFiles,
    bool SentKill
);
