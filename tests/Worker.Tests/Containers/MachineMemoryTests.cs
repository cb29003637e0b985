using Judge.Worker.Containers;

namespace Judge.Worker.Tests.Containers;

public class MachineMemoryTests
{
    [Theory]
    [InlineData(2, 24, 2)]
    [InlineData(16, 8, 3)]
    [InlineData(16, 3, 1)]
    [InlineData(4, 1, 1)]
    public void Default_slots_fit_both_the_cores_and_the_memory(
        int cores,
        long gibibytes,
        int slots
    ) => Assert.Equal(slots, MachineMemory.CountSlots(cores, gibibytes << 30));

    [Fact]
    public void Under_version_2_the_lowest_limit_of_all_enclosing_cgroups_counts()
    {
        using var folder = new TemporaryFolder();
        foreach (var (path, limit) in new[] { ("a", "9000"), ("a/b", "5000"), ("a/b/c", "max") })
        {
            folder.Write($"{path}/cgroup.procs", "");
            folder.Write($"{path}/memory.max", $"{limit}\n");
        }

        Assert.Equal(5000, MachineMemory.ReadCgroupLimit(folder["a/b/c"]));
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, true)]
    public async Task Under_version_2_a_kill_is_the_programs_only_if_its_own_cgroup_ran_out(
        int events,
        bool isOwn
    )
    {
        using var folder = new TemporaryFolder();
        using var cgroup = new MemoryCgroup(folder.Path, isVersion2: true, limitBytes: 1 << 20);
        await File.WriteAllTextAsync(
            folder["memory.events"],
            $"max 7\noom {events}\noom_kill 1\noom_group_kill 0\n"
        );

        Assert.Equal(isOwn, KillCounters.Read(cgroup, mayStartProcesses: false).ShowOwnLimit);
    }
}
