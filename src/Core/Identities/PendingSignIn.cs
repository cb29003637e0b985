using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Identities;

/// <summary>Another system's verified answer, until the browser comes for it. That may be at another site.</summary>
/// <param name="Ticket">Encrypted.</param>
internal sealed record PendingSignIn(string Id, string Ticket, DateTimeOffset ExpiresAt)
{
    /// <summary>Replaces the one with its id, and those that have expired.</summary>
    public Task SaveAsync(JudgeDb db) =>
        db.ChangeAsync(async () =>
        {
            var now = db.Time.GetUtcNow();
            await db
                .PendingSignIns.Where(known => known.Id == Id || known.ExpiresAt < now)
                .ExecuteDeleteAsync();
            db.PendingSignIns.Add(this);
        });

    public static Task RemoveAsync(JudgeDb db, string id) =>
        db.PendingSignIns.Where(known => known.Id == id).ExecuteDeleteAsync();
}
