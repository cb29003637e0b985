using System.Runtime.InteropServices;
using Judge.Core.Problems;

namespace Judge.Worker.Caching;

/// <summary>
/// Remembers the hashes of a package's files, so that gigabytes of tests need not be read to see that they
/// are unchanged. Like git, it goes by the inode and its change time, which no copying tool can set.
/// </summary>
internal static partial class FileHashes
{
    private const int CurrentDirectory = -100;
    private const uint BasicFields = 0x7FF;

    /// <summary>A file that is younger could change again within the same tick of the file system's clock.</summary>
    private static readonly TimeSpan MinAge = TimeSpan.FromSeconds(2);

    public static void Fill(Problem problem, RunCache cache, TimeProvider clock)
    {
        var known = cache.Open<string>(["hashes", problem.Name]);
        var oldEnough = (clock.GetUtcNow() - MinAge).ToUnixTimeSeconds();
        Parallel.ForEach(problem.Files.Select(file => file.Value).Distinct(), content =>
        {
            if (
                content.UnhashedPath is not { } path
                || Statx(CurrentDirectory, path, 0, BasicFields, out var status) != 0
            )
                return;
            var stamp =
                $"{status.Device} {status.Inode} {status.Size} {status.ChangeSeconds}.{status.ChangeNanoseconds}";
            if (known.Find(stamp) is { } hash)
                content.AssumeHash(hash);
            else if (status.ChangeSeconds <= oldEnough)
                known.Set(stamp, content.Hash);
        });
        known.Save();
    }

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(
        int folder,
        string path,
        int flags,
        uint mask,
        out FileStatus status
    );

    /// <summary>The kernel's <c>struct statx</c>, which is the same on every architecture.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private readonly struct FileStatus
    {
        [FieldOffset(32)]
        public readonly ulong Inode;

        [FieldOffset(40)]
        public readonly ulong Size;

        [FieldOffset(96)]
        public readonly long ChangeSeconds;

        [FieldOffset(104)]
        public readonly uint ChangeNanoseconds;

        [FieldOffset(136)]
        public readonly ulong Device;
    }
}
