using System.Linq.Expressions;
using Judge.Core.Courses;
using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Similarity.Checks;

/// <summary>A submission from which points come.</summary>
/// <param name="Owners">Its author and their teammates.</param>
internal sealed record CountedSubmission(Submission Submission, int[] Owners)
{
    /// <summary>False for the bare result that an erased person leaves to their team.</summary>
    public static Expression<Func<Submission, bool>> HasCode { get; } =
        submission => submission.Code.Text != "" || submission.Code.OtherFiles != null;

    /// <summary>Those of earlier terms, then the class's, each in the order of receipt.</summary>
    public static async Task<List<CountedSubmission>> LoadAllAsync(
        JudgeDb db,
        AttemptCache cache,
        Exercise exercise
    )
    {
        List<CountedSubmission> all = [];
        var own = await db.Courses.SingleAsync(course => course.Id == exercise.CourseId);
        var earlier = await db
            .Courses.Where(course =>
                course.LineageId != null && course.LineageId == own.LineageId && course.Id < own.Id
            )
            .OrderBy(course => course.Id)
            .ToListAsync();
        foreach (var course in earlier.Append(own))
        {
            if (
                (await Outline.LoadAsync(db, course.Id)).Find(exercise.Slug) is
                { IsWritten: false } copy
            )
                all.AddRange(await LoadAsync(db, cache, course, copy));
        }
        return all;
    }

    private static async Task<List<CountedSubmission>> LoadAsync(
        JudgeDb db,
        AttemptCache cache,
        Course course,
        Exercise exercise
    )
    {
        var grades = await Gradebook.LoadAsync(db, cache, course.Id);
        var ids = (await Entrant.LoadAsync(db, course, Audience.Tutors))
            .Select(student =>
                grades.CellOf(student.UserId, exercise, Audience.Tutors).Counted?.SubmissionId
            )
            .OfType<int>()
            .ToList();
        var submissions = await db
            .Submissions.AsNoTracking()
            .Where(HasCode)
            .Include(submission => submission.Code)
            .Where(submission => EF.Parameter(ids).Contains(submission.Id))
            .OrderBy(submission => submission.ReceivedAt)
            .ThenBy(submission => submission.Id)
            .ToListAsync();
        return submissions.ConvertAll(submission => new CountedSubmission(
            submission,
            [.. grades.Teams.Of(exercise.SheetId, submission.UserId)]
        ));
    }
}
