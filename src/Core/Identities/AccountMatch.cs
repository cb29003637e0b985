using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Identities;

/// <summary>Which account an identity opens. With neither account, a new one can be made without asking.</summary>
/// <param name="Owned">The account that is known to be theirs.</param>
/// <param name="Similar">An account that may be theirs, which they have to prove.</param>
/// <param name="IsNameTaken">
/// Whether somebody chose the similar account's name for themselves, although the trusted attribute shows
/// that it is this person's.
/// </param>
/// <param name="HasUnprovedPassword">
/// Whether the similar account is theirs, but its password came from a link that others may have used.
/// </param>
internal sealed record AccountMatch(
    User? Owned,
    User? Similar = null,
    bool IsNameTaken = false,
    bool HasUnprovedPassword = false
)
{
    public static async Task<AccountMatch> FindAsync(JudgeDb db, ExternalPerson person)
    {
        var known = await db
            .Identities.Where(identity =>
                identity.Issuer == person.Issuer && identity.Subject == person.Subject
            )
            .Select(identity => identity.User)
            .SingleOrDefaultAsync();
        if (known is not null)
            return new(known);
        return (person.Trusted is { } trusted ? await FindTrustedAsync(db, person, trusted) : null)
            ?? new(null, await FindSimilarAsync(db, person));
    }

    private static async Task<AccountMatch?> FindTrustedAsync(
        JudgeDb db,
        ExternalPerson person,
        TrustedAttribute trusted
    )
    {
        var key = trusted.Key;
        var holder = await db
            .TrustedValues.Where(value => value.Kind == trusted.Kind && value.Key == key)
            .Select(value => value.User)
            .SingleOrDefaultAsync();
        if (holder is not null)
        {
            // A second subject with the same attribute is a new person who was given an old name.
            var isReused = await db.Identities.AnyAsync(identity =>
                identity.UserId == holder.Id && identity.Issuer == person.Issuer
            );
            if (isReused || holder.IsAdmin)
                return new(null, holder);
            var isProved =
                holder.PasswordHash is null
                || holder.NormalizedUserName != key
                || await db.Identities.AnyAsync(identity =>
                    identity.UserId == holder.Id && !identity.IsSelfConnected
                );
            return isProved ? new(holder) : new(null, holder, HasUnprovedPassword: true);
        }

        var listed = await WithRosterValue(db, trusted)
            .Select(member => member.User)
            .Distinct()
            .ToListAsync();
        if (listed.Count > 1)
            return new(null, listed[0]);
        if (
            (
                listed.FirstOrDefault()
                ?? await db.Users.SingleOrDefaultAsync(user => user.NormalizedUserName == key)
            )
            is not { } account
        )
            return null;

        var places = await db.Members.Where(member => member.UserId == account.Id).ToListAsync();
        // Any tutor can write any address beside any username, so every roster has to agree.
        var isNamed =
            account.NormalizedUserName == key
                && (trusted.Kind != TrustedKind.StudentNumber || listed is not [])
            || (listed is not [] && places.Where(place => place.IsOnRoster).All(trusted.Describes));
        if (!isNamed || account.IsAdmin)
            return new(null, account);
        if (await db.IsUnclaimedAsync(account))
            return new(account);
        var isVouchedFor = await db.TrustedValues.AnyAsync(value =>
            value.UserId == account.Id && value.Key == account.NormalizedUserName
        );
        return new(
            null,
            account,
            IsNameTaken: !isVouchedFor && places.All(place => place.Role == Role.Student)
        );
    }

    // What is not trusted opens nothing. It is only a reason to ask before making a second account.
    private static async Task<User?> FindSimilarAsync(JudgeDb db, ExternalPerson person)
    {
        var (name, email) = (
            person.Username?.ToUpperInvariant() ?? "",
            person.Email?.ToUpperInvariant() ?? ""
        );
        return await db
            .Users.Where(user =>
                user.NormalizedUserName == name
                || user.NormalizedUserName == email
                || user.NormalizedEmail == email
            )
            .OrderBy(user => user.Id)
            .FirstOrDefaultAsync()
            ?? (
                email == ""
                    ? null
                    : await WithRosterValue(db, new(TrustedKind.Email, email))
                        .Select(member => member.User)
                        .OrderBy(user => user.Id)
                        .FirstOrDefaultAsync()
            );
    }

#pragma warning disable CA1304, CA1311, CA1862 // The database translates only the plain ToUpper.
    internal static IQueryable<Member> WithRosterValue(JudgeDb db, TrustedAttribute attribute)
    {
        var key = attribute.Key;
        return attribute.Kind switch
        {
            TrustedKind.Email => db.Members.Where(member => member.Email!.ToUpper() == key),
            TrustedKind.StudentNumber => db.Members.Where(member =>
                member.StudentNumber!.ToUpper() == key
            ),
            _ => db.Members.Where(member => false),
        };
    }
#pragma warning restore CA1304, CA1311, CA1862
}
