using Judge.Core.Courses;
using Judge.Core.Identities;
using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Lti;

/// <summary>A grade that the platform is not known to have.</summary>
/// <param name="Points">Null if the platform has a grade that should no longer be there.</param>
/// <param name="Last">What was last sent, if anything.</param>
internal sealed record UnsentGrade(
    LtiLineItem Item,
    ExternalIdentity Student,
    decimal? Points,
    decimal Maximum,
    LtiScore? Last
)
{
    /// <summary>
    /// Compares the gradebook, as each student sees it, with what was last sent. So grades follow every kind
    /// of change without a hook in any operation, and hold no mark that is not released.
    /// </summary>
    public static async Task<List<UnsentGrade>> FindAsync(
        JudgeDb db,
        AttemptCache attempts,
        LtiContext context
    )
    {
        var items = await db
            .LtiLineItems.Where(item => item.ContextId == context.Id)
            .OrderBy(item => item.Id)
            .ToListAsync();
        // Platforms answer 400 to a score for anybody but a student.
        var students = await db
            .LtiMembers.Where(link => link.ContextId == context.Id && link.Role == Role.Student)
            .Where(link =>
                db.Members.Any(member =>
                    member.CourseId == context.CourseId
                    && member.UserId == link.Identity.UserId
                    && member.Role == Role.Student
                )
            )
            .Include(link => link.Identity.User)
            .AsNoTracking()
            .OrderBy(link => link.IdentityId)
            .ToListAsync();
        var sent = await db.ScoresOf(context)
            .AsNoTracking()
            .ToDictionaryAsync(score => (score.LineItemId, score.IdentityId));
        var (outline, now) = (await Outline.LoadAsync(db, context.CourseId), db.Time.GetUtcNow());
        var grades = await Gradebook.LoadAsync(db, attempts, context.CourseId);

        var unsent = new List<UnsentGrade>();
        foreach (var item in items)
        {
            var exercises = LtiTarget.Of(item, outline).GradedIn(outline);
            var maximum = exercises.Sum(exercise => exercise.Points);
            exercises.RemoveAll(exercise => maximum == 0 || !exercise.IsOpenAt(now));
            foreach (var student in students.Select(link => link.Identity))
            {
                var points = PointsOf(grades, student.UserId, exercises);
                var last = sent.GetValueOrDefault((item.Id, student.Id));
                var isCurrent = last is null
                    ? points is null
                    : last.IsConfirmed
                        && last.Points == points
                        && (points is null || last.Maximum == maximum);
                if (!isCurrent)
                    unsent.Add(new UnsentGrade(item, student, points, maximum, last));
            }
        }
        return unsent;
    }

    /// <summary>Null until something is graded, so that work that waits for its mark does not show as 0.</summary>
    private static decimal? PointsOf(Gradebook grades, int userId, List<Exercise> exercises)
    {
        decimal? sum = null;
        foreach (var exercise in exercises)
        {
            var cell = grades.CellOf(userId, exercise, Audience.Owner);
            if (
                cell.IsOverridden
                || cell.Counted is not null
                || (exercise.IsWritten && cell is { Tries: > 0, IsPending: false })
            )
                sum = (sum ?? 0) + cell.Points;
        }
        return sum;
    }
}
