using System.Diagnostics;
using Judge.Worker.Containers;
using Judge.Worker.Tests.Containers;

namespace Judge.Operations.Tests.Crashes;

public sealed class CleanUpTests
{
    [CgroupFact]
    public async Task A_site_that_is_killed_while_it_cleans_up_leaves_the_rest_to_the_next_start()
    {
        await using var site = await Installation.CreateAsync();
        var name = $"{Scratch.Prefix}{Guid.NewGuid():N}";
        var file = $"{Directory.CreateDirectory($"{site.TemporaryPath}/{name}").FullName}/1";
        await File.WriteAllTextAsync(file, "left behind");
        var parent = (await CgroupParent.FindAsync(name))!;
        using var cgroup = parent.Create(limitBytes: 64 << 20);

        // A process keeps the cgroup from being removed, and so holds the clean-up halfway.
        using var member = Process.Start("sleep", "600");
        try
        {
            await File.WriteAllTextAsync(cgroup.MembersFile, $"{member.Id}");
            await using var server = new SiteProcess(site);
            await Eventually.TrueAsync(
                () => Task.FromResult(!File.Exists(file)),
                "the clean-up has begun"
            );
            await server.Process.KillAsync();
        }
        finally
        {
            member.Kill();
            await member.WaitForExitAsync();
        }

        await using (await SiteProcess.StartAsync(site))
        {
            Assert.Empty(parent.ChildrenOf(name));
            Assert.False(Directory.Exists($"{site.TemporaryPath}/{name}"));
        }
    }

    private sealed class CgroupFactAttribute : FactAttribute
    {
        public CgroupFactAttribute() => Skip = CgroupSupport.FindReasonToSkip();
    }
}
