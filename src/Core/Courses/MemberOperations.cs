using Judge.Core.Accounts;
using Judge.Core.Identities;
using Judge.Core.Rosters;
using Judge.Core.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Courses;

/// <summary>Changes to who is in a course, and in which role.</summary>
internal sealed class MemberOperations(JudgeDb db, ILookupNormalizer names)
{
    /// <summary>Joins as a student, by code or because the course is open. A member keeps their role.</summary>
    public Task JoinAsync(Course course, User user) =>
        db.ChangeAsync(async () =>
        {
            if (await db.Members.FindAsync(course.Id, user.Id) is not null)
                return;
            await db.JoinAsync(course, user);
            db.Audit(course, user, "Joined the course as a student.");
        });

    public Task<User> AddAsync(Actor actor, string username, Role role) =>
        db.InTransactionAsync(async () =>
        {
            var normalized = names.NormalizeName(UserText.Require(username, "The username"));
            var user = await db.Users.SingleOrDefaultAsync(known =>
                known.NormalizedUserName == normalized
            )
                ?? throw new RefusedException(
                    $"There is no account {username.Trim()}. Have them sign up first, or import a roster."
                );
            if (await db.Members.FindAsync(actor.Course.Id, user.Id) is not null)
                throw new RefusedException(
                    $"{user.UserName} is in the course already. Open their page to change the role."
                );
            if (role != Role.Student && user.Id != actor.User?.Id)
                user.EndLinksAndSignIns();
            (await db.JoinAsync(actor.Course, user, role)).IsListed = true;
            await db.AuditAsync(actor, $"Added {user.UserName} as {role.Title()}.");
            return user;
        });

    public Task SetRoleAsync(Actor actor, User user, Role role) =>
        db.ChangeAsync(async () =>
        {
            (await FindOtherMemberAsync(actor, user)).Role = role;
            if (role != Role.Student)
                user.EndLinksAndSignIns();
            await db.AuditAsync(
                actor,
                $"Made {user.UserName} {(role == Role.Assistant ? "an" : "a")} {role.Title()}."
            );
        });

    /// <param name="groups">Their names, with commas between them.</param>
    public Task SetGroupsAsync(Actor actor, User user, string groups) =>
        db.ChangeAsync(async () =>
        {
            var member = await FindMemberAsync(actor, user);
            await db.RequireUnchangedAsync(member);
            member.Group = Groups.Tidy(groups);
            await db.AuditAsync(
                actor,
                $"Set the groups of {user.UserName} to {member.Group?.Isolated() ?? "none"}."
            );
        });

    /// <summary>Their work is kept, and counts again if they come back.</summary>
    public Task RemoveAsync(Actor actor, User user) =>
        db.ChangeAsync(async () =>
        {
            db.Members.Remove(await FindOtherMemberAsync(actor, user));
            await db.AuditAsync(actor, $"Removed {user.UserName} from the course.");
        });

    public Task ImportRosterAsync(Actor actor, IReadOnlyList<RosterStudent> students) =>
        db.ChangeAsync(async () =>
        {
            await (await Enrolment.LoadAsync(db, actor.Course)).AddAsync(
                students,
                names,
                actor.User
            );
            var staff = students
                .Where(person => person.Role != Role.Student)
                .Select(person => $"Listed {person.Username} as {person.Role.Title()}.");
            await db.AuditAsync(
                actor,
                string.Join(
                    '\n',
                    [
                        $"Imported a roster of {students.Count:N0} {(students.Count == 1 ? "student" : "students")}.",
                        .. staff,
                    ]
                )
            );
        });

    /// <summary>Checks and records that a tutor gets a password link for this member.</summary>
    public Task AllowPasswordLinkAsync(Course course, User tutor, User owner) =>
        db.ChangeAsync(async () =>
        {
            if (!await db.ResettableBy(tutor, course).AnyAsync(member => member.UserId == owner.Id))
                throw new RefusedException("Only an administrator can reset this password.");
            db.Audit(course, tutor, $"Made a password link for {owner.UserName}.");
        });

    /// <summary>Records that a tutor gets the links of members without a password, and returns those members.</summary>
    public Task<List<Member>> AllowFirstPasswordLinksAsync(Course course, User tutor) =>
        db.InTransactionAsync(() =>
        {
            db.Audit(
                course,
                tutor,
                "Downloaded the password links of everybody without a password."
            );
            return db.ResettableBy(tutor, course)
                .Include(member => member.User)
                .Unclaimed(db)
                .OrderBy(member => member.User.DisplayName)
                .ToListAsync();
        });

    private async Task<Member> FindOtherMemberAsync(Actor actor, User user) =>
        user.Id == actor.User?.Id
            ? throw new RefusedException("You cannot change your own role. Ask another tutor.")
            : await FindMemberAsync(actor, user);

    private async Task<Member> FindMemberAsync(Actor actor, User user) =>
        await db.Members.FindAsync(actor.Course.Id, user.Id)
        ?? throw new RefusedException($"{user.UserName} is not in the course. Add them first.");
}
