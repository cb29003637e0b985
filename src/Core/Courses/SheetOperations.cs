using Judge.Core.Accounts;
using Judge.Core.Storage;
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
            sheet.Apply(rules);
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
        db.ChangeAsync(() =>
        {
            sheet.AreMarksReleased = true;
            return db.AuditAsync(actor, $"Released the marks of {sheet.Title.Isolated()}.");
        });

    public Task DeleteAsync(Actor actor, Sheet sheet) =>
        db.ChangeAsync(async () =>
        {
            if (await db.Exercises.AnyAsync(exercise => exercise.SheetId == sheet.Id))
                throw new RefusedException("The sheet has exercises. Move them elsewhere first.");
            db.Sheets.Remove(sheet);
            await db.AuditAsync(actor, $"Deleted the empty sheet {sheet.Title.Isolated()}.");
        });

    /// <summary>Gives a student a later deadline, in place of any extension that they have.</summary>
    public Task ExtendAsync(Actor actor, Sheet sheet, User student, DateTimeOffset until) =>
        db.ChangeAsync(async () =>
        {
            await db.RequireUnchangedAsync(sheet);
            if (await db.Members.FindAsync(sheet.CourseId, student.Id) is null)
                throw new RefusedException(
                    $"{student.UserName} is not in the course. Add them first."
                );
            await db.Extensions.Where(extension => extension.SheetId == sheet.Id).LoadAsync();
            sheet.Extend(student.Id, until);
            await db.AuditAsync(
                actor,
                $"Extended {sheet.Title.Isolated()} for {student.UserName} until {actor.Course.Clock.Describe(until)}."
            );
        });

    public Task RemoveExtensionAsync(Actor actor, Sheet sheet, User student) =>
        db.ChangeAsync(async () =>
        {
            db.Extensions.Remove(
                await db.Extensions.FindAsync(sheet.Id, student.Id)
                    ?? throw new RefusedException($"{student.UserName} has no extension to remove.")
            );
            await db.AuditAsync(
                actor,
                $"Removed the extension of {student.UserName} on {sheet.Title.Isolated()}."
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
