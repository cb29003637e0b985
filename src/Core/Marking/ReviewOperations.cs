using Judge.Core.Courses;
using Judge.Core.Notifications;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Judge.Core.Teams;
using Judge.Core.Written;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Marking;

/// <summary>Code review: a problem's rubric, its marks, and comments on lines.</summary>
internal sealed class ReviewOperations(JudgeDb db)
{
    private const int MaxLineCommentLength = 2000;
    private const int MaxSavedComments = 200;

    /// <param name="rubric">
    /// Empty to let the tests decide alone. Marks that were given count again with the next rubric.
    /// </param>
    public Task SetRubricAsync(Actor actor, Exercise exercise, IReadOnlyList<Criterion> rubric) =>
        db.ChangeAsync(async () =>
        {
            await db.RequireUnchangedAsync(exercise);
            if (exercise.IsWritten)
                throw new RefusedException("A written exercise has its rubric on its own form.");
            if (rubric.Sum(criterion => Math.Max(0, criterion.Points)) > exercise.Points)
                throw new RefusedException(
                    $"The rubric gives more than the problem's {PointRules.Format(exercise.Points)} points. "
                        + "Lower it, or raise those on the sheet."
                );
            exercise.CodeRubric = rubric.Count > 0 ? rubric : null;
            await db.AuditAsync(
                actor,
                $"Set the rubric of {exercise.Title.Isolated()}. "
                    + $"Its tests decide {PointRules.Format(exercise.TestPoints)} points."
                    + $"\n{RubricText.Write(rubric)}".TrimEnd()
            );
        });

    /// <param name="points">For each criterion of the rubric, in its order.</param>
    public Task MarkAsync(
        Actor actor,
        Exercise exercise,
        Submission submission,
        IReadOnlyList<decimal> points,
        string comment
    ) =>
        db.ChangeAsync(async () =>
        {
            var team = await RequireTeamAsync(actor, exercise, submission);
            var earlier = await db.FindReviewAsync(exercise.Id, team);
            if (earlier is not null)
                await db.RequireUnchangedAsync(earlier);
            var (before, given) = (
                earlier?.Marks.Describe(),
                MarkRules.Require(exercise.Rubric, points)
            );
            var review = await db.CodeReviews.FindAsync(submission.Id)
                ?? db.CodeReviews.Add(new CodeReview { SubmissionId = submission.Id }).Entity;
            review.Marks =
            [
                .. exercise.Rubric.Zip(given, (criterion, mark) =>
                    new CriterionMark(criterion, mark)
                ),
            ];
            review.Comment = UserText.Optional(comment, "The comment", MarkRules.MaxCommentLength)
                ?? "";
            (review.Points, review.MarkerId, review.MarkedAt) = (
                given.Sum(),
                actor.User?.Id,
                db.Time.GetUtcNow()
            );
            await db.RecordMarkAsync(
                actor,
                exercise,
                team,
                before,
                review.Marks.Describe(),
                $"submissions/{submission.Id}"
            );
        });

    /// <param name="submission">With its code.</param>
    /// <param name="isSaved">Whether to offer the text to the course's tutors from now on.</param>
    public Task CommentAsync(
        Actor actor,
        Exercise exercise,
        Submission submission,
        string? file,
        int line,
        string text,
        bool isSaved
    ) =>
        db.ChangeAsync(async () =>
        {
            actor.Course.RequireActive();
            var team = await RequireTeamAsync(actor, exercise, submission);
            var source = submission.Code.OtherFiles is null
                ? submission.Code.Text
                : submission.Code.ListFiles().Find(known => known.Path == file)?.Text;
            var lines =
                source?.Count('\n') + 1
                ?? throw new RefusedException("Choose one of the submission's files.");
            if (line < 1 || line > lines)
                throw new RefusedException($"The line must be a number from 1 to {lines}.");
            text = UserText.Require(text, "The comment", MaxLineCommentLength);
            db.LineComments.Add(
                new LineComment
                {
                    SubmissionId = submission.Id,
                    File = submission.Code.OtherFiles is null ? null : file,
                    Line = line,
                    Text = text,
                    AuthorId = actor.User!.Id,
                }
            );
            if (isSaved)
                await SaveAsync(actor, text);
            // One notification for a run of comments.
            var notice =
                $"Submission {submission.Id} to {exercise.Title.Isolated()} has a new comment.";
            var told = await db
                .Notifications.Where(known =>
                    team.Contains(known.UserId) && !known.IsRead && known.Text == notice
                )
                .Select(known => known.UserId)
                .ToListAsync();
            if (AreCommentsShown(exercise))
                db.Notify(actor, team.Except(told), notice, $"submissions/{submission.Id}");
        });

    public Task RemoveCommentAsync(Actor actor, int commentId) =>
        db.ChangeAsync(async () =>
        {
            if (await db.LineComments.FindAsync(commentId) is { } comment)
                db.LineComments.Remove(await RequireOwnAsync(actor, comment, comment.AuthorId));
        });

    public Task ForgetCommentAsync(Actor actor, int savedId) =>
        db.ChangeAsync(async () =>
        {
            if (
                await db.SavedComments.SingleOrDefaultAsync(known =>
                    known.Id == savedId && known.CourseId == actor.Course.Id
                ) is
                { } saved
            )
                db.SavedComments.Remove(await RequireOwnAsync(actor, saved, saved.AuthorId));
        });

    /// <summary>Comments on code that is marked are part of the mark, and are released with it.</summary>
    public static bool AreCommentsShown(Exercise exercise) =>
        exercise.CodeRubric is null || exercise.AreMarksReleased;

    private async Task<List<int>> RequireTeamAsync(
        Actor actor,
        Exercise exercise,
        Submission submission
    )
    {
        var team = await db.FindTeamAsync(exercise.SheetId, submission.UserId);
        await Reach.RequireAsync(db, actor, team);
        return team;
    }

    private async Task<T> RequireOwnAsync<T>(Actor actor, T comment, int? authorId)
    {
        actor.Course.RequireActive();
        return
            authorId == actor.User!.Id
            || await Reach.LoadAsync(db, actor.Course, actor.User) is { Role: Role.Tutor }
            ? comment
            : throw new RefusedException("Only its author or a lecturer can remove a comment.");
    }

    private async Task SaveAsync(Actor actor, string text)
    {
        var saved = await db
            .SavedComments.Where(known => known.CourseId == actor.Course.Id)
            .Select(known => known.Text)
            .ToListAsync();
        if (saved.Contains(text))
            return;
        if (saved.Count >= MaxSavedComments)
            throw new RefusedException(
                $"The course has {MaxSavedComments} saved comments. Forget one first, or do not save this one."
            );
        db.SavedComments.Add(
            new SavedComment
            {
                CourseId = actor.Course.Id,
                Text = text,
                AuthorId = actor.User!.Id,
            }
        );
    }
}
