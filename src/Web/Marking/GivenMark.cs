using Judge.Core.Marking;
using Judge.Core.Storage;
using Judge.Core.Teams;
using Judge.Core.Written;

namespace Judge.Web.Marking;

/// <summary>The mark that counts for a student or team on an exercise, be it for an answer or for code.</summary>
/// <param name="MarkerName">Null if it is not known.</param>
/// <param name="SubmissionId">The submission that was reviewed.</param>
internal sealed record GivenMark(
    Exercise Exercise,
    IReadOnlyList<CriterionMark> Marks,
    string Comment,
    string? MarkerName,
    int? SubmissionId,
    RegradeRequest? Request
)
{
    public static async Task<GivenMark?> FindAsync(
        JudgeDb db,
        Exercise exercise,
        IReadOnlyList<int> team
    )
    {
        var answer = exercise.IsWritten ? await db.FindAnswerAsync(exercise.Id, team) : null;
        var review = exercise.CodeRubric is null
            ? null
            : await db.FindReviewAsync(exercise.Id, team);
        if ((answer?.Marks ?? review?.Marks) is not { } marks)
            return null;
        var marker = await db.Users.FindAsync(answer?.MarkerId ?? review?.MarkerId ?? 0);
        return new GivenMark(
            exercise,
            marks,
            answer?.Comment ?? review!.Comment,
            marker?.DisplayName,
            review?.SubmissionId,
            await db.FindRegradeRequestAsync(exercise.Id, team)
        );
    }
}
