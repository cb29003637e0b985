using Judge.Supervisor.Protocol;

namespace Judge.Worker.Containers;

/// <summary>The kernel's counts of kills for lack of memory. Their change over a run tells who ended it.</summary>
/// <param name="Kills">In the container's cgroup, or without one on the whole machine.</param>
/// <param name="LimitHits">How often the container's own cgroup reached its limit.</param>
internal readonly record struct KillCounters(long Kills, long LimitHits)
{
    private const int SIGKILL = 9;
    private const int SIGTERM = 15;

    /// <summary>How a shell reports that its command died of SIGKILL.</summary>
    private const int KilledChildExitCode = 128 + SIGKILL;

    /// <param name="mayStartProcesses">
    /// Otherwise the machine's count is not needed, because the exit status shows any kill.
    /// </param>
    public static KillCounters Read(MemoryCgroup? cgroup, bool mayStartProcesses) =>
        cgroup is not null ? new(cgroup.CountKills(), cgroup.CountLimitHits())
        : mayStartProcesses ? new(MachineMemory.CountKills(), 0)
        : default;

    public KillCounters Since(KillCounters earlier) =>
        new(Kills - earlier.Kills, LimitHits - earlier.LimitHits);

    /// <summary>Whether the container's own limit caused a kill.</summary>
    public bool ShowOwnLimit => Kills > 0 && LimitHits > 0;

    /// <summary>Whether a run was hit by a kill that neither its limits nor the program itself explain.</summary>
    public bool ShowOutsideKill(RunReport report, RunRequest request, bool mayStartProcesses)
    {
        var brokeALimit =
            ShowOwnLimit
            || report.StopReason is not (StopReason.None or StopReason.WallTime)
            || report.PeakMemoryKiB << 10 > request.MemoryBytes
            || report.CpuTime > request.CpuTime;
        var diedOfAKill =
            report.StopReason == StopReason.None
            && (
                report.Signal is SIGKILL or SIGTERM
                || (mayStartProcesses && report.ExitCode == KilledChildExitCode)
            );
        return !brokeALimit && (Kills > 0 || (diedOfAKill && !report.SentKill));
    }
}
