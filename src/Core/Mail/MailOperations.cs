using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Identities;
using Judge.Core.Remote;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Mail;

/// <summary>
/// Queues the mail that people ask for, and keeps their address and wishes. It never waits for a server.
/// </summary>
internal sealed class MailOperations(JudgeDb db)
{
    private const int MaxPerHour = 3;

    /// <summary>Invites those with an address who have not entered their account yet.</summary>
    /// <returns>How many mails were queued.</returns>
    public Task<int> InviteAsync(Course course, User tutor) =>
        db.InTransactionAsync(async () =>
        {
            var members = await Invitable(course, tutor)
                .Include(member => member.User)
                .ToListAsync();
            members.RemoveAll(member => !MailAddresses.IsValid(member.Email));
            foreach (var member in members)
                Add(MailKind.Invitation, member.User, member.Email!, course);
            if (members.Count > 0)
                db.Audit(
                    course,
                    tutor,
                    $"Sent invitations to {members.Count:N0} {(members.Count == 1 ? "person" : "people")}."
                );
            return members.Count;
        });

    /// <summary>Does nothing for an unknown name, and the caller must not tell the two cases apart.</summary>
    public Task RequestPasswordAsync(string nameOrAddress) =>
        db.ChangeAsync(async () =>
        {
            var key = UserText
                .Require(nameOrAddress, "The username or address", 254)
                .ToUpperInvariant();
            var listed = AccountMatch
                .WithRosterValue(db, new(TrustedKind.Email, key))
                .Select(member => member.UserId);
            var accounts = db.Users.Where(user =>
                user.NormalizedUserName == key
                || user.NormalizedEmail == key
                || listed.Contains(user.Id)
            );
            foreach (var user in await accounts.OrderBy(user => user.Id).Take(5).ToListAsync())
            {
                // Somebody who only signs in through a provider gets no password that would outlive that.
                var usesPassword = user.PasswordHash is not null || await db.IsUnclaimedAsync(user);
                if (
                    usesPassword
                    && (user.Email ?? await FindAgreedAddressAsync(user)) is { } address
                    && await IsWithinLimitAsync(MailKind.ForgottenPassword, user)
                )
                    Add(MailKind.ForgottenPassword, user, address);
            }
        });

    /// <summary>The address counts once its owner has opened the link in the mail.</summary>
    public Task RequestAddressAsync(User user, string address) =>
        db.ChangeAsync(async () =>
        {
            if (!await IsWithinLimitAsync(MailKind.Confirmation, user))
                throw new RefusedException(
                    $"You have asked for {MaxPerHour} such mails within an hour. Try again later."
                );
            Add(MailKind.Confirmation, user, MailAddresses.Require(address));
        });

    public Task ConfirmAddressAsync(User user, MailedAddress? ticket) =>
        db.ChangeAsync(() =>
        {
            user.SetMailAddress(
                ticket?.IsFor(user) == true
                    ? ticket.Address
                    : throw new RefusedException(
                        "This link has expired or is for another account. Enter the address again."
                    )
            );
            return Task.CompletedTask;
        });

    public Task SetPreferenceAsync(User user, bool wantsNotices, bool wantsReminders) =>
        db.ChangeAsync(async () =>
        {
            var preference = await db.MailPreferences.FindAsync(user.Id)
                ?? db.MailPreferences.Add(new MailPreference { UserId = user.Id }).Entity;
            (preference.WantsNotices, preference.WantsReminders) = (wantsNotices, wantsReminders);
        });

    /// <summary>Ends the back-off of all waiting mail.</summary>
    public async Task RetryNowAsync()
    {
        await db
            .Mails.Where(mail => mail.State == MailState.Waiting)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(mail => mail.RetryAt, (DateTimeOffset?)null)
            );
        db.Announce(Outbox.Topic);
    }

    // An invitation holds a password link, so the rule for those applies. A second click invites nobody twice.
    private IQueryable<Member> Invitable(Course course, User tutor)
    {
        var recently = db.Time.GetUtcNow().AddDays(-1);
        return db.ResettableBy(tutor, course)
            .Unclaimed(db)
            .Where(member =>
                !db.Mails.Any(mail =>
                    mail.Kind == MailKind.Invitation
                    && mail.UserId == member.UserId
                    && mail.CourseId == course.Id
                    && mail.Address == member.Email
                    && (mail.State == MailState.Waiting || mail.CreatedAt > recently)
                )
            );
    }

    // A tutor can write any address into a roster. It must not open an account that reaches beyond their courses.
    private async Task<string?> FindAgreedAddressAsync(User user)
    {
        var places = await db.Members.Where(member => member.UserId == user.Id).ToListAsync();
        return
            !user.IsAdmin
            && places is [{ Email: { } address }, ..]
            && MailAddresses.IsValid(address)
            && places.All(place =>
                place.Role == Role.Student
                && address.Equals(place.Email, StringComparison.OrdinalIgnoreCase)
            )
            ? address
            : null;
    }

    private async Task<bool> IsWithinLimitAsync(MailKind kind, User user)
    {
        var since = db.Time.GetUtcNow().AddHours(-1);
        return await db.Mails.CountAsync(mail =>
                mail.UserId == user.Id && mail.Kind == kind && mail.CreatedAt > since
            ) < MaxPerHour;
    }

    private void Add(MailKind kind, User user, string address, Course? course = null)
    {
        db.Mails.Add(
            new OutgoingMail
            {
                Kind = kind,
                UserId = user.Id,
                CourseId = course?.Id,
                Address = address,
                Stamp = user.SecurityStamp,
                CreatedAt = db.Time.GetUtcNow(),
            }
        );
        db.Announce(Outbox.Topic);
    }
}
