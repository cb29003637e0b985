namespace Judge.Worker.Containers;

/// <summary>The memory cgroup of one container, version 1 or 2.</summary>
internal sealed class MemoryCgroup : IDisposable
{
    private readonly string _path;
    private readonly bool _isVersion2;
    private readonly CounterFile _kills;
    private readonly CounterFile _limitHits;

    public MemoryCgroup(string path, bool isVersion2, long limitBytes)
    {
        (_path, _isVersion2) = (Directory.CreateDirectory(path).FullName, isVersion2);
        _kills = new($"{path}/{(isVersion2 ? "memory.events" : "memory.oom_control")}", "oom_kill");
        _limitHits = isVersion2
            ? new($"{path}/memory.events", "oom")
            : new($"{path}/memory.failcnt");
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
    public long CountKills() => _kills.Read();

    /// <summary>How often this cgroup has reached its own limit. An outer limit does not count.</summary>
    public long CountLimitHits() => _limitHits.Read();

    public Task RemoveAsync()
    {
        Dispose();
        return RemoveAsync(_path);
    }

    public void Dispose()
    {
        _kills.Dispose();
        _limitHits.Dispose();
    }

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
