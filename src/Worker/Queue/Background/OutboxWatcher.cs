using Hangfire;
using Judge.Core.Configuration;
using Judge.Core.Courses;
using Judge.Core.Mail;
using Judge.Core.Remote;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Judge.Worker.Queue.Background;

/// <summary>
/// Looks for mail and grades that are due, and enqueues a Hangfire job for them. The back-off is kept in
/// Judge's own tables, because Hangfire's would not survive a restart on SQLite.
/// </summary>
internal sealed class OutboxWatcher(
    IServiceScopeFactory scopes,
    IBackgroundJobClient hangfire,
    OutboxProgress progress,
    ChangeFeed changes,
    TimeProvider time,
    ILogger<OutboxWatcher> log
) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan UnusedInterval = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan PlanningInterval = TimeSpan.FromSeconds(30);

    private DateTimeOffset _nextPlanning;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // It waits first, so that it does not slow the start.
        var (seen, pause) = (changes.StampOf(Outbox.Topic), Interval);
        while (true)
        {
            await changes.WaitAsync(Outbox.Topic, seen, pause, stoppingToken);
            if (stoppingToken.IsCancellationRequested)
                return;
            var before = seen;
            (seen, pause) = (changes.StampOf(Outbox.Topic), Interval);
            try
            {
                await using var scope = scopes.CreateAsyncScope();
                var hasMail = await WatchMailAsync(scope.ServiceProvider, isWoken: seen != before);
                if (
                    !await WatchCoursesAsync(scope.ServiceProvider.GetRequiredService<JudgeDb>())
                    && !hasMail
                )
                    pause = UnusedInterval;
            }
            catch (Exception exception) when (!stoppingToken.IsCancellationRequested)
            {
                log.OutboxFailed(exception);
            }
            // A class that opens Judge at the same moment wakes it hundreds of times.
            await Task.Delay(200, stoppingToken)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task<bool> WatchMailAsync(IServiceProvider services, bool isWoken)
    {
        if (!(await services.GetRequiredService<SettingOperations>().LoadAsync()).HasMail)
            return false;
        if (isWoken || time.GetUtcNow() >= _nextPlanning)
        {
            _nextPlanning = time.GetUtcNow() + PlanningInterval;
            await services.GetRequiredService<MailPlanner>().PlanAsync();
        }
        if (
            await services.GetRequiredService<MailSender>().HasWorkAsync()
            && progress.TryQueue(OutboxProgress.Mail)
        )
            hangfire.Enqueue<OutboxJobs>(jobs => jobs.SendMailAsync(CancellationToken.None));
        return true;
    }

    private async Task<bool> WatchCoursesAsync(JudgeDb db)
    {
        // Whatever changes points raises the course's revision or writes an audit entry.
        var contexts = await db
            .LtiContexts.Select(context => new
            {
                context.Id,
                context.Title,
                context.NextReadAt,
                State = new
                {
                    context.Course.Revision,
                    Entry = db
                        .AuditLog.Where(entry => entry.CourseId == context.CourseId)
                        .Max(entry => (int?)entry.Id),
                    Columns = db
                        .LtiLineItems.Where(item => item.ContextId == context.Id)
                        .Sum(item => (long)item.Id + (item.SheetId ?? 0) - (item.ExerciseId ?? 0)),
                    Students = db.LtiMembers.Count(member =>
                        member.ContextId == context.Id && member.Role == Role.Student
                    ),
                },
            })
            .ToListAsync();
        foreach (var context in contexts)
        {
            var (id, title, state) = (context.Id, context.Title, $"{context.State}");
            var isReadDue = context.NextReadAt is null || context.NextReadAt <= time.GetUtcNow();
            if ((isReadDue || !progress.IsSettled(id, state)) && progress.TryQueue(id))
                hangfire.Enqueue<OutboxJobs>(jobs =>
                    jobs.SyncCourseAsync(id, title, state, CancellationToken.None)
                );
        }
        return contexts.Count > 0;
    }
}
