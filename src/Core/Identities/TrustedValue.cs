using Judge.Core.Accounts;
using Judge.Core.Courses;

namespace Judge.Core.Identities;

/// <summary>The database stores these numbers, so they must not change.</summary>
internal enum TrustedKind
{
    Username = 0,
    Email = 1,
    StudentNumber = 2,
}

/// <summary>The value of an attribute that the administrator trusts.</summary>
internal sealed record TrustedAttribute(TrustedKind Kind, string Value)
{
    /// <summary>Letter case does not count.</summary>
    public string Key => Value.ToUpperInvariant();

    /// <param name="kind">The value of a <c>trusted_as</c> setting.</param>
    public static TrustedAttribute? Of(string kind, string? value) =>
        value?.Trim() is not { Length: > 0 and <= 256 } plain
            ? null
            : new(
                kind switch
                {
                    "email" => TrustedKind.Email,
                    "student_number" => TrustedKind.StudentNumber,
                    _ => TrustedKind.Username,
                },
                plain
            );

    /// <summary>Whether a roster has given this value for the member.</summary>
    public bool Describes(Member member) =>
        Kind != TrustedKind.Username
        && Value.Equals(
            Kind == TrustedKind.Email ? member.Email : member.StudentNumber,
            StringComparison.OrdinalIgnoreCase
        );
}

/// <summary>A username, address or number that is known to belong to an account's owner.</summary>
internal sealed class TrustedValue
{
    public TrustedKind Kind { get; init; }

    /// <summary>See <see cref="TrustedAttribute.Key"/>.</summary>
    public required string Key { get; init; }
    public int UserId { get; init; }
    public User User { get; init; } = null!;
}
