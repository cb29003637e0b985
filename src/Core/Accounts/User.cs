using Microsoft.AspNetCore.Identity;

namespace Judge.Core.Accounts;

public sealed class User : IdentityUser<int>
{
    public const int LongestName = 100;

    /// <summary>The account that audit entries name for commands. It is not a valid username.</summary>
    internal const string CommandLineName = "(command line)";

    /// <summary>The account that stands in for erased people in the audit log.</summary>
    internal const string ErasedName = "(erased)";

    public required string DisplayName { get; set; }

    /// <summary>Whether the name came from a class list, so that its owner cannot change it.</summary>
    internal bool HasRosterName { get; set; }

    /// <summary>Administrators create courses, and are tutors in all of them.</summary>
    public bool IsAdmin { get; set; }

    /// <summary>
    /// Call it when the account gains rights, so that a tutor who made a password link earlier cannot use them.
    /// </summary>
    public void EndLinksAndSignIns() => SecurityStamp = $"{Guid.NewGuid():N}";

    public bool Matches(string search) =>
        $"{DisplayName} {UserName}".Contains(search.Trim(), StringComparison.OrdinalIgnoreCase);
}
