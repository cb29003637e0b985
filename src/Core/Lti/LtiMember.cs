using Judge.Core.Courses;
using Judge.Core.Identities;

namespace Judge.Core.Lti;

/// <summary>A person in a platform's course.</summary>
internal sealed class LtiMember
{
    public int ContextId { get; init; }
    public LtiContext Context { get; init; } = null!;
    public int IdentityId { get; init; }
    public ExternalIdentity Identity { get; init; } = null!;

    /// <summary>As the platform last gave it. Null once they have left its course.</summary>
    public Role? Role { get; set; }

    /// <summary>Whether they are in Judge's course only because of the platform, and so leave it with that.</summary>
    public bool IsEnrolledByPlatform { get; set; }
}
