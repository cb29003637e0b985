using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Jobs;
using Judge.Core.Notifications;
using Judge.Core.Results;
using Judge.Core.Storage;
using Judge.Core.Teams;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Submissions;

/// <summary>A submission's result in a rejudge, beside the one from before.</summary>
public sealed record Rejudged(Submission Submission, Judging Before, Judging After)
{
    public bool IsChange =>
        After.Verdict is not null
        && (Before.Verdict, Before.Score, Before.Share)
            != (After.Verdict, After.Score, After.Share);

    /// <summary>A judge error must never cost a student a result, so it is not applied.</summary>
    public bool IsHeldBack => After.Verdict == Verdict.JE && Before.Verdict != Verdict.JE;
}

public sealed class Rejudger(JudgeDb db, JobQueue queue)
{
    /// <summary>Judges the submissions again, each on its problem's published version.</summary>
    public Task<Rejudge> StartAsync(
        Course course,
        User tutor,
        string subject,
        IQueryable<Submission> submissions
    ) =>
        db.InTransactionAsync(async () =>
        {
            var chosen = await submissions
                .Where(submission => submission.CourseId == course.Id)
                // The code of an erased teammate is gone, and its result stands.
                .Where(submission =>
                    submission.Code.Text != "" || submission.Code.OtherFiles != null
                )
                .Include(submission => submission.Exercise)
                .OrderBy(submission => submission.Id)
                .ToListAsync();
            if (chosen.Count == 0)
                throw new RefusedException($"There is no submission to rejudge for {subject}.");
            await RefuseOverlapAsync(submissions);
            var rejudge = new Rejudge
            {
                CourseId = course.Id,
                AuthorId = tutor.Id,
                Subject = subject,
                StartedAt = db.Time.GetUtcNow(),
            };
            db.Rejudges.Add(rejudge);
            await db.SaveChangesAsync();
            await queue.AddAsync([
                .. chosen.Select(submission =>
                    Job.ToGrade(
                        new Judging
                        {
                            Submission = submission,
                            VersionId = submission.Exercise.VersionId!.Value,
                            RejudgeId = rejudge.Id,
                        },
                        Priority.Rejudge
                    )
                ),
            ]);
            db.Audit(course, tutor, $"Started rejudge {rejudge.Id} of {subject}.");
            return rejudge;
        });

    /// <summary>Every submission of an open rejudge, with its current result and its new one.</summary>
    public async Task<IReadOnlyList<Rejudged>> PreviewAsync(Rejudge rejudge) =>
        await (
            from after in db.Judgings.AsNoTracking().Include(judging => judging.Submission.User)
            where after.RejudgeId == rejudge.Id
            join before in db.Judgings.Where(judging => judging.IsCurrent)
                on after.SubmissionId equals before.SubmissionId
            orderby after.SubmissionId
            select new Rejudged(after.Submission, before, after)
        ).ToListAsync();

    public Task ApplyAsync(Course course, User tutor, Rejudge rejudge) =>
        db.InTransactionAsync(async () =>
        {
            await CloseAsync(rejudge, RejudgeState.Applied);
            var preview = await PreviewAsync(rejudge);
            if (preview.Any(entry => entry.After.Verdict is null))
                throw new RefusedException("The rejudge is still running. Wait for it to finish.");

            var applied = preview.Where(entry => !entry.IsHeldBack).ToList();
            var submissions = applied.Select(entry => entry.Submission.Id).ToList();
            var judgings = db.Judgings.Where(judging =>
                EF.Parameter(submissions).Contains(judging.SubmissionId)
            );
            await judgings.ExecuteUpdateAsync(set => set.SetProperty(old => old.IsCurrent, false));
            await judgings
                .Where(judging => judging.RejudgeId == rejudge.Id)
                .ExecuteUpdateAsync(set => set.SetProperty(judging => judging.IsCurrent, true));
            var revision = await db.NextRevisionAsync(course.Id);
            await db
                .Submissions.Where(submission => EF.Parameter(submissions).Contains(submission.Id))
                .ExecuteUpdateAsync(set => set.SetProperty(changed => changed.Revision, revision));

            await ExplainAsync(applied.Where(entry => entry.IsChange));
            await NotifyAsync(new Actor(course, tutor), applied.Where(entry => entry.IsChange));
            var changes = applied.Where(entry => entry.IsChange).Select(Describe).ToList();
            return db.Audit(
                course,
                tutor,
                string.Join(
                    '\n',
                    changes.Prepend(
                        $"Applied rejudge {rejudge.Id} of {rejudge.Subject.Isolated()}: "
                            + $"{changes.Count} of {preview.Count} results changed."
                    )
                )
            );
        });

    public Task DiscardAsync(Course course, User tutor, Rejudge rejudge) =>
        db.InTransactionAsync(async () =>
        {
            await CloseAsync(rejudge, RejudgeState.Discarded);
            await db
                .Judgings.Where(judging => judging.RejudgeId == rejudge.Id)
                .ExecuteDeleteAsync();
            return db.Audit(course, tutor, $"Discarded rejudge {rejudge.Id} of {rejudge.Subject}.");
        });

    /// <summary>Once for each student and problem, about the newest of their submissions that changed.</summary>
    private async Task NotifyAsync(Actor actor, IEnumerable<Rejudged> changed)
    {
        var teams = await CourseTeams.LoadAsync(db, actor.Course.Id);
        foreach (
            var same in changed.GroupBy(entry =>
                (entry.Submission.ExerciseId, entry.Submission.UserId)
            )
        )
        {
            var (exercise, last) = (
                (await db.Exercises.FindAsync(same.Key.ExerciseId))!,
                same.Last()
            );
            db.Notify(
                actor,
                teams.Of(exercise.SheetId, same.Key.UserId),
                $"Submission {last.Submission.Id} to {exercise.Title.Isolated()} was judged again: "
                    + $"{Describe(last.Before)} → {Describe(last.After)}."
                    + (same.Count() > 1 ? $" {same.Count() - 1} more changed too." : ""),
                $"submissions/{last.Submission.Id}"
            );
        }
    }

    private async Task ExplainAsync(IEnumerable<Rejudged> changed)
    {
        foreach (
            var same in changed
                .Where(entry => entry.After.CanBeExplained)
                .GroupBy(entry => entry.Submission.ExerciseId)
        )
        {
            if (await db.ExplainsAsync(same.Key))
                await queue.AddAsync([.. same.Select(entry => Job.ToExplain(entry.After))]);
        }
    }

    // With two open at once, the preview of one would change when the other is applied.
    private async Task RefuseOverlapAsync(IQueryable<Submission> submissions)
    {
        var other = await db
            .Rejudges.Where(open =>
                open.State == RejudgeState.Open
                && db.Judgings.Any(judging =>
                    judging.RejudgeId == open.Id
                    && submissions.Any(submission => submission.Id == judging.SubmissionId)
                )
            )
            .OrderBy(open => open.Id)
            .FirstOrDefaultAsync();
        if (other is not null)
            throw new RefusedException(
                $"Rejudge {other.Id} of {other.Subject.Isolated()} covers some of these submissions. "
                    + "Apply or discard it first."
            );
    }

    private async Task CloseAsync(Rejudge rejudge, RejudgeState state)
    {
        var closed = await db
            .Rejudges.Where(open => open.Id == rejudge.Id && open.State == RejudgeState.Open)
            .ExecuteUpdateAsync(set => set.SetProperty(open => open.State, state));
        if (closed == 0)
            throw new RefusedException("This rejudge has already been applied or discarded.");
    }

    private static string Describe(Rejudged entry) =>
        $"Submission {entry.Submission.Id} by {entry.Submission.User.UserName}: "
        + $"{Describe(entry.Before)} → {Describe(entry.After)}";

    private static string Describe(Judging judging) =>
        judging.Verdict is { } verdict
            ? $"{verdict} ({Scoring.Score.Round(judging.Score)})"
            : "waiting";
}
