using Judge.Core.Accounts;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Courses;

/// <summary>
/// Whose work somebody may see in a course: a lecturer everybody's, an assistant that of their groups.
/// </summary>
internal sealed class Reach
{
    private readonly ILookup<string, int> _studentsByGroup;

    private Reach(Role role, int userId, string? ownGroups, ILookup<string, int> studentsByGroup)
    {
        (Role, _studentsByGroup) = (role, studentsByGroup);
        var own = Groups.Split(ownGroups);
        GroupNames =
        [
            .. studentsByGroup
                .Select(group => group.Key)
                .Where(name => role == Role.Tutor || own.Contains(name, Groups.Comparer))
                .OrderBy(name => (name.Length, name)),
        ];
        UserIds =
            role == Role.Tutor
                ? null
                : [userId, .. GroupNames.SelectMany(name => studentsByGroup[name])];
    }

    public Role Role { get; }

    /// <summary>The groups within reach that have students.</summary>
    public IReadOnlyList<string> GroupNames { get; }

    /// <summary>An assistant with one group sees only that one anyway.</summary>
    public bool HasChoiceOfGroups => GroupNames.Count > (Role == Role.Tutor ? 0 : 1);

    /// <summary>With their own. Null for everybody.</summary>
    public HashSet<int>? UserIds { get; }

    /// <summary>Null for somebody who is not in the course.</summary>
    public static async Task<Reach?> LoadAsync(JudgeDb db, Course course, User user)
    {
        var member = user.IsAdmin ? null : await db.Members.FindAsync(course.Id, user.Id);
        if ((user.IsAdmin ? Role.Tutor : member?.Role) is not { } role)
            return null;
        var students =
            role == Role.Student
                ? []
                : await db
                    .Members.Where(other =>
                        other.CourseId == course.Id
                        && other.Role == Role.Student
                        && other.Group != null
                    )
                    .Select(other => new { other.UserId, other.Group })
                    .ToListAsync();
        var pairs = students.SelectMany(student =>
            Groups.Split(student.Group).Select(name => (name, student.UserId))
        );
        return new Reach(
            role,
            user.Id,
            member?.Group,
            pairs.ToLookup(pair => pair.name, pair => pair.UserId, Groups.Comparer)
        );
    }

    /// <summary>Refuses unless the actor may mark or extend for one of these students, who form a team.</summary>
    public static async Task RequireAsync(
        JudgeDb db,
        Actor actor,
        params IReadOnlyList<int> students
    )
    {
        if (actor.User is not { } user)
            return;
        var reach = await LoadAsync(db, actor.Course, user);
        if (
            reach is not { Role: Role.Tutor }
            && (
                reach is not { Role: Role.Assistant }
                || !students.Any(id => id != user.Id && reach.Includes(id))
            )
        )
            throw new RefusedException("This student is in none of your groups. Ask the lecturer.");
    }

    public bool Includes(int userId) => UserIds?.Contains(userId) ?? true;

    /// <summary>Those within reach, or only those of one group. Null for everybody.</summary>
    public HashSet<int>? Narrow(string? group) =>
        group is null || Role == Role.Student
            ? UserIds
            : [.. _studentsByGroup[group].Where(Includes)];
}
