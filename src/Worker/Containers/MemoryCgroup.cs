namespace Judge.Worker.Containers;

/// <summary>The memory cgroup of one container, version 1 or 2.</summary>
internal sealed class MemoryCgroup
{
    private readonly string _path;
    private readonly bool _isVersion2;

    public MemoryCgroup(string path, bool isVersion2, long limitBytes)
    {
        (_path, _isVersion2) = (Directory.CreateDirectory(path).FullName, isVersion2);
        try
        {
            File.WriteAllText(
                $"{path}/{(isVersion2 ? "memory.max" : "memory.limit_in_bytes")}",
                $"{limitBytes}"
            );
            var noSwap = $"{path}/{(isVersion2 ? "memory.swap.max" : "memory.swappiness")}";
            if (File.Exists(noSwap))
                File.WriteAllText(noSwap, "0");
        }
        catch
        {
            Directory.Delete(path);
            throw;
        }
    }

    /// <summary>
    /// A process joins by writing 0 here. In version 1, moving one thread is much faster than moving a
    /// process.
    /// </summary>
    public string MembersFile => $"{_path}/{(_isVersion2 ? "cgroup.procs" : "tasks")}";

    /// <summary>How many processes the kernel has killed here for lack of memory, under whichever limit.</summary>
    public long CountKills() =>
        MachineMemory.ReadCounter(
            $"{_path}/{(_isVersion2 ? "memory.events" : "memory.oom_control")}",
            "oom_kill"
        ) ?? 0;

    /// <summary>How often this cgroup has reached its own limit. An outer limit does not count.</summary>
    public long CountLimitHits() =>
        (
            _isVersion2
                ? MachineMemory.ReadCounter($"{_path}/memory.events", "oom")
                : MachineMemory.ReadCounter($"{_path}/memory.failcnt")
        ) ?? 0;

    public Task RemoveAsync() => RemoveAsync(_path);

    /// <summary>A cgroup stays busy for a moment after its last process has ended.</summary>
    public static async Task RemoveAsync(string path)
    {
        for (var pause = 1; pause < 5000 && Directory.Exists(path); pause *= 2)
        {
            try
            {
                Directory.Delete(path);
            }
            catch (IOException)
            {
                await Task.Delay(pause);
            }
        }
    }
}
