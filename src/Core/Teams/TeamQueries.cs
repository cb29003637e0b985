using Judge.Core.Storage;
using Judge.Core.Submissions;
using Judge.Core.Written;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Teams;

internal static class TeamQueries
{
    /// <inheritdoc cref="CourseTeams.Of" />
    public static async Task<List<int>> FindTeamAsync(this JudgeDb db, int? sheetId, int userId) =>
        await db
            .TeamMembers.Where(member =>
                db.TeamMembers.Any(own =>
                    own.SheetId == sheetId && own.UserId == userId && own.TeamId == member.TeamId
                )
            )
            .Select(member => member.UserId)
            .OrderBy(id => id)
            .ToListAsync()
            is [_, ..] team
            ? team
            : [userId];

    /// <summary>The submissions of these students, and those that their teammates have made for them.</summary>
    public static IQueryable<Submission> OfTeamsOf(
        this IQueryable<Submission> submissions,
        JudgeDb db,
        List<int> userIds
    ) =>
        submissions.Where(submission =>
            EF.Parameter(userIds).Contains(submission.UserId)
            || db.TeamMembers.Any(author =>
                author.UserId == submission.UserId
                && author.SheetId == submission.Exercise.SheetId
                && db.TeamMembers.Any(member =>
                    member.TeamId == author.TeamId && EF.Parameter(userIds).Contains(member.UserId)
                )
            )
        );

    /// <summary>A team's answer is the last that any member has handed in.</summary>
    public static Task<Answer?> FindAnswerAsync(
        this JudgeDb db,
        int exerciseId,
        IReadOnlyList<int> team
    ) =>
        db
            .Answers.Include(answer => answer.User)
            .Where(answer => answer.ExerciseId == exerciseId && team.Contains(answer.UserId))
            .OrderByDescending(answer => answer.ReceivedAt)
            .ThenByDescending(answer => answer.UserId)
            .FirstOrDefaultAsync();
}
