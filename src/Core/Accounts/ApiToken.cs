using System.Security.Cryptography;
using System.Text;

namespace Judge.Core.Accounts;

/// <summary>A personal token for the API. Only its hash is kept.</summary>
public sealed class ApiToken
{
    public int Id { get; init; }
    public int UserId { get; init; }
    public User User { get; init; } = null!;

    /// <summary>What its owner uses it for.</summary>
    public required string Name { get; init; }

    public required string Hash { get; init; }
    public DateTimeOffset CreatedAt { get; init; }

    /// <summary>Whether it may also do a tutor's work: change a course, and fetch its grades.</summary>
    internal bool MayWrite { get; set; }

    public static (ApiToken Token, string Secret) Create(User user, string name) =>
        Create(user, name, TimeProvider.System);

    internal static (ApiToken Token, string Secret) Create(
        User user,
        string name,
        TimeProvider time
    )
    {
        var secret = "judge_" + RandomNumberGenerator.GetHexString(48, lowercase: true);
        var token = new ApiToken
        {
            UserId = user.Id,
            Name = name,
            Hash = HashOf(secret),
            CreatedAt = time.GetUtcNow(),
        };
        return (token, secret);
    }

    // The secret is long and random, so a fast hash without salt is enough.
    public static string HashOf(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));
}
