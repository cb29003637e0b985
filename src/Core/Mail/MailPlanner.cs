using Judge.Core.Courses;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Mail;

/// <summary>Queues the mail that follows from stored state, so that a restart loses none and repeats none.</summary>
internal sealed class MailPlanner(JudgeDb db)
{
    /// <summary>Older notices are not mailed, as when mail has just been set up.</summary>
    public static readonly TimeSpan MaxNoticeAge = TimeSpan.FromDays(3);

    private static readonly TimeSpan ReminderLead = TimeSpan.FromHours(24);

    /// <summary>Somebody who is on the site reads a notice there first, and several notices make one mail.</summary>
    private static readonly TimeSpan NoticeDelay = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan KeepTime = TimeSpan.FromDays(30);

    public async Task PlanAsync()
    {
        var now = db.Time.GetUtcNow();
        await PlanNoticesAsync(now);
        await PlanRemindersAsync(now);
        await db.SaveChangesAsync();
        var old = db.Mails.Where(mail =>
            mail.State != MailState.Waiting && mail.CreatedAt < now - KeepTime
        );
        if (await old.AnyAsync())
            await old.ExecuteDeleteAsync();
    }

    private async Task PlanNoticesAsync(DateTimeOffset now)
    {
        var (oldest, newest) = (now - MaxNoticeAge, now - NoticeDelay);
        var unmailed = await (
            from notice in db.Notifications
            join member in db.Members
                on new { notice.CourseId, notice.UserId } equals new
                {
                    member.CourseId,
                    member.UserId,
                }
            where !notice.IsRead && notice.At > oldest && notice.At <= newest
            where
                !db.MailPreferences.Any(wish => wish.UserId == notice.UserId && !wish.WantsNotices)
            where
                !db.Mails.Any(mail =>
                    mail.UserId == notice.UserId
                    && mail.CourseId == notice.CourseId
                    && mail.Kind == MailKind.Notice
                    && mail.SubjectId >= notice.Id
                )
            let address = member.User.Email ?? member.Email
            where address != null
            select new
            {
                notice.Id,
                notice.UserId,
                notice.CourseId,
                Address = address,
            }
        ).ToListAsync();
        foreach (
            var last in unmailed
                .OrderByDescending(notice => notice.Id)
                .DistinctBy(notice => (notice.UserId, notice.CourseId))
                .Where(notice => MailAddresses.IsValid(notice.Address))
        )
            db.Mails.Add(
                new OutgoingMail
                {
                    Kind = MailKind.Notice,
                    UserId = last.UserId,
                    CourseId = last.CourseId,
                    Address = last.Address,
                    SubjectId = last.Id,
                    CreatedAt = now,
                }
            );
    }

    private async Task PlanRemindersAsync(DateTimeOffset now)
    {
        var soon = now + ReminderLead;
        var sheets = await db
            .Sheets.Include(sheet => sheet.Extensions)
            .Where(sheet =>
                db.Courses.Any(course => course.Id == sheet.CourseId && !course.IsArchived)
            )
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
