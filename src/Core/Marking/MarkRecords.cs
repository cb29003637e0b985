using Judge.Core.Courses;
using Judge.Core.Notifications;
using Judge.Core.Storage;
using Judge.Core.Teams;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Marking;

/// <summary>What follows from a mark, whether it is for an answer or for code.</summary>
internal static class MarkRecords
{
    /// <summary>
    /// Audits it, settles a request to look again, frees the work, and tells the team if they may see it.
    /// </summary>
    /// <param name="before">Null for a first mark.</param>
    public static async Task RecordMarkAsync(
        this JudgeDb db,
        Actor actor,
        Exercise exercise,
        List<int> team,
        string? before,
        string after,
        string page
    )
    {
        var (title, work) = (exercise.Title.Isolated(), exercise.IsWritten ? "answer" : "code");
        var subject = $"{await db.NameAsync(team)} on {title}";
        await db.AuditAsync(
            actor,
            before is null
                ? $"Marked the {work} of {subject}: {after}."
                : $"Changed the mark of {subject} from {before} to {after}."
        );
        await db
            .MarkingClaims.Where(claim =>
                claim.ExerciseId == exercise.Id && team.Contains(claim.UserId)
            )
            .ExecuteDeleteAsync();
        var requests = await db
            .RegradeRequests.Where(request =>
                request.ExerciseId == exercise.Id
                && team.Contains(request.UserId)
                && !request.IsSettled
            )
            .ToListAsync();
        requests.ForEach(request => request.IsSettled = true);
        if (!exercise.AreMarksReleased)
            return;
        db.Notify(
            actor,
            team,
            requests.Count > 0
                    ? $"Your mark for {title} was looked at again, "
                        + $"and {(before == after ? "stays" : "is now")} {after}."
                : before is null ? $"Your {work} for {title} is marked."
                : $"Your mark for {title} was saved again, as {after}.",
            page
        );
    }

    /// <summary>Tells everybody who has a mark on the sheet that they can see it now.</summary>
    public static async Task NotifyOfMarksAsync(this JudgeDb db, Actor actor, Sheet sheet)
    {
        var teams = await CourseTeams.LoadAsync(db, sheet.CourseId);
        var answers = await db
            .Answers.Where(answer =>
                answer.Exercise.SheetId == sheet.Id
                && answer.Exercise.IsPublished
                && answer.Share != null
            )
            .Select(answer => new
            {
                answer.UserId,
                answer.Exercise.Title,
                Page = "problems/" + answer.Exercise.Slug + "/answer",
            })
            .ToListAsync();
        var reviews = await db
            .CodeReviews.Where(review =>
                review.Submission.Exercise.SheetId == sheet.Id
                && review.Submission.Exercise.IsPublished
            )
            .OrderByDescending(review => review.MarkedAt)
            .Select(review => new
            {
                review.Submission.UserId,
                review.Submission.Exercise.Title,
                Page = "submissions/" + review.SubmissionId,
            })
            .ToListAsync();
        foreach (
            var mark in answers
                .Concat(reviews)
                .DistinctBy(mark => (teams.Of(sheet.Id, mark.UserId)[0], mark.Title))
        )
            db.Notify(
                actor,
                teams.Of(sheet.Id, mark.UserId),
                $"Your mark for {mark.Title.Isolated()} is released.",
                mark.Page
            );
    }

    /// <summary>The review that counts for this student or team.</summary>
    public static Task<CodeReview?> FindReviewAsync(
        this JudgeDb db,
        int exerciseId,
        IReadOnlyList<int> team
    ) =>
        db
            .CodeReviews.Where(review =>
                review.Submission.ExerciseId == exerciseId
                && team.Contains(review.Submission.UserId)
            )
            .OrderByDescending(review => review.MarkedAt)
            .ThenByDescending(review => review.SubmissionId)
            .FirstOrDefaultAsync();

    public static Task<RegradeRequest?> FindRegradeRequestAsync(
        this JudgeDb db,
        int exerciseId,
        IReadOnlyList<int> team
    ) =>
        db
            .RegradeRequests.Where(request =>
                request.ExerciseId == exerciseId && team.Contains(request.UserId)
            )
            .OrderBy(request => request.IsSettled)
            .FirstOrDefaultAsync();
}
