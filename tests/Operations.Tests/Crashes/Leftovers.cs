namespace Judge.Operations.Tests.Crashes;

/// <summary>Finds what the processes of one installation have left on the machine.</summary>
internal sealed class Leftovers(Installation site)
{
    private readonly HashSet<string> _workers = [];

    /// <summary>
    /// A worker's cgroups are named after its scratch folder, so call this before that can be cleared.
    /// </summary>
    public void NoteWorkers() =>
        _workers.UnionWith(ScratchFolders().Select(folder => Path.GetFileName(folder)));

    public void AssertNone()
    {
        Assert.NotEmpty(_workers);
        Assert.Empty(ScratchFolders());
        Assert.DoesNotContain(
            ProcFiles.ListProcesses().Select(process => ProcFiles.Read(process, "cmdline")),
            line => line.Contains(site.TemporaryPath)
        );
        var everywhere = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        Assert.DoesNotContain(
            Directory.GetDirectories("/sys/fs/cgroup", "judge-worker-*", everywhere),
            cgroup => _workers.Any(cgroup.Contains)
        );
    }

    private string[] ScratchFolders() =>
        Directory.GetDirectories(site.TemporaryPath, "judge-worker-*");
}
