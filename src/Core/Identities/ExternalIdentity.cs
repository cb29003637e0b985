using Judge.Core.Accounts;

namespace Judge.Core.Identities;

/// <summary>A person as another system knows them, and the account that they open with it.</summary>
internal sealed class ExternalIdentity
{
    public int Id { get; init; }

    /// <summary>With the protocol in front, as in <c>saml:</c>, so that no system can speak for another.</summary>
    public required string Issuer { get; init; }
    public required string Subject { get; init; }
    public int UserId { get; init; }
    public User User { get; init; } = null!;

    /// <summary>Whether nothing ties it to the account but that somebody could sign in to both.</summary>
    public bool IsSelfConnected { get; init; }
}
