using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Mail;
using Judge.Core.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Identities;

/// <summary>Gives identities from other systems their accounts. <see cref="AccountMatch"/> has the rule.</summary>
internal sealed class IdentityOperations(JudgeDb db, UserManager<User> users)
{
    /// <param name="mayCreate">False if the person should be asked before an account is made.</param>
    /// <returns>The person's account, or null if they have to say whether they have one.</returns>
    public Task<User?> TryEnterAsync(ExternalPerson person, bool mayCreate = true) =>
        db.InTransactionAsync(async () =>
            await AccountMatch.FindAsync(db, person) switch
            {
                { Owned: { } owned } => await AttachAsync(person, owned),
                { Similar: null } when mayCreate => await AddAccountAsync(person),
                _ => null,
            }
        );

    /// <summary>The caller has checked that the person can also sign in to the account.</summary>
    public Task<User> ConnectAsync(ExternalPerson person, User user) =>
        db.InTransactionAsync(async () =>
        {
            var match = await AccountMatch.FindAsync(db, person);
            if (match.Owned is { } owned && owned.Id != user.Id)
                throw new RefusedException(
                    "This sign-in has an account already. Sign in with it again."
                );
            await AttachAsync(
                person,
                user,
                isSelfConnected: person.Trusted?.Key != user.NormalizedUserName
            );
            if (match is { IsNameTaken: true, Similar: { } other } && other.Id != user.Id)
                await MovePlacesAsync(await SetAsideAsync(other), other, user);
            return user;
        });

    /// <summary>
    /// For a person who proves no account. If somebody else has signed up under their name,
    /// that account is renamed and keeps its work, and the places that rosters gave it go to the new one.
    /// </summary>
    public Task<User> CreateAsync(ExternalPerson person) =>
        db.InTransactionAsync(async () =>
            await AccountMatch.FindAsync(db, person) switch
            {
                { Owned: { } owned } => await AttachAsync(person, owned),
                { IsNameTaken: true, Similar: { } other } => await TakeNameAsync(person, other),
                { HasUnprovedPassword: true, Similar: { } own } => await TakeOverAsync(person, own),
                _ => await AddAccountAsync(person),
            }
        );

    /// <returns>Null if the link was used, or the account's password or rights have changed since.</returns>
    public async Task<User?> UseLinkAsync(SignInLink link) =>
        await db.Users.FindAsync(link.UserId) is { } user
        && user.SecurityStamp == link.Stamp
        && await db.TryUseNonceAsync(link.Nonce, SignInLink.Lifetime)
            ? user
            : null;

    private async Task<User> AttachAsync(
        ExternalPerson person,
        User user,
        bool isSelfConnected = false
    )
    {
        if (person.Subject.Length > ExternalPerson.MaxSubjectLength)
            throw new RefusedException(
                "The provider's identifier for you is too long. Tell an administrator."
            );
        if (
            !await db.Identities.AnyAsync(known =>
                known.Issuer == person.Issuer && known.Subject == person.Subject
            )
        )
        {
            // A password link that was made for the roster's entry must not open the account any more.
            if (await db.IsUnclaimedAsync(user))
                user.EndLinksAndSignIns();
            db.Identities.Add(
                new ExternalIdentity
                {
                    Issuer = person.Issuer,
                    Subject = person.Subject,
                    UserId = user.Id,
                    IsSelfConnected = isSelfConnected,
                }
            );
            if (user.Email is null && MailAddresses.IsValid(person.Email))
                user.SetMailAddress(person.Email);
        }
        if (person.Trusted is { } trusted)
            await db.TrustAsync(user, trusted);
        return user;
    }

    private async Task<User> AddAccountAsync(ExternalPerson person, string? name = null)
    {
        if (
            name is null
            && person.Trusted?.Value is { } value
            && UserAccounts.IsValidName(value)
            && await users.FindByNameAsync(value) is null
        )
            name = value;
        var user = await users.AddAsync(
            name
                ?? await FindSpareNameAsync(
                    person.Username ?? person.Email?.Split('@')[0] ?? person.DisplayName
                ),
            person.DisplayName,
            password: null
        );
        return await AttachAsync(person, user);
    }

    private async Task<User> TakeOverAsync(ExternalPerson person, User user)
    {
        (await users.RemovePasswordAsync(user)).OrRefuse();
        await db.ApiTokens.Where(token => token.UserId == user.Id).ExecuteDeleteAsync();
        await db.DropSelfAddedAccessAsync(user);
        return await AttachAsync(person, user);
    }

    private async Task<User> TakeNameAsync(ExternalPerson person, User other)
    {
        var name = await SetAsideAsync(other);
        var user = await AddAccountAsync(person, name);
        await MovePlacesAsync(name, other, user);
        return user;
    }

    /// <returns>The name that the account had.</returns>
    private async Task<string> SetAsideAsync(User other)
    {
        var name = other.UserName!;
        (await users.SetUserNameAsync(other, await FindSpareNameAsync(name))).OrRefuse();
        await db.ApiTokens.Where(token => token.UserId == other.Id).ExecuteDeleteAsync();
        return name;
    }

    private async Task MovePlacesAsync(string name, User other, User user)
    {
        foreach (
            var place in await db
                .Members.Include(member => member.Course)
                .Where(member => member.UserId == other.Id)
                .ToListAsync()
        )
        {
            var loss = place.IsOnRoster ? ", and has lost its place" : "";
            if (!place.Course.IsArchived)
                db.Audit(
                    place.Course,
                    user,
                    $"Proved to be the owner of {name}. "
                        + $"The account that had signed up under this name is now {other.UserName}{loss}."
                );
            if (!place.IsOnRoster)
                continue;
            db.Members.Remove(place);
            var moved = await db.JoinAsync(place.Course, user);
            (moved.StudentNumber, moved.Email, moved.IsListed) = (
                place.StudentNumber,
                place.Email,
                true
            );
            (moved.Group, moved.RosterLogin, moved.PlatformId) = (
                place.Group,
                place.RosterLogin,
                place.PlatformId
            );
        }
    }

    // The random ending keeps a name that nobody has vouched for from matching a later roster.
    private async Task<string> FindSpareNameAsync(string wish)
    {
        var stem = Slug.From(wish.ToLowerInvariant());
        while (true)
            if (
                $"{stem}+{UserAccounts.NewPassword()[..5]}" is var name
                && await users.FindByNameAsync(name) is null
            )
                return name;
    }
}
