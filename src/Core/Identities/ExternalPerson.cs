using System.Text;
using Judge.Core.Accounts;

namespace Judge.Core.Identities;

/// <summary>
/// Who another system says has signed in. Only the issuer, the subject and the trusted attribute count.
/// </summary>
/// <param name="Issuer">See <see cref="ExternalIdentity.Issuer"/>.</param>
internal sealed record ExternalPerson(string Issuer, string Subject)
{
    public const int MaxSubjectLength = 512;

    public string? Name { get; init; }
    public string? Email { get; init; }
    public string? Username { get; init; }
    public TrustedAttribute? Trusted { get; init; }

    /// <summary>A name that an account can have, whatever the other system has sent.</summary>
    public string DisplayName =>
        new[] { Name, Username, Trusted?.Value, Email }
            .Select(text =>
                string.Concat(
                        (text ?? "")
                            .EnumerateRunes()
                            .Where(rune => !Rune.IsControl(rune))
                            .Take(User.LongestName / 2)
                    )
                    .Trim()
            )
            .FirstOrDefault(text => !UserText.IsBlank(text), "Unnamed");

    public static string? JoinNames(string? given, string? family) =>
        $"{given} {family}".Trim() is { Length: > 0 } name ? name : null;
}
