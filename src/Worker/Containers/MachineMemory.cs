using System.Globalization;

namespace Judge.Worker.Containers;

/// <summary>How much memory this process and its containers have, and how many runs fit into it.</summary>
internal static class MachineMemory
{
    /// <summary>The package format's default limit for a program or compiler, plus the largest allowance.</summary>
    public const int SlotMiB = 2048 + 128;

    /// <summary>For the site and the warm compiler.</summary>
    public const int ReservedMiB = 512;

    /// <summary>Memory plus swap. The kernel refuses any single allocation above this.</summary>
    public static long TotalBytes { get; } =
        Posix.ReadMemorySizes() is var (memory, swap) ? memory + swap : 0;

    /// <summary>The machine's memory, or the lowest limit of the cgroups around this process.</summary>
    public static long UsableBytes { get; } =
        Math.Min(
            Posix.ReadMemorySizes().Memory,
            ReadCgroupLimit(
                CgroupParent.FindOwnFolder(isVersion2: false)
                    ?? CgroupParent.FindOwnFolder(isVersion2: true)
            )
        );

    public static int DefaultSlots => CountSlots(Environment.ProcessorCount, UsableBytes);

    /// <summary>One slot for each core, as far as the memory goes, and at least one.</summary>
    public static int CountSlots(int cores, long memoryBytes) =>
        (int)Math.Clamp(((memoryBytes >> 20) - ReservedMiB) / SlotMiB, 1, cores);

    /// <summary>The lowest limit of a cgroup and of those above it, in either version.</summary>
    public static long ReadCgroupLimit(string? folder)
    {
        var lowest = long.MaxValue;
        for (; File.Exists($"{folder}/cgroup.procs"); folder = Path.GetDirectoryName(folder))
        {
            // In version 1, memory.stat also covers the cgroups above the part that is mounted.
            lowest = Math.Min(
                lowest,
                ReadCounter($"{folder}/memory.stat", "hierarchical_memory_limit") ?? lowest
            );
            lowest = Math.Min(lowest, ReadCounter($"{folder}/memory.max") ?? lowest);
        }
        return lowest;
    }

    /// <summary>How many processes the kernel has killed for lack of memory, anywhere on the machine.</summary>
    public static long CountKills() => ReadCounter("/proc/vmstat", "oom_kill") ?? 0;

    /// <summary>Null if the file or line is missing, or holds a word such as "max".</summary>
    /// <param name="name">The first word of the number's line, or null if the file has only the number.</param>
    public static long? ReadCounter(string path, string? name = null) =>
        File.Exists(path) ? FindCounter(File.ReadLines(path), name) : null;

    public static long? FindCounter(IEnumerable<string> lines, string? name) =>
        lines
            .Select(line => line.Split(' '))
            .FirstOrDefault(fields => name is null || fields[0] == name)
            is [.., var text]
        && long.TryParse(text, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
}
