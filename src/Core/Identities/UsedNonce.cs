using System.Security.Cryptography;
using Judge.Core.Accounts;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Identities;

/// <summary>A value that works once and has been used. It is kept until it would have expired anyway.</summary>
internal sealed class UsedNonce
{
    public required string Hash { get; init; }
    public DateTimeOffset ExpiresAt { get; init; }
}

internal static class Nonces
{
    /// <summary>Also valid as an XML ID and in a cookie's name.</summary>
    public static string Create() => "_" + RandomNumberGenerator.GetHexString(40, lowercase: true);

    /// <returns>False if it was used before.</returns>
    public static Task<bool> TryUseNonceAsync(this JudgeDb db, string nonce, TimeSpan lifetime) =>
        db.InTransactionAsync(async () =>
        {
            var now = db.Time.GetUtcNow();
            await db.UsedNonces.Where(used => used.ExpiresAt < now).ExecuteDeleteAsync();
            if (await db.IsNonceUsedAsync(nonce))
                return false;
            db.UsedNonces.Add(
                new UsedNonce { Hash = ApiToken.HashOf(nonce), ExpiresAt = now + lifetime }
            );
            return true;
        });

    public static Task<bool> IsNonceUsedAsync(this JudgeDb db, string nonce)
    {
        var hash = ApiToken.HashOf(nonce);
        return db.UsedNonces.AnyAsync(used => used.Hash == hash);
    }
}
