using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Results;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Submissions;

internal static class ExplanationQueries
{
    private const int MaxRead = 100;

    /// <summary>Whether students get explanations on this exercise.</summary>
    public static Task<bool> ExplainsAsync(this JudgeDb db, int exerciseId) =>
        db.Exercises.AnyAsync(exercise =>
            exercise.Id == exerciseId
            && (exercise.SheetId == null || exercise.Sheet!.Feedback != Feedback.VerdictOnly)
        );

    /// <summary>The newest that the student was shown on the published version.</summary>
    public static async Task<Counterexample?> FindLatestCounterexampleAsync(
        this JudgeDb db,
        User user,
        Exercise exercise
    )
    {
        if (!await db.ExplainsAsync(exercise.Id))
            return null;
        var own = db.Judgings.Where(judging =>
            judging.VersionId == exercise.VersionId
            && judging.Submission.UserId == user.Id
            && judging.Verdict != Verdict.AC
        );
        return (await ReadLatestAsync(own)).FirstOrDefault();
    }

    /// <summary>Those that the most programs have failed on lately.</summary>
    public static async Task<List<Counterexample>> FindCommonCounterexamplesAsync(
        this JudgeDb db,
        int versionId
    ) =>
        [
            .. (await ReadLatestAsync(db.Judgings.Where(judging => judging.VersionId == versionId)))
                .GroupBy(example => example.Input)
                .OrderByDescending(same => same.Count())
                .Select(same => same.First()),
        ];

    private static async Task<IEnumerable<Counterexample>> ReadLatestAsync(
        IQueryable<Judging> judgings
    ) =>
        (
            await judgings
                .Where(judging => judging.IsCurrent && judging.Detail!.Explanation != null)
                .OrderByDescending(judging => judging.Id)
                .Select(judging => judging.Detail!.Explanation!)
                .Take(MaxRead)
                .ToListAsync()
        )
            .Select(explanation => explanation.Counterexample)
            .OfType<Counterexample>();
}
