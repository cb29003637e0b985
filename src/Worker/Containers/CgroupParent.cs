namespace Judge.Worker.Containers;

/// <summary>The worker's own memory cgroup, below which each container gets one.</summary>
internal sealed class CgroupParent
{
    /// <summary>
    /// Version 2 lets a cgroup hold either processes or limited children, so the worker moves in here.
    /// </summary>
    private const string WorkerLeaf = "judge-main";

    private readonly string _path;
    private readonly string _owner;
    private long _created;

    public CgroupParent(string path, bool isVersion2, string owner) =>
        (_path, IsVersion2, _owner) = (path, isVersion2, owner);

    public bool IsVersion2 { get; }

    /// <summary>Null where the worker may not make memory cgroups.</summary>
    /// <param name="owner">Starts the name of every cgroup that this worker makes.</param>
    public static async Task<CgroupParent?> FindAsync(string owner)
    {
        try
        {
            var parent =
                FindOwnFolder(isVersion2: false) is { } version1
                    ? new CgroupParent(version1, false, owner)
                : FindOwnFolder(isVersion2: true) is { } version2
                && Delegate(version2) is { } delegated
                    ? new CgroupParent(delegated, true, owner)
                : null;
            if (parent is not null)
                await parent.Create(limitBytes: 1 << 24).RemoveAsync();
            return parent;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public MemoryCgroup Create(long limitBytes) =>
        new($"{_path}/{_owner}-{Interlocked.Increment(ref _created)}", IsVersion2, limitBytes);

    public string[] ChildrenOf(string owner) => Directory.GetDirectories(_path, $"{owner}-*");

    public Task RemoveAllOfAsync(string owner) =>
        Task.WhenAll(ChildrenOf(owner).Select(MemoryCgroup.RemoveAsync));

    public static string? FindOwnFolder(bool isVersion2)
    {
        var own = File.ReadLines("/proc/self/cgroup")
            .Select(line => line.Split(':', 3))
            .FirstOrDefault(fields =>
                isVersion2 ? fields[0] == "0" : fields[1].Split(',').Contains("memory")
            )
            ?[2];
        // In mountinfo, field 3 is the part of the hierarchy that is mounted and field 4 is where.
        return File.ReadLines("/proc/self/mountinfo")
            .Select(line => line.Split(' '))
            .Where(mount =>
                isVersion2
                    ? mount[^3] == "cgroup2"
                    : mount[^3] == "cgroup" && mount[^1].Split(',').Contains("memory")
            )
            .Where(mount => own is not null && own.StartsWith(mount[3], StringComparison.Ordinal))
            .Select(mount =>
                Path.TrimEndingDirectorySeparator(
                    Path.GetFullPath($"{mount[4]}/{own![mount[3].Length..]}")
                )
            )
            .FirstOrDefault(Directory.Exists);
    }

    /// <summary>Turns on the memory controller for children. Other processes are never moved to allow that.</summary>
    private static string? Delegate(string own)
    {
        if (Path.GetFileName(own) == WorkerLeaf)
            return Path.GetDirectoryName(own);
        if (!File.ReadAllText($"{own}/cgroup.controllers").Split().Contains("memory"))
            return null;
        var isRoot = !File.Exists($"{own}/cgroup.type");
        if (!isRoot)
        {
            if (
                File.ReadLines($"{own}/cgroup.procs")
                    .Any(process => process != $"{Environment.ProcessId}")
            )
                return null;
            File.WriteAllText(
                $"{Directory.CreateDirectory($"{own}/{WorkerLeaf}").FullName}/cgroup.procs",
                "0"
            );
        }
        File.WriteAllText($"{own}/cgroup.subtree_control", "+memory");
        return own;
    }
}
