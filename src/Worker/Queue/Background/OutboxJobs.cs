using Hangfire;
using Judge.Core.Lti;
using Judge.Core.Mail;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Worker.Queue.Background;

/// <summary>
/// The Hangfire jobs that <see cref="OutboxWatcher"/> enqueues. It also brings them back after a failure.
/// </summary>
[AutomaticRetry(Attempts = 0)]
internal sealed class OutboxJobs(
    JudgeDb db,
    OutboxProgress progress,
    MailSender mail,
    ContextReader reader,
    GradeSender grades
)
{
    [JobDisplayName("Send mail")]
    public Task SendMailAsync(CancellationToken cancellation) =>
        progress.RunAloneAsync(OutboxProgress.Mail, () => mail.SendAsync(cancellation));

    /// <param name="title">For the job's name.</param>
    /// <param name="state">The course's state before the job, as the watcher describes it.</param>
    [JobDisplayName("Exchange the roster and grades with {1}")]
    public Task SyncCourseAsync(
        int contextId,
        string title,
        string state,
        CancellationToken cancellation
    ) => progress.RunAloneAsync(contextId, async () =>
        {
            if (
                await db.ContextsInFull()
                    .SingleOrDefaultAsync(context => context.Id == contextId, cancellation)
                is not { } context
            )
                return;
            await reader.ReadIfDueAsync(context);
            progress.Settle(contextId, state, await grades.SendAsync(context, cancellation));
        });
}
