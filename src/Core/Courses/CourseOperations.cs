using Judge.Core.Accounts;
using Judge.Core.Catalogue;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Courses;

/// <summary>What a change of time zone does to the openings, deadlines, freezes and extensions that are set.</summary>
internal enum ZoneChange
{
    /// <summary>They happen when they would have, and read differently.</summary>
    KeepMoments,

    /// <summary>They read as before, and happen earlier or later.</summary>
    KeepClockTimes,
}

internal sealed record CourseSettings(
    string Title,
    string TimeZone,
    BoardVisibility Visibility,
    bool IsOpen
)
{
    public int LateDays { get; init; }
    public decimal? PassMark { get; init; }

    public static CourseSettings Of(Course course) =>
        new(course.Title, course.TimeZone, course.Visibility, course.IsOpen)
        {
            LateDays = course.LateDays,
            PassMark = course.PassMark,
        };

    public IReadOnlyList<(string Name, string Value)> Describe() =>
        [
            ("Title", Title.Isolated()),
            ("Time zone", TimeZone),
            (
                "Scoreboards",
                Visibility == BoardVisibility.TutorsOnly ? "Tutors only" : $"{Visibility}"
            ),
            ("Open to anybody with an account", IsOpen ? "yes" : "no"),
            ("Late days", $"{LateDays}"),
            ("Pass mark", PassMark is { } points ? PointRules.Format(points) : "none"),
        ];
}

/// <summary>Creates courses and changes their settings.</summary>
internal sealed class CourseOperations(JudgeDb db, BundledCourses bundled)
{
    /// <param name="slug">Null to take it from the title.</param>
    /// <param name="timeZone">Null for the server's.</param>
    /// <param name="bundledFolder">Gives the course hidden copies of the sheets in this folder.</param>
    public Task<Course> CreateAsync(
        User creator,
        string title,
        string? slug = null,
        string? timeZone = null,
        string? bundledFolder = null
    ) =>
        db.InTransactionAsync(async () =>
        {
            var course = new Course
            {
                Title = UserText.Require(title, "The title"),
                Slug = Slug.Require(slug ?? Slug.From(title.Trim().ToLowerInvariant())),
                TimeZone = CourseClock.RequireZone(timeZone ?? CourseClock.LocalZoneName),
            };
            if (await db.Courses.AnyAsync(other => other.Slug == course.Slug))
                throw new RefusedException(
                    $"Another course has the short name {course.Slug}. Choose a different one."
                );
            db.Courses.Add(course);
            await db.SaveChangesAsync();
            if (bundledFolder is not null)
                await bundled.CopyIntoAsync(bundledFolder, course);
            db.Audit(
                course,
                creator,
                $"Created the course{(bundledFolder is null ? "" : " with the bundled sheets")}."
            );
            return course;
        });

    /// <param name="zoneChange">Needed only if the time zone changes while a sheet has a time.</param>
    /// <returns>What happened to the sheets' times, or null if nothing did.</returns>
    public Task<string?> ChangeSettingsAsync(
        Actor actor,
        CourseSettings settings,
        ZoneChange? zoneChange = null
    ) =>
        db.InTransactionAsync(async () =>
        {
            var course = actor.Course;
            await db.RequireUnchangedAsync(course);
            var (before, title) = (
                CourseSettings.Of(course),
                UserText.Require(settings.Title, "The title")
            );
            var effect =
                settings.TimeZone == course.TimeZone
                    ? null
                    : await ChangeZoneAsync(
                        actor,
                        CourseClock.RequireZone(settings.TimeZone),
                        zoneChange
                    );
            (course.Title, course.TimeZone) = (title, settings.TimeZone);
            (course.Visibility, course.IsOpen) = (settings.Visibility, settings.IsOpen);
            course.LateDays = settings.LateDays is >= 0 and <= LateDays.MaxBudget
                ? settings.LateDays
                : throw new RefusedException(
                    $"The late days must be a number from 0 to {LateDays.MaxBudget}."
                );
            course.PassMark = settings.PassMark is > 0 and var points
                ? PointRules.Require(points, "The pass mark")
                : null;
            await db.AuditChangesAsync(
                actor,
                $"Changed the course's settings. {effect}".TrimEnd(),
                before.Describe(),
                CourseSettings.Of(course).Describe()
            );
            return effect;
        });

    public Task RenewJoinCodeAsync(Actor actor) =>
        db.ChangeAsync(() =>
        {
            actor.Course.JoinCode = Course.NewJoinCode();
            return db.AuditAsync(actor, "Made a new join code.");
        });

    public Task DisableJoinCodeAsync(Actor actor) =>
        db.ChangeAsync(() =>
        {
            actor.Course.JoinCode = null;
            return db.AuditAsync(actor, "Turned off joining by code.");
        });

    public Task SetArchivedAsync(Actor actor, bool isArchived) =>
        db.ChangeAsync(async () =>
        {
            // An archived course takes no audit entry.
            actor.Course.IsArchived = false;
            await db.AuditAsync(
                actor,
                isArchived ? "Archived the course." : "Reopened the course."
            );
            actor.Course.IsArchived = isArchived;
        });

    private async Task<string?> ChangeZoneAsync(Actor actor, string zone, ZoneChange? change)
    {
        const string Pattern = "d MMM yyyy, HH:mm";
        var sheets = (await Outline.LoadAsync(db, actor.Course.Id)).Sheets;
        var (oldClock, newClock) = (actor.Course.Clock, new CourseClock(zone));
        if (
            sheets.Max(sheet => sheet.Deadline ?? sheet.OpensAt ?? sheet.FreezesAt)
            is not { } example
        )
            return null;
        var (oldReading, newReading) = (
            oldClock.Format(example, Pattern),
            newClock.Format(example, Pattern)
        );
        if (change is null)
            throw new RefusedException(
                $"Sheets have deadlines or other times already. {oldReading} in {actor.Course.TimeZone} "
                    + $"is {newReading} in {zone}. Choose whether they keep their clock time or their moment."
            );
        if (change == ZoneChange.KeepMoments)
            return $"Deadlines and other times keep their moment: {oldReading} now reads {newReading}.";
        foreach (var sheet in sheets)
            sheet.Reschedule(moment => newClock.ToMoment(oldClock.ToLocal(moment).DateTime));
        return $"Deadlines and other times keep their clock time: {oldReading} now means that time in {zone}.";
    }
}
