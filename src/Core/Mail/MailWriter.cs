using Judge.Core.Accounts;
using Judge.Core.Configuration;
using Judge.Core.Courses;
using Judge.Core.Identities;
using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Mail;

internal sealed record MailText(string Subject, string Body);

/// <summary>Writes a queued mail from the state at the moment of sending.</summary>
internal sealed class MailWriter(
    JudgeDb db,
    UserManager<User> users,
    SecretBox secrets,
    AttemptCache attempts
)
{
    private static readonly string LinkRule =
        $"The link works once, within {MailedAddress.Lifetime.Days} days.";

    /// <summary>Needs the mail's user and course loaded.</summary>
    /// <returns>Null if there is nothing left to say.</returns>
    public async Task<MailText?> WriteAsync(OutgoingMail mail, SettingValues settings)
    {
        var (site, user) = (settings.Address!, mail.User);
        if (mail.Stamp is not null && mail.Stamp != user.SecurityStamp)
            return null;
        var text = mail.Kind switch
        {
            MailKind.Invitation => await WriteInvitationAsync(mail, settings),
            MailKind.ForgottenPassword when settings.AllowsPasswords => new MailText(
                "Your password for Judge",
                $"Somebody has asked for a new password for your account {user.UserName}. Choose one here:\n\n"
                    + $"{await PasswordLinkAsync(mail, site)}\n\n{LinkRule} If you did not ask, ignore this mail."
            ),
            MailKind.Confirmation => new MailText(
                "Confirm your address for Judge",
                $"Open this link to get mail for the account {user.UserName} at this address:\n\n"
                    + $"{site}/account/mail?ticket={TicketFor(mail)}\n\nIf you did not ask, ignore this mail."
            ),
            MailKind.Notice => await WriteNoticesAsync(mail, site),
            MailKind.Reminder => await WriteReminderAsync(mail, site),
            _ => null,
        };
        // Anybody can have a confirmation sent to any address, so it holds no text of their choice.
        var greeting =
            mail.Kind == MailKind.Confirmation ? "Hello" : $"Hello {user.DisplayName.Isolated()}";
        return text is null ? null : text with { Body = $"{greeting},\n\n{text.Body}\n" };
    }

    private async Task<MailText?> WriteInvitationAsync(OutgoingMail mail, SettingValues settings)
    {
        var (site, course) = (settings.Address!, mail.Course!);
        if (
            !await db.IsUnclaimedAsync(mail.User)
            || await db.Members.FindAsync(course.Id, mail.UserId) is null
        )
            return null;
        var way = settings.AllowsPasswords
            ? $"Your username is {mail.User.UserName}. "
                + $"Choose your password here:\n\n{await PasswordLinkAsync(mail, site)}\n\n{LinkRule}"
            : $"Sign in here:\n\n{site}/courses/{course.Slug}";
        return new MailText(
            $"Your invitation to {course.Title}",
            $"You are in the course {course.Title.Isolated()} on Judge. {way}"
        );
    }

    private async Task<MailText?> WriteNoticesAsync(OutgoingMail mail, string site)
    {
        var lastMailed = await db
            .Mails.Where(earlier =>
                earlier.UserId == mail.UserId
                && earlier.CourseId == mail.CourseId
                && earlier.Kind == MailKind.Notice
                && earlier.Id < mail.Id
            )
            .MaxAsync(earlier => earlier.SubjectId)
            ?? 0;
        var oldest = mail.CreatedAt - MailPlanner.MaxNoticeAge;
        var notices = await db
            .Notifications.Where(notice =>
                notice.UserId == mail.UserId && notice.CourseId == mail.CourseId && !notice.IsRead
            )
            .Where(notice =>
                notice.Id > lastMailed && notice.Id <= mail.SubjectId && notice.At > oldest
            )
            .OrderBy(notice => notice.Id)
            .ToListAsync();
        if (
            notices is []
            || await db.MailPreferences.FindAsync(mail.UserId) is { WantsNotices: false }
        )
            return null;
        return new MailText(
            $"{mail.Course!.Title}: {(notices is [_] ? "a notice" : $"{notices.Count} notices")}",
            string.Join("\n\n", notices.Select(notice => $"{notice.Text}\n{site}{notice.Path}"))
                + Footer(site)
        );
    }

    private async Task<MailText?> WriteReminderAsync(OutgoingMail mail, string site)
    {
        var (course, now) = (mail.Course!, db.Time.GetUtcNow());
        var outline = (await Outline.LoadAsync(db, course.Id)).OpenAt(now);
        if (
            outline.Sheets.FirstOrDefault(sheet => sheet.Id == mail.SubjectId) is not { } sheet
            || sheet.DueFor(mail.UserId).Deadline is not { } deadline
            || deadline != mail.Deadline
            || deadline < now
            || await db.MailPreferences.FindAsync(mail.UserId) is { WantsReminders: false }
            || await db.Members.FindAsync(course.Id, mail.UserId) is null
        )
            return null;
        var grades = await Gradebook.LoadAsync(db, attempts, course.Id, mail.UserId);
        var open = outline
            .On(sheet)
            .Where(exercise =>
                grades.CellOf(mail.UserId, exercise, Audience.Owner) is var cell
                && (exercise.IsWritten ? cell.Tries == 0 : !cell.IsSolved)
            )
            .Select(exercise => $"- {exercise.Title.Isolated()}")
            .ToList();
        return open is []
            ? null
            : new MailText(
                $"{course.Title}: {sheet.Title} is due soon",
                $"{sheet.Title.Isolated()} is due on {course.Clock.Describe(deadline)}. Still open:\n\n"
                    + $"{string.Join('\n', open)}\n\n{site}/courses/{course.Slug}{Footer(site)}"
            );
    }

    private static string Footer(string site) =>
        $"\n\nTo switch these mails off: {site}/account/mail";

    private async Task<string> PasswordLinkAsync(OutgoingMail mail, string site)
    {
        var token = Uri.EscapeDataString(await users.GeneratePasswordResetTokenAsync(mail.User));
        return $"{site}/password?user={mail.UserId}&token={token}&mail={TicketFor(mail)}";
    }

    private string TicketFor(OutgoingMail mail) =>
        secrets.MakeTicket(
            new MailedAddress(mail.UserId, mail.User.SecurityStamp, mail.Address),
            MailedAddress.Lifetime
        );
}
