using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Identities;

/// <summary>What is known about who owns an account.</summary>
internal static class Ownership
{
    /// <summary>The accounts that a roster has made, and that nobody has entered yet.</summary>
    public static IQueryable<Member> Unclaimed(this IQueryable<Member> members, JudgeDb db) =>
        members.Where(member =>
            member.User.PasswordHash == null
            && !db.Identities.Any(identity => identity.UserId == member.UserId)
        );

    public static async Task<bool> IsUnclaimedAsync(this JudgeDb db, User user) =>
        user.PasswordHash is null
        && !await db.Identities.AnyAsync(identity => identity.UserId == user.Id);

    /// <summary>Records that the value belongs to the account's owner, unless another account has it.</summary>
    public static async Task TrustAsync(this JudgeDb db, User user, TrustedAttribute attribute)
    {
        if (await db.TrustedValues.FindAsync(attribute.Kind, attribute.Key) is null)
            db.TrustedValues.Add(
                new TrustedValue
                {
                    Kind = attribute.Kind,
                    Key = attribute.Key,
                    UserId = user.Id,
                }
            );
    }

    /// <summary>For a username that a roster or a command gave, and not the owner's own choice.</summary>
    public static Task TrustUsernameAsync(this JudgeDb db, User user) =>
        db.TrustAsync(user, new(TrustedKind.Username, user.UserName!));

    /// <summary>When a tutor or a command hands an account over, its last holder must keep no way in.</summary>
    public static async Task DropSelfAddedAccessAsync(this JudgeDb db, User user)
    {
        var added = db.Identities.Where(identity =>
            identity.UserId == user.Id && identity.IsSelfConnected
        );
        if (await added.ExecuteDeleteAsync() > 0)
            await db
                .TrustedValues.Where(value =>
                    value.UserId == user.Id && value.Key != user.NormalizedUserName
                )
                .ExecuteDeleteAsync();
        user.SetMailAddress(null);
    }

    /// <param name="address">Confirmed by its owner or by their provider. Null for none.</param>
    public static void SetMailAddress(this User user, string? address) =>
        (user.Email, user.NormalizedEmail, user.EmailConfirmed) = (
            address,
            address?.ToUpperInvariant(),
            address is not null
        );
}
