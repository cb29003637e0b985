using System.Collections.Concurrent;
using Judge.Core.Blobs;
using Judge.Supervisor.Protocol;

namespace Judge.Worker.Containers;

/// <summary>Makes containers, and owns what they share: scratch folder, cgroups, user ids and filters.</summary>
internal sealed class ContainerHost : IAsyncDisposable
{
    /// <summary>Extra memory in a container's cgroup for the supervisor and the kernel's bookkeeping.</summary>
    private const long OverheadBytes = 16 << 20;

    private readonly ContainerUsers _users = new();
    private readonly ConcurrentDictionary<Task, bool> _retiring = [];
    private readonly string _supervisorPath;
    private readonly string _filterPath;
    private readonly string _localesPath;

    public ContainerHost(SyscallFilters filters, Scratch scratch, CgroupParent? cgroups)
    {
        (Filters, Scratch, Cgroups) = (filters, scratch, cgroups);
        // The containers' users may be unable to read the installation, and a rebuild may replace it.
        Scratch.Write(
            _supervisorPath = scratch.NewPath(),
            Content.FromFile(Path.Combine(AppContext.BaseDirectory, "judge-supervisor"))
        );
        Scratch.Write(_filterPath = scratch.NewPath(), Content.FromBytes(filters.Container));
        _localesPath = LocaleAliases.Create(scratch);
    }

    public SyscallFilters Filters { get; }

    public Scratch Scratch { get; }

    /// <summary>Without cgroups, memory is limited only by the supervisor's polling.</summary>
    public CgroupParent? Cgroups { get; }

    /// <summary>
    /// Checking a running program disturbs it, so that is done less often where the kernel limits its
    /// memory.
    /// </summary>
    public TimeSpan PollInterval => TimeSpan.FromMilliseconds(Cgroups is null ? 10 : 50);

    public static async Task<ContainerHost> CreateAsync(bool useCgroups = true)
    {
        var filters = new SyscallFilters();
        try
        {
            using var abandoned = new AbandonedScratch();
            abandoned.LockAndEmpty();
            var scratch = new Scratch();
            var cgroups = useCgroups ? await CgroupParent.FindAsync(scratch.Name) : null;
            await abandoned.RemoveAsync(cgroups);
            return new ContainerHost(filters, scratch, cgroups);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new ContainerException(
                $"The temporary folder {Path.GetTempPath()} cannot be used: "
                    + $"{exception.Message} Set TMPDIR to another one.",
                exception
            );
        }
    }

    public async Task<Container> StartAsync(ContainerSpec spec)
    {
        var cgroup = Cgroups?.Create(spec.MemoryBytes + spec.MemoryBytes / 256 + OverheadBytes);
        uint? user = Environment.IsPrivilegedProcess ? _users.Take() : null;
        List<string> arguments = ["--filter", _filterPath];
        List<Mount> mounts =
        [
            new(_supervisorPath, ContainerPaths.Supervisor),
            new(_localesPath, ContainerPaths.Locales),
            .. spec.Mounts,
        ];
        if (cgroup is not null)
            arguments.AddRange("--cgroup", cgroup.MembersFile);
        if (user is not null)
        {
            arguments.AddRange("--user", $"{user}", "--group", $"{ContainerUsers.SharedGroup}");
            arguments.AddRange(
                StageUnreachable(mounts).SelectMany(folder => new[] { "--stage", folder })
            );
        }

        var container = new Container(
            _supervisorPath,
            [.. arguments, "--", .. Bubblewrap.Command(mounts, spec.ScratchMiB)],
            cgroup,
            user,
            spec.MayStartProcesses
        );
        try
        {
            await container.WaitUntilReadyAsync();
            return container;
        }
        catch
        {
            Retire(container);
            throw;
        }
    }

    /// <summary>
    /// Ends a container in the background; the kernel needs a while, and no verdict should wait for it.
    /// </summary>
    public void Retire(Container container)
    {
        var retiring = Task.Run(async () =>
        {
            await container.DisposeAsync();
            if (container.User is { } user)
                _users.Return(user);
        });
        _retiring[retiring] = true;
        retiring.ContinueWith(done => _retiring.TryRemove(done, out _), TaskScheduler.Default);
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(_retiring.Keys);
        Scratch.Dispose();
    }

    /// <summary>Points mounts that the container's user could not reach to where the launcher will show them.</summary>
    private List<string> StageUnreachable(List<Mount> mounts)
    {
        var staged = new List<string>();
        for (var i = 0; i < mounts.Count; i++)
        {
            var source = mounts[i].Source;
            var folder = Path.GetDirectoryName(source)!;
            // The containers' group may enter the scratch folder.
            var isInScratch = source.StartsWith(Scratch.Path + "/", StringComparison.Ordinal);
            if (
                AnyoneCanEnter(
                    isInScratch ? Directory.GetParent(Scratch.Path) : new DirectoryInfo(folder)
                )
            )
                continue;
            if (Directory.Exists(source))
                folder = source;
            if (!staged.Contains(folder))
                staged.Add(folder);
            mounts[i] = mounts[i] with
            {
                Source = $"/run/{staged.IndexOf(folder)}{source[folder.Length..]}",
            };
        }
        return staged;
    }

    private static bool AnyoneCanEnter(DirectoryInfo? folder) =>
        folder is null
        || (
            folder.UnixFileMode.HasFlag(UnixFileMode.OtherExecute) && AnyoneCanEnter(folder.Parent)
        );
}
