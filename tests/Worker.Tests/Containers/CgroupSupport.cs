using Judge.Worker.Containers;

namespace Judge.Worker.Tests.Containers;

internal static class CgroupSupport
{
    /// <summary>For a test that makes memory cgroups. Null if it can run here.</summary>
    public static string? FindReasonToSkip() =>
        CgroupParent.FindAsync($"judge-test-{Guid.NewGuid():N}").GetAwaiter().GetResult() is null
            ? "This process may not make memory cgroups."
            : null;
}
