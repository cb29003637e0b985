using Judge.Core.Courses;
using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Marking;

/// <summary>What one student or team has handed in for an exercise that has a rubric.</summary>
/// <param name="Team">By rising id.</param>
/// <param name="SubmissionId">Null for a written answer.</param>
/// <param name="IsMarked">False again once a newer submission counts, or the student asks for another look.</param>
internal sealed record WorkToMark(IReadOnlyList<int> Team, int? SubmissionId, bool IsMarked)
{
    /// <summary>In a steady order, so that markers can step through them.</summary>
    /// <param name="userIds">Null for everybody.</param>
    public static async Task<List<WorkToMark>> ListAsync(
        JudgeDb db,
        Gradebook grades,
        Exercise exercise,
        IReadOnlySet<int>? userIds
    )
    {
        var authors = await (
            exercise.IsWritten
                ? db
                    .Answers.Where(answer => answer.ExerciseId == exercise.Id)
                    .OrderBy(answer => answer.Id)
                    .Select(answer => answer.UserId)
                : db
                    .Members.Where(member =>
                        member.CourseId == exercise.CourseId && member.Role == Role.Student
                    )
                    .OrderBy(member => member.UserId)
                    .Select(member => member.UserId)
        ).ToListAsync();
        var asking = await db
            .RegradeRequests.Where(request =>
                request.ExerciseId == exercise.Id && !request.IsSettled
            )
            .Select(request => request.UserId)
            .ToHashSetAsync();
        return
        [
            .. from team in authors
                .Select(id => grades.Teams.Of(exercise.SheetId, id))
                .DistinctBy(team => team[0])
            where userIds is null || team.Any(userIds.Contains)
            let submissionId = exercise.IsWritten
                ? null
                : grades.FindSubmissionToReview(team[0], exercise)
            where exercise.IsWritten || submissionId is not null
            select new WorkToMark(
                team,
                submissionId,
                grades.IsMarked(team[0], exercise) && !team.Any(asking.Contains)
            ),
        ];
    }
}
