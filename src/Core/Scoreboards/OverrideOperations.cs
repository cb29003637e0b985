using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Notifications;
using Judge.Core.Storage;

namespace Judge.Core.Scoreboards;

/// <summary>Sets and removes the points that a tutor gives in place of what a student's work earns.</summary>
internal sealed class OverrideOperations(JudgeDb db, AttemptCache attempts)
{
    private const int MaxReasonLength = 500;

    public Task SetAsync(
        Actor actor,
        Exercise exercise,
        User student,
        decimal points,
        string reason
    ) =>
        db.ChangeAsync(async () =>
        {
            points = PointRules.Require(points, "The points");
            reason = UserText.Require(reason, "The reason", MaxReasonLength);
            var grades = await Gradebook.LoadAsync(db, attempts, exercise.CourseId, student.Id);
            var before = grades.CellOf(student.Id, exercise, Audience.Tutors).Points;
            var score = await db.Overrides.FindAsync(exercise.Id, student.Id)
                ?? db.Overrides.Add(
                    new ScoreOverride { ExerciseId = exercise.Id, UserId = student.Id }
                ).Entity;
            (score.Points, score.Reason, score.At) = (points, reason, db.Time.GetUtcNow());
            score.AuthorId = actor.User?.Id;
            db.Notify(
                actor,
                [student.Id],
                $"A tutor has set your points on {exercise.Title.Isolated()} to {PointRules.Format(points)}: "
                    + $"{reason.Isolated()}",
                "",
                quotesActor: true
            );
            await db.AuditAsync(
                actor,
                $"Overrode the points of {student.UserName} on {exercise.Title.Isolated()} "
                    + $"from {PointRules.Format(before)} to {PointRules.Format(points)}: {reason.Isolated()}"
            );
        });

    public Task RemoveAsync(Actor actor, Exercise exercise, User student, string reason) =>
        db.ChangeAsync(async () =>
        {
            reason = UserText.Require(reason, "The reason", MaxReasonLength);
            var title = exercise.Title.Isolated();
            var score = await db.Overrides.FindAsync(exercise.Id, student.Id)
                ?? throw new RefusedException(
                    $"{title} has no override to remove. Enter the points to set."
                );
            db.Overrides.Remove(score);
            db.Notify(
                actor,
                [student.Id],
                $"Your points on {title} come from your work again: {reason.Isolated()}",
                "",
                quotesActor: true
            );
            await db.AuditAsync(
                actor,
                $"Removed the override of {PointRules.Format(score.Points)} points "
                    + $"for {student.UserName} on {title}: {reason.Isolated()}"
            );
        });
}
