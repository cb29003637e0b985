using Judge.Core.Configuration;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Mail;

/// <summary>Sends the mail that is due. A crash between sending and saving repeats one mail, and loses none.</summary>
internal sealed class MailSender(JudgeDb db, SettingOperations configuration, MailWriter writer)
{
    private const int BatchSize = 50;

    private IQueryable<OutgoingMail> DueMail
    {
        get
        {
            var now = db.Time.GetUtcNow();
            return db.Mails.Where(mail =>
                mail.State == MailState.Waiting && (mail.RetryAt == null || mail.RetryAt <= now)
            );
        }
    }

    public Task<bool> HasWorkAsync() => DueMail.AnyAsync();

    /// <summary>Sends one batch over one connection.</summary>
    public async Task SendAsync(CancellationToken cancellation)
    {
        var settings = await configuration.LoadAsync();
        if (!settings.HasMail)
            return;
        // Somebody is waiting for a link, so those go before notices and reminders.
        var batch = await DueMail
            .Include(mail => mail.User)
            .Include(mail => mail.Course)
            .OrderBy(mail => mail.Failures)
            .ThenBy(mail => mail.CourseId != null)
            .ThenBy(mail => mail.Id)
            .Take(BatchSize)
            .ToListAsync(cancellation);
        await using var server = new SmtpServer(settings);
        foreach (var (index, mail) in batch.Index())
        {
            try
            {
                var text = await writer.WriteAsync(mail, settings);
                if (text is not null)
                    await server.SendAsync(mail.Address, text, cancellation);
                mail.Finish(text is null ? MailState.Dropped : MailState.Sent);
            }
            catch (MailException failure) when (failure.Scope == MailFailure.Permanent)
            {
                mail.Finish(MailState.Refused, failure.Message);
            }
            catch (MailException failure) when (failure.Scope == MailFailure.Temporary)
            {
                mail.Postpone(failure.Message, db.Time.GetUtcNow());
            }
            catch (MailException failure)
            {
                foreach (var waiting in batch.Skip(index))
                    waiting.Postpone(failure.Message, db.Time.GetUtcNow());
                await db.SaveChangesAsync(CancellationToken.None);
                return;
            }
            await db.SaveChangesAsync(CancellationToken.None);
        }
    }
}
