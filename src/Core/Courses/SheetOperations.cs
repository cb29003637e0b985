using Judge.Core.Accounts;
using Judge.Core.Marking;
using Judge.Core.Notifications;
using Judge.Core.Storage;
using Judge.Core.Teams;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Courses;

/// <summary>Changes to sheets and their extensions.</summary>
internal sealed class SheetOperations(JudgeDb db)
{
    /// <param name="place">Among the course's sheets, counted from 1. Null for the last.</param>
    public Task<Sheet> CreateAsync(Actor actor, SheetRules rules, int? place = null) =>
        db.InTransactionAsync(async () =>
        {
            var sheet = new Sheet { CourseId = actor.Course.Id, Title = rules.Title };
            sheet.Apply(rules);
            await PlaceAsync(sheet, place ?? int.MaxValue);
            db.Sheets.Add(sheet);
            var settings = sheet.Rules.Describe(actor.Course.Clock);
            await db.AuditAsync(
                actor,
                string.Join(
                    '\n',
                    ["Created a sheet.", .. settings.Select(line => $"{line.Name}: {line.Value}")]
                )
            );
            return sheet;
        });

    /// <param name="place">Null to leave it where it is.</param>
    public Task ChangeAsync(Actor actor, Sheet sheet, SheetRules rules, int? place = null) =>
        db.ChangeAsync(async () =>
        {
            await db.RequireUnchangedAsync(sheet);
            var before = sheet.Rules;
            if (
                await db
                    .TeamMembers.Where(member => member.SheetId == sheet.Id)
                    .GroupBy(member => member.TeamId)
                    .AnyAsync(team => team.Count() > rules.TeamSize)
            )
                throw new RefusedException("Some teams are larger than that. Dissolve them first.");
            await db.Extensions.Where(extension => extension.SheetId == sheet.Id).LoadAsync();
            sheet.Apply(rules);
            if (rules.AreMarksReleased && !before.AreMarksReleased)
                await db.NotifyOfMarksAsync(actor, sheet);
            if (place is not null)
                await PlaceAsync(sheet, place.Value);
            await db.AuditChangesAsync(
                actor,
                $"Changed the rules of {sheet.Title.Isolated()}.",
                before.Describe(actor.Course.Clock),
                sheet.Rules.Describe(actor.Course.Clock)
            );
        });

    public Task ReleaseMarksAsync(Actor actor, Sheet sheet) =>
        db.ChangeAsync(async () =>
        {
            await db.RequireUnchangedAsync(sheet);
            sheet.AreMarksReleased = true;
            await db.NotifyOfMarksAsync(actor, sheet);
            await db.AuditAsync(actor, $"Released the marks of {sheet.Title.Isolated()}.");
        });

    public Task DeleteAsync(Actor actor, Sheet sheet) =>
        db.ChangeAsync(async () =>
        {
            if (await db.Exercises.AnyAsync(exercise => exercise.SheetId == sheet.Id))
                throw new RefusedException("The sheet has exercises. Move them elsewhere first.");
            db.Sheets.Remove(sheet);
            await db.AuditAsync(actor, $"Deleted the empty sheet {sheet.Title.Isolated()}.");
        });

    /// <summary>Gives a student and their team a later deadline, in place of any extension that they have.</summary>
    public Task ExtendAsync(Actor actor, Sheet sheet, User student, DateTimeOffset until) =>
        db.ChangeAsync(async () =>
        {
            await db.RequireUnchangedAsync(sheet);
            if (await db.Members.FindAsync(sheet.CourseId, student.Id) is null)
                throw new RefusedException(
                    $"{student.UserName} is not in the course. Add them first."
                );
            await db.Extensions.Where(extension => extension.SheetId == sheet.Id).LoadAsync();
            await Reach.RequireAsync(db, actor, student.Id);
            var (team, end) = (
                await db.FindTeamAsync(sheet.Id, student.Id),
                actor.Course.Clock.Describe(until)
            );
            team.ForEach(id => sheet.Extend(id, until));
            db.Notify(actor, team, $"Your deadline for {sheet.Title.Isolated()} is now {end}.", "");
            await db.AuditAsync(
                actor,
                $"Extended {sheet.Title.Isolated()} for {await db.NameAsync(team)} until {end}."
            );
        });

    public Task RemoveExtensionAsync(Actor actor, Sheet sheet, User student) =>
        db.ChangeAsync(async () =>
        {
            await Reach.RequireAsync(db, actor, student.Id);
            var team = await db.FindTeamAsync(sheet.Id, student.Id);
            var extensions = await db
                .Extensions.Where(known => known.SheetId == sheet.Id && team.Contains(known.UserId))
                .ToListAsync();
            if (extensions.Count == 0)
                throw new RefusedException($"{student.UserName} has no extension to remove.");
            db.Extensions.RemoveRange(extensions);
            db.Notify(actor, team, $"Your extension for {sheet.Title.Isolated()} was removed.", "");
            await db.AuditAsync(
                actor,
                $"Removed the extension of {await db.NameAsync(team)} on {sheet.Title.Isolated()}."
            );
        });

    /// <summary>Moves the deadline of a student and their team by 24 hours, for one late day from each.</summary>
    /// <param name="seenDeadline">The one that they want to move, so that a second click costs no second day.</param>
    public Task UseLateDayAsync(Actor student, Sheet sheet, DateTimeOffset seenDeadline) =>
        db.ChangeAsync(async () =>
        {
            var team = await db.FindTeamAsync(sheet.Id, student.User!.Id);
            foreach (
                var extension in sheet
                    .Extensions.Where(known => team.Contains(known.UserId))
                    .ToList()
            )
                await db.RequireUnchangedAsync(extension);
            await db.Extensions.Where(extension => extension.SheetId == sheet.Id).LoadAsync();
            if (sheet.DueFor(student.User.Id).Deadline != seenDeadline)
                throw new RefusedException(
                    "Your deadline has changed meanwhile. Look at it again."
                );
            if (!sheet.TakesLateDayFrom(student.User.Id, db.Time.GetUtcNow()))
                throw new RefusedException("It is too late for a late day on this sheet.");
            foreach (var id in team)
            {
                if (await db.CountLateDaysLeftAsync(student.Course, id) < 1)
                    throw new RefusedException(
                        team.Count == 1
                            ? "You have no late day left."
                            : "A late day costs each member one, and one of you has none left."
                    );
                sheet.Extend(
                    id,
                    seenDeadline.AddDays(1),
                    (sheet.ExtensionOf(id)?.LateDays ?? 0) + 1
                );
            }
            db.Notify(
                student,
                team,
                $"Your team has used a late day on {sheet.Title.Isolated()}.",
                ""
            );
            await db.AuditAsync(
                student,
                $"Used a late day on {sheet.Title.Isolated()} for {await db.NameAsync(team)}."
            );
        });

    private async Task PlaceAsync(Sheet sheet, int place)
    {
        var order = await db
            .Sheets.Where(other => other.CourseId == sheet.CourseId && other.Id != sheet.Id)
            .OrderBy(other => other.Position)
            .ThenBy(other => other.Id)
            .ToListAsync();
        order.Insert(Math.Clamp(place - 1, 0, order.Count), sheet);
        foreach (var (position, each) in order.Index())
            each.Position = position;
    }
}
