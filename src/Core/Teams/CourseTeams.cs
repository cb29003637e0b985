using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Teams;

/// <summary>Who works with whom on each sheet of a course.</summary>
internal sealed class CourseTeams
{
    private readonly Dictionary<(int? Sheet, int User), int[]> _teams = [];

    public IEnumerable<int> UserIds => _teams.Keys.Select(key => key.User).Distinct();

    /// <param name="userId">To load only this student's teams.</param>
    public static async Task<CourseTeams> LoadAsync(JudgeDb db, int courseId, int? userId = null)
    {
        var members = db.TeamMembers.Where(member => member.Sheet.CourseId == courseId);
        if (userId is not null)
            members = members.Where(member =>
                db.TeamMembers.Any(own => own.UserId == userId && own.TeamId == member.TeamId)
            );
        var rows = await members
            .OrderBy(member => member.UserId)
            .Select(member => new
            {
                member.SheetId,
                member.UserId,
                member.TeamId,
            })
            .ToListAsync();
        var teams = new CourseTeams();
        foreach (var team in rows.GroupBy(row => row.TeamId))
        {
            int[] userIds = [.. team.Select(row => row.UserId)];
            foreach (var row in team)
                teams._teams[(row.SheetId, row.UserId)] = userIds;
        }
        return teams;
    }

    /// <summary>The student and their teammates, by rising id.</summary>
    /// <param name="sheetId">Null for practice, which has no teams.</param>
    public IReadOnlyList<int> Of(int? sheetId, int userId) =>
        _teams.GetValueOrDefault((sheetId, userId)) ?? [userId];
}
