using Judge.Core.Courses;
using Judge.Core.Storage;
using Judge.Core.Teams;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Marking;

/// <summary>Shares the work among markers, and takes students' requests to look at a mark again.</summary>
internal sealed class MarkingOperations(JudgeDb db)
{
    private const int MaxRequestLength = 2000;

    /// <summary>
    /// Reserves for the marker the first piece that no colleague has, in place of the one that they had.
    /// </summary>
    /// <returns>Null if every piece is a colleague's.</returns>
    public Task<WorkToMark?> ClaimAsync(
        Actor marker,
        Exercise exercise,
        IReadOnlyList<WorkToMark> candidates
    ) =>
        db.InTransactionAsync(async () =>
        {
            var (markerId, now) = (marker.User!.Id, db.Time.GetUtcNow());
            var claims = db.MarkingClaims.Where(claim => claim.ExerciseId == exercise.Id);
            var taken = await claims
                .Where(claim => claim.MarkerId != markerId && claim.EndsAt > now)
                .Select(claim => claim.UserId)
                .ToHashSetAsync();
            if (candidates.FirstOrDefault(work => !work.Team.Any(taken.Contains)) is not { } free)
                return null;
            await claims
                .Where(claim => claim.MarkerId == markerId || claim.EndsAt <= now)
                .ExecuteDeleteAsync();
            var added = db.MarkingClaims.Add(
                new MarkingClaim
                {
                    ExerciseId = exercise.Id,
                    UserId = free.Team[0],
                    MarkerId = markerId,
                    EndsAt = now + MarkingClaim.Duration,
                }
            );
            await db.SaveChangesAsync();
            // Claims are deleted by statement, which would leave this one behind in the context.
            added.State = EntityState.Detached;
            return free;
        });

    /// <summary>A student or team may ask once for each exercise, when they can see its mark.</summary>
    public Task RequestRegradeAsync(Actor student, Exercise exercise, string text) =>
        db.ChangeAsync(async () =>
        {
            var team = await db.FindTeamAsync(exercise.SheetId, student.User!.Id);
            var isMarked = exercise.IsWritten
                ? (await db.FindAnswerAsync(exercise.Id, team))?.Marks is not null
                : await db.FindReviewAsync(exercise.Id, team) is not null;
            if (!isMarked || !exercise.AreMarksReleased)
                throw new RefusedException("There is no mark to look at yet.");
            if (await db.FindRegradeRequestAsync(exercise.Id, team) is not null)
                throw new RefusedException(
                    "You or your team have asked once already. Use the exercise's questions for anything more."
                );
            db.RegradeRequests.Add(
                new RegradeRequest
                {
                    ExerciseId = exercise.Id,
                    UserId = student.User.Id,
                    Text = UserText.Require(text, "Your reason", MaxRequestLength),
                }
            );
            await db.AuditAsync(
                student,
                $"Asked for their mark on {exercise.Title.Isolated()} to be looked at again."
            );
        });
}
