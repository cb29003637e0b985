using Judge.Core.Accounts;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Marking;
using Judge.Core.Storage;
using Judge.Core.Written;

namespace Judge.Core.Terms;

/// <param name="Slug">Null to take it from the title.</param>
/// <param name="ShiftDays">Added to every date. Clock times stay, also across a change to summer time.</param>
internal sealed record NewTerm(string Title, string? Slug, int ShiftDays);

/// <summary>Starts a course from an earlier one, or from its file. Solutions and marks are hidden again.</summary>
internal sealed class TermOperations(
    JudgeDb db,
    ProblemShelf shelf,
    Publisher publisher,
    CourseOperations courses
)
{
    public const int MaxShiftDays = 3660;

    /// <summary>Its only member is the lecturer who copies it.</summary>
    public Task<Course> CopyAsync(Actor actor, NewTerm term) =>
        db.InTransactionAsync(async () =>
        {
            var (template, versions) = await CourseTemplate.LoadAsync(db, actor.Course);
            var copy = await CreateAsync(
                actor.User!,
                term,
                template,
                versions.ToDictionary(version => version.Key, version => version.Value.Manifest)
            );
            copy.LineageId = actor.Course.LineageId ??= Guid.NewGuid();
            return copy;
        });

    /// <param name="path">Of a file that <see cref="CourseZip"/> wrote.</param>
    public Task<Course> ImportAsync(User creator, NewTerm term, string path)
    {
        // Storing large packages takes long, and other writers wait while a transaction is open.
        var (template, manifests) = CourseZip.Read(path, publisher.Store);
        return db.InTransactionAsync(() => CreateAsync(creator, term, template, manifests));
    }

    private async Task<Course> CreateAsync(
        User creator,
        NewTerm term,
        CourseTemplate template,
        Dictionary<string, string> manifests
    )
    {
        if (Math.Abs(term.ShiftDays) > MaxShiftDays)
            throw new RefusedException($"Dates can move by at most {MaxShiftDays} days.");
        var course = await courses.CreateAsync(
            creator,
            term.Title,
            term.Slug,
            template.Settings.TimeZone
        );
        var actor = new Actor(course, creator);
        await courses.ChangeSettingsAsync(
            actor,
            template.Settings with
            {
                Title = course.Title,
                IsOpen = false,
            }
        );
        if (!creator.IsAdmin)
            await db.JoinAsync(course, creator, Role.Tutor);
        var sheets = template
            .Sheets.Select((rules, position) => AddSheet(course, rules, position, term.ShiftDays))
            .ToList();
        foreach (var (position, source) in template.Exercises.Index())
        {
            var exercise = source.Written is { } task
                ? db
                    .Exercises.Add(
                        new Exercise
                        {
                            CourseId = course.Id,
                            Slug = Slug.Require(source.Slug),
                            Title = UserText.Require(source.Title, "The title"),
                            Written = task.Validated(),
                        }
                    )
                    .Entity
                : await publisher.ImportStoredAsync(
                    course,
                    source.Slug,
                    shelf.Open(source.Slug, manifests[source.Slug]),
                    manifests[source.Slug]
                );
            exercise.Sheet = source.Sheet is { } index ? sheets[index] : null;
            (exercise.Position, exercise.IsPublished) = (position, source.IsPublished);
            exercise.Points = PointRules.Require(source.Points, $"The points of {source.Slug}");
            exercise.CodeRubric = source is { Written: null, CodeRubric: [_, ..] rubric }
                ? RubricText.Read(RubricText.Write(rubric), [], allowsDeductions: true)
                : null;
        }
        db.SavedComments.AddRange(
            template.SavedComments.Select(text => new SavedComment
            {
                CourseId = course.Id,
                Text = text,
            })
        );
        await db.AuditAsync(
            actor,
            $"Took {sheets.Count} sheets from {template.Settings.Title.Isolated()}, "
                + $"with dates moved by {term.ShiftDays} days."
        );
        return course;
    }

    private Sheet AddSheet(Course course, SheetRules rules, int position, int shiftDays)
    {
        var sheet = new Sheet
        {
            CourseId = course.Id,
            Title = rules.Title,
            Position = position,
        };
        sheet.Apply(rules with { AreEditorialsReleased = false, AreMarksReleased = false });
        sheet.Reschedule(moment => course.Clock.AddDays(moment, shiftDays));
        return db.Sheets.Add(sheet).Entity;
    }
}
