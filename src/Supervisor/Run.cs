using System.Diagnostics;
using Judge.Supervisor.Protocol;
using static Judge.Supervisor.Libc;

namespace Judge.Supervisor;

/// <summary>Watches one program until it ends or breaks a limit, then ends all that it started.</summary>
internal sealed unsafe class Run(RunRequest request)
{
    /// <summary>However busy the machine is, a run ends at this multiple of its wall-clock limit.</summary>
    private const int MaxWallTimeStretch = 10;
    private const int AllChildren = 0x40000000;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private long _peakTotalKiB;
    private bool _sentKill;

    public RunReport Execute(int[] streams, bool sharesMemory)
    {
        var (process, startError) = ChildProcess.Start(request, streams, sharesMemory);
        var stopReason = Watch(process);
        var report = new RunReport(
            0,
            0,
            startError,
            stopReason,
            TimeSpan.Zero,
            _clock.Elapsed,
            _peakTotalKiB,
            ChangedFiles: false,
            _sentKill
        );
        return KillAndReap(process, report);
    }

    private StopReason Watch(int process)
    {
        var ending = Check(OpenProcess(process), "watch the program");
        try
        {
            var events = stackalloc PollRequest[]
            {
                new(ending),
                new(Launcher.ChannelDescriptor),
                new(KillWatcher.Descriptor),
            };
            while (true)
            {
                poll(events, 3, (int)request.PollInterval.TotalMilliseconds);
                if (events[0].Events != 0)
                    return StopReason.None;
                if (events[1].Events != 0)
                {
                    Init.Receive();
                    return StopReason.Request;
                }
                if (events[2].Events != 0)
                {
                    _sentKill = true;
                    KillWatcher.Resume();
                }
                if (FindBrokenLimit() is not StopReason.None and var reason)
                    return reason;
            }
        }
        finally
        {
            close(ending);
        }
    }

    private StopReason FindBrokenLimit()
    {
        var (cpuTime, residentKiB) = ProcessTable.ReadUsage();
        _peakTotalKiB = Math.Max(_peakTotalKiB, residentKiB);
        if (residentKiB * 1024 > request.MemoryBytes)
            return StopReason.Memory;
        if (cpuTime > request.CpuTime)
            return StopReason.CpuTime;
        // Time spent waiting for a core is the machine's fault, not the program's.
        var elapsed = _clock.Elapsed;
        var isOverdue =
            elapsed > request.WallTime
            && (
                elapsed > request.WallTime * MaxWallTimeStretch
                || elapsed - ProcessTable.LongestWaitForACore() > request.WallTime
            );
        return isOverdue ? StopReason.WallTime : StopReason.None;
    }

    private static RunReport KillAndReap(int process, RunReport report)
    {
        while (true)
        {
            kill(-1, SIGKILL);
            int status;
            ResourceUsage usage;
            var reaped = wait4(-1, &status, AllChildren, &usage);
            if (reaped < 0)
                return report;
            report = report with
            {
                CpuTime = report.CpuTime + usage.CpuTime,
                PeakMemoryKiB = Math.Max(report.PeakMemoryKiB, usage.PeakResidentKiB),
            };
            if (reaped == process)
                report = report with { ExitCode = (status >> 8) & 0xFF, Signal = status & 0x7F };
        }
    }
}
