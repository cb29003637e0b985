using Judge.Supervisor.Protocol;
using static Judge.Supervisor.Libc;

namespace Judge.Supervisor;

/// <summary>
/// Notices whether a program has touched the container's writable folders. The worker then throws
/// the container away, which is safer than cleaning up after a program that may be hostile.
/// </summary>
internal sealed unsafe class WritableFolders
{
    private const int StatusBytes = 256;
    private const uint BasicStatistics = 0x7FF;

    private readonly byte[] _initial;

    public WritableFolders()
    {
        // File times advance in ticks, so a change in the tick of their creation would not show.
        foreach (var folder in ContainerPaths.Writable)
        {
            Directory.SetLastWriteTimeUtc(folder, DateTime.UnixEpoch);
            Directory.SetLastAccessTimeUtc(folder, DateTime.UnixEpoch);
        }
        _initial = ReadStatus();
    }

    /// <summary>The status includes the mode, all times, and a size that counts the entries.</summary>
    public bool HaveChanged() => !ReadStatus().AsSpan().SequenceEqual(_initial);

    private static byte[] ReadStatus()
    {
        var status = new byte[StatusBytes * ContainerPaths.Writable.Length];
        for (var i = 0; i < ContainerPaths.Writable.Length; i++)
        {
            fixed (byte* target = &status[i * StatusBytes])
                Check(
                    statx(0, ContainerPaths.Writable[i], 0, BasicStatistics, target),
                    "inspect a writable folder"
                );
        }
        return status;
    }
}
