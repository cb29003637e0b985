using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Notifications;
using Judge.Core.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Teams;

/// <summary>
/// Forms and dissolves a sheet's teams. Members share all their work on that sheet, and one deadline.
/// </summary>
internal sealed class TeamOperations(JudgeDb db, ILookupNormalizer names)
{
    public Task InviteAsync(Actor student, Sheet sheet, string username) =>
        db.ChangeAsync(async () =>
        {
            var (sender, invited) = (student.User!, await FindStudentAsync(sheet, username));
            student.Course.RequireActive();
            await RequireJoinableAsync(
                sheet,
                await FindStudentAsync(sheet, sender.UserName!),
                invited
            );
            if (await db.TeamInvitations.FindAsync(sheet.Id, sender.Id, invited.Id) is not null)
                return;
            db.TeamInvitations.Add(
                new TeamInvitation
                {
                    SheetId = sheet.Id,
                    SenderId = sender.Id,
                    UserId = invited.Id,
                }
            );
            db.Notify(
                student,
                [invited.Id],
                $"You are invited to a team for {sheet.Title.Isolated()}.",
                PageOf(sheet)
            );
        });

    public Task AcceptAsync(Actor student, Sheet sheet, User sender) =>
        db.ChangeAsync(async () =>
        {
            if (await db.TeamInvitations.FindAsync(sheet.Id, sender.Id, student.User!.Id) is null)
                throw new RefusedException("The invitation has been withdrawn.");
            List<int> team =
            [
                .. await RequireJoinableAsync(sheet, sender, student.User),
                student.User.Id,
            ];
            var lateDays = team.Max(id => sheet.ExtensionOf(id)?.LateDays ?? 0);
            foreach (var id in team)
            {
                if (
                    lateDays - (sheet.ExtensionOf(id)?.LateDays ?? 0) is > 0 and var more
                    && more > await db.CountLateDaysLeftAsync(student.Course, id)
                )
                    throw new RefusedException(
                        "A team shares its late days, and one of you has too few left. Ask a tutor to form the team."
                    );
            }
            await FormAsync(student, sheet, team);
        });

    /// <summary>For either side: declines or withdraws it.</summary>
    public Task RemoveInvitationAsync(Sheet sheet, int senderId, int userId) =>
        db.ChangeAsync(() =>
            db
                .TeamInvitations.Where(known =>
                    known.SheetId == sheet.Id
                    && known.SenderId == senderId
                    && known.UserId == userId
                )
                .ExecuteDeleteAsync()
        );

    public Task LeaveAsync(Actor student, Sheet sheet) =>
        db.ChangeAsync(async () =>
        {
            var team = await db.FindTeamAsync(sheet.Id, student.User!.Id);
            // Otherwise a student could take one team's solutions to the next.
            if (
                await db.Submissions.AnyAsync(sent =>
                    sent.Exercise.SheetId == sheet.Id && team.Contains(sent.UserId)
                )
                || await db.Answers.AnyAsync(sent =>
                    sent.Exercise.SheetId == sheet.Id && team.Contains(sent.UserId)
                )
            )
                throw new RefusedException(
                    "Your team has handed in work, so only a lecturer can change it now."
                );
            await RemoveAsync(student, sheet, [student.User.Id]);
            await db.AuditAsync(student, $"Left their team for {sheet.Title.Isolated()}.");
        });

    /// <summary>Makes these students a team. They leave any that they were in.</summary>
    public Task SetAsync(Actor actor, Sheet sheet, IReadOnlyList<string> usernames) =>
        db.ChangeAsync(async () =>
        {
            var team = new HashSet<int>();
            foreach (var username in usernames)
                team.Add((await FindStudentAsync(sheet, username)).Id);
            if (team.Count < 2 || team.Count > (sheet.TeamSize ?? 1))
                throw new RefusedException(
                    $"Name from 2 to {sheet.TeamSize ?? 2} students, or raise the sheet's size of teams."
                );
            await RemoveAsync(actor, sheet, [.. team]);
            await FormAsync(actor, sheet, [.. team]);
        });

    /// <summary>Each member keeps what they have handed in themselves, and any extension.</summary>
    public Task DissolveAsync(Actor actor, Sheet sheet, int memberId) =>
        db.ChangeAsync(async () =>
        {
            var team = await db.FindTeamAsync(sheet.Id, memberId);
            await RemoveAsync(actor, sheet, team);
            db.Notify(
                actor,
                team,
                $"Your team for {sheet.Title.Isolated()} was dissolved.",
                PageOf(sheet)
            );
            await db.AuditAsync(
                actor,
                $"Dissolved the team of {await db.NameAsync(team)} for {sheet.Title.Isolated()}."
            );
        });

    /// <summary>
    /// Takes over another sheet's teams, except those that are too large or have a member with a team here.
    /// </summary>
    /// <returns>How many it took.</returns>
    public Task<int> CopyAsync(Actor actor, Sheet source, Sheet sheet) =>
        db.InTransactionAsync(async () =>
        {
            var members = await db
                .TeamMembers.Where(member =>
                    member.SheetId == source.Id || member.SheetId == sheet.Id
                )
                .ToListAsync();
            var taken = members
                .Where(member => member.SheetId == sheet.Id)
                .Select(member => member.UserId)
                .ToHashSet();
            var teams = members
                .Where(member => member.SheetId == source.Id)
                .GroupBy(
                    member => member.TeamId,
                    (_, team) => team.Select(member => member.UserId).ToList()
                )
                .Where(team => team.Count <= sheet.TeamSize && !team.Exists(taken.Contains))
                .ToList();
            foreach (var team in teams)
                await FormAsync(actor, sheet, team);
            return teams.Count;
        });

    private static string PageOf(Sheet sheet) => $"sheets/{sheet.Id}/team";

    /// <returns>The sender's team as it is now.</returns>
    private async Task<List<int>> RequireJoinableAsync(Sheet sheet, User sender, User invited)
    {
        var (team, now) = (await db.FindTeamAsync(sheet.Id, sender.Id), db.Time.GetUtcNow());
        if (sheet.Deadline < now || sheet.AreMarksReleased)
            throw new RefusedException(
                "The deadline has passed or the marks are out, so only a lecturer can change teams now."
            );
        if (invited.Id == sender.Id)
            throw new RefusedException("That is you. Enter the username of another student.");
        if (
            await db.TeamMembers.AnyAsync(member =>
                member.SheetId == sheet.Id && member.UserId == invited.Id
            )
        )
            throw new RefusedException(
                $"{invited.UserName} is in a team already, and has to leave it first."
            );
        return team.Count < (sheet.TeamSize ?? 1)
            ? team
            : throw new RefusedException("The team is full.");
    }

    private async Task FormAsync(Actor actor, Sheet sheet, List<int> team)
    {
        var teamId = Guid.NewGuid();
        await db
            .Extensions.Where(extension =>
                extension.SheetId == sheet.Id && team.Contains(extension.UserId)
            )
            .LoadAsync();
        var (deadline, lateDays) = (
            team.Max(id => sheet.DueFor(id).Deadline),
            team.Max(id => sheet.ExtensionOf(id)?.LateDays ?? 0)
        );
        foreach (var id in team)
        {
            (
                await db.TeamMembers.FindAsync(sheet.Id, id)
                ?? db.TeamMembers.Add(new TeamMember { SheetId = sheet.Id, UserId = id }).Entity
            ).TeamId = teamId;
            if (deadline > sheet.Deadline)
                sheet.Extend(id, deadline.Value, lateDays);
        }
        await db
            .TeamInvitations.Where(known =>
                known.SheetId == sheet.Id && team.Contains(known.UserId)
            )
            .ExecuteDeleteAsync();
        db.Notify(
            actor,
            team,
            $"Your team for {sheet.Title.Isolated()} has {team.Count} members now.",
            PageOf(sheet)
        );
        await db.AuditAsync(
            actor,
            $"Formed a team of {await db.NameAsync(team)} for {sheet.Title.Isolated()}."
        );
    }

    /// <summary>Somebody who is left alone has no team any more.</summary>
    private async Task RemoveAsync(Actor actor, Sheet sheet, List<int> userIds)
    {
        var members = await db
            .TeamMembers.Where(member => member.SheetId == sheet.Id)
            .ToListAsync();
        foreach (
            var team in members
                .GroupBy(member => member.TeamId)
                .Where(team => team.Any(member => userIds.Contains(member.UserId)))
        )
        {
            var staying = team.Where(member => !userIds.Contains(member.UserId)).ToList();
            db.TeamMembers.RemoveRange(staying.Count > 1 ? team.Except(staying) : team);
            db.Notify(
                actor,
                staying.Select(member => member.UserId),
                $"Somebody has left your team for {sheet.Title.Isolated()}.",
                PageOf(sheet)
            );
        }
        await db.SaveChangesAsync();
    }

    private async Task<User> FindStudentAsync(Sheet sheet, string username)
    {
        var normalized = names.NormalizeName(UserText.Require(username, "The username"));
        return await db
            .Members.Where(member =>
                member.CourseId == sheet.CourseId
                && member.Role == Role.Student
                && member.User.NormalizedUserName == normalized
            )
            .Select(member => member.User)
            .SingleOrDefaultAsync()
            ?? throw new RefusedException(
                $"No student of this course has the username {username.Trim()}. It stands on their account page."
            );
    }
}
