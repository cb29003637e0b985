using Judge.Core.Courses;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Mail;

/// <summary>Queues the mail that follows from stored state, so that a restart loses none and repeats none.</summary>
internal sealed class MailPlanner(JudgeDb db)
{
    private static readonly TimeSpan ReminderLead = TimeSpan.FromHours(24);
    private static readonly TimeSpan KeepTime = TimeSpan.FromDays(30);

    public async Task PlanAsync()
    {
        var now = db.Time.GetUtcNow();
        await PlanRemindersAsync(now);
        await db.SaveChangesAsync();
        var old = db.Mails.Where(mail =>
            mail.State != MailState.Waiting && mail.CreatedAt < now - KeepTime
        );
        if (await old.AnyAsync())
            await old.ExecuteDeleteAsync();
    }

    private async Task PlanRemindersAsync(DateTimeOffset now)
    {
        var soon = now + ReminderLead;
        var sheets = await db
            .Sheets.Include(sheet => sheet.Extensions)
            .Where(sheet =>
                (sheet.Deadline > now && sheet.Deadline <= soon)
                || sheet.Extensions.Any(later => later.Deadline > now && later.Deadline <= soon)
            )
            .ToListAsync();
        foreach (var sheet in sheets.Where(sheet => sheet.IsOpenAt(now)))
        {
            var queued = (
                await db
                    .Mails.Where(mail =>
                        mail.Kind == MailKind.Reminder && mail.SubjectId == sheet.Id
                    )
                    .Select(mail => new { mail.UserId, mail.Deadline })
                    .ToListAsync()
            ).ToHashSet();
            var students = await db
                .Members.Where(member =>
                    member.CourseId == sheet.CourseId
                    && member.Role == Role.Student
                    && !member.User.IsAdmin
                )
                .Where(member =>
                    !db.MailPreferences.Any(wish =>
                        wish.UserId == member.UserId && !wish.WantsReminders
                    )
                )
                .Select(member => new
                {
                    member.UserId,
                    Address = member.User.Email ?? member.Email,
                })
                .ToListAsync();
            foreach (var student in students)
            {
                var deadline = sheet.DueFor(student.UserId).Deadline;
                if (
                    deadline > now
                    && deadline <= soon
                    && !queued.Contains(new { student.UserId, Deadline = deadline })
                    && MailAddresses.IsValid(student.Address)
                )
                    db.Mails.Add(
                        new OutgoingMail
                        {
                            Kind = MailKind.Reminder,
                            UserId = student.UserId,
                            CourseId = sheet.CourseId,
                            Address = student.Address,
                            SubjectId = sheet.Id,
                            Deadline = deadline,
                            CreatedAt = now,
                        }
                    );
            }
        }
    }
}
