using Judge.Core.Accounts;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Courses;

public static class Membership
{
    /// <summary>Adds the user to the course. Somebody who is in it already keeps their role.</summary>
    public static async Task<Member> JoinAsync(
        this JudgeDb db,
        Course course,
        User user,
        Role role = Role.Student
    )
    {
        if (await db.Members.FindAsync(course.Id, user.Id) is { } known)
            return known;
        var member = new Member
        {
            CourseId = course.Id,
            UserId = user.Id,
            Role = role,
        };
        db.Members.Add(member);
        await db.SaveChangesAsync();
        return member;
    }

    /// <summary>
    /// For what students do without an audit entry, which is what stops other changes to an archived
    /// course.
    /// </summary>
    internal static async Task RequireActiveAsync(this JudgeDb db, Exercise exercise) =>
        (await db.Courses.FindAsync(exercise.CourseId))!.RequireActive();

    public static async Task<Course> CourseWithCodeAsync(this JudgeDb db, string code)
    {
        var plain = string.Concat(code.Where(char.IsLetterOrDigit)).ToUpperInvariant();
        return await db.Courses.SingleOrDefaultAsync(course => course.JoinCode == plain)
            ?? throw new RefusedException(
                "No course has this join code. Check it, or ask your tutor for the current one."
            );
    }

    /// <summary>
    /// The members of a course whose password a tutor may reset. Whoever resets a password can take
    /// the account, so that account must have no rights that the tutor lacks.
    /// </summary>
    public static IQueryable<Member> ResettableBy(this JudgeDb db, User tutor, Course course)
    {
        var members = db.Members.Where(member => member.CourseId == course.Id);
        if (tutor.IsAdmin)
            return members;
        var taught = db
            .Members.Where(member => member.UserId == tutor.Id && member.Role == Role.Tutor)
            .Select(member => member.CourseId);
        return members.Where(member =>
            !member.User.IsAdmin
            // Somebody who signs in through a provider would never notice that a password was added.
            && (
                member.User.PasswordHash != null
                || !db.Identities.Any(identity => identity.UserId == member.UserId)
            )
            && db.Members.Where(other => other.UserId == member.UserId)
                .All(other => other.Role == Role.Student && taught.Contains(other.CourseId))
        );
    }
}
