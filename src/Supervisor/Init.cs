using System.Runtime.InteropServices;
using Judge.Supervisor.Protocol;
using static Judge.Supervisor.Libc;

namespace Judge.Supervisor;

/// <summary>
/// Process 1 of a container. When the worker closes the channel or dies, this process ends, and
/// the kernel ends everything else in the container with it.
/// </summary>
internal static unsafe class Init
{
    private const int MaxSignal = 64;

    private static readonly byte[] MessageSpace = GC.AllocateUninitializedArray<byte>(
        Channel.MaxMessageBytes
    );

    public static void Serve()
    {
        ProtectFromPrograms();
        KillWatcher.Install();
        var writable = new WritableFolders();
        long? leastPeakKiB = null;
        Channel.TrySend(Launcher.ChannelDescriptor, "ready"u8);
        while (Receive() is { Message.Length: > 0 } received)
        {
            // A request to stop can arrive just after its run has ended.
            if (received.Streams.Length == 0)
                continue;
            var request = RunRequest.Decode(received.Message);
            // A child that shares this process's memory inherits its peak, which would hide a smaller program's own.
            var report = new Run(request).Execute(
                received.Streams,
                sharesMemory: leastPeakKiB > OwnPeakKiB()
            );
            leastPeakKiB = Math.Min(leastPeakKiB ?? long.MaxValue, report.PeakMemoryKiB);
            report = report with { ChangedFiles = writable.HaveChanged() };
            Channel.TrySend(
                Launcher.ChannelDescriptor,
                MemoryMarshal.AsBytes(new ReadOnlySpan<RunReport>(in report))
            );
        }
    }

    public static (byte[] Message, int[] Streams) Receive() =>
        Channel.Receive(Launcher.ChannelDescriptor, MessageSpace);

    private static long OwnPeakKiB()
    {
        ResourceUsage usage;
        Check(getrusage(who: 0, &usage), "read the supervisor's size");
        return usage.PeakResidentKiB;
    }

    /// <summary>Programs run under this process's user id, so file permissions do not protect it from them.</summary>
    private static void ProtectFromPrograms()
    {
        // Closes /proc/1/fd and /proc/1/mem.
        Check(prctl(PR_SET_DUMPABLE, 0, 0, 0, 0), "hide the supervisor's descriptors");
        Check(
            CloseFrom(Launcher.ChannelDescriptor, onlyOnExec: true),
            "keep the channel from programs"
        );

        // Process 1 only receives signals that it has a handler for. Programs inherit the result,
        // and so start with no signal ignored or blocked.
        for (var number = 1; number <= MaxSignal; number++)
            signal(number, handler: 0);
        var noSignals = stackalloc byte[128];
        new Span<byte>(noSignals, 128).Clear();
        Check(sigprocmask(how: 2, noSignals, null), "unblock signals");
    }
}
