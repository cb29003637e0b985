using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Problems;
using Judge.Core.Storage;
using Judge.Core.Written;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Courses;

/// <summary>Where an exercise stands in its course, and what it is worth.</summary>
/// <param name="Sheet">Null for practice.</param>
/// <param name="Points">Null to leave them as they are.</param>
/// <param name="Position">Null to stay in place, or to go to the end of another sheet.</param>
internal sealed record Placement(Sheet? Sheet, decimal? Points = null, int? Position = null);

/// <summary>Changes to problems and written exercises. <see cref="Publisher"/> stores their packages.</summary>
internal sealed class ExerciseOperations(JudgeDb db, Publisher publisher, JobQueue queue)
{
    public Task PlaceAsync(Actor actor, Exercise exercise, Placement placement) =>
        db.ChangeAsync(async () =>
        {
            await db.RequireUnchangedAsync(exercise);
            await ApplyAsync(actor, exercise, placement);
        });

    /// <summary>Places several exercises, all or none.</summary>
    public Task ArrangeAsync(Actor actor, IReadOnlyList<(Exercise, Placement)> placements) =>
        db.ChangeAsync(async () =>
        {
            foreach (var (exercise, placement) in placements)
                await PlaceAsync(actor, exercise, placement);
        });

    /// <summary>Withdraws an exercise from students and from the points, or brings it back.</summary>
    public Task SetPublishedAsync(Actor actor, Exercise exercise, bool isPublished) =>
        db.ChangeAsync(() =>
        {
            if (exercise is { IsWritten: false, VersionId: null })
                throw new RefusedException(
                    "This problem has no published version. Publish one first."
                );
            exercise.IsPublished = isPublished;
            return db.AuditAsync(
                actor,
                $"{(isPublished ? "Brought back" : "Withdrew")} {exercise.Title.Isolated()}."
            );
        });

    public Task SetPracticeEditorialReleasedAsync(
        Actor actor,
        Exercise exercise,
        bool isReleased
    ) =>
        db.ChangeAsync(() =>
        {
            if (exercise.SheetId is not null)
                throw new RefusedException(
                    "This exercise is on a sheet. Release the sheet's editorials."
                );
            exercise.IsPracticeEditorialReleased = isReleased;
            var subject = exercise.IsWritten ? "model answer" : "editorial";
            return db.AuditAsync(
                actor,
                $"{(isReleased ? "Released" : "Hid")} the {subject} of {exercise.Title.Isolated()}."
            );
        });

    /// <summary>Publishes a version that has been verified, even one that failed.</summary>
    public Task PublishAsync(
        Actor actor,
        Exercise exercise,
        ProblemVersion version,
        Placement? placement = null
    ) =>
        db.ChangeAsync(async () =>
        {
            await db.RequireUnchangedAsync(exercise);
            var findings = await db.Findings.SingleAsync(found => found.VersionId == version.Id);
            if (findings.Report is not { } report || version.Preparation != Preparation.Ready)
                throw new RefusedException(
                    $"Version {version.Number} is not verified. Verify it first."
                );
            if (placement is not null)
                await ApplyAsync(actor, exercise, placement);
            publisher.Publish(exercise, version);
            var remark = report.Passed ? "" : " although it failed verification";
            await db.AuditAsync(
                actor,
                $"Published version {version.Number} of {exercise.Title.Isolated()}{remark}."
            );
        });

    /// <summary>Publishes a package at once, unverified, as a new problem or the next version of one.</summary>
    public Task<Exercise> ImportAsync(
        Actor actor,
        string slug,
        Problem problem,
        Placement? placement = null
    )
    {
        // Storing a large package takes long, and other writers wait while a transaction is open.
        var manifest = publisher.Store(problem);
        return db.InTransactionAsync(async () =>
        {
            var exercise = await publisher.ImportStoredAsync(actor.Course, slug, problem, manifest);
            await db.AuditAsync(
                actor,
                $"Imported and published version {exercise.Version!.Number} of {exercise.Title.Isolated()}."
            );
            if (placement is not null)
                await ApplyAsync(actor, exercise, placement);
            return exercise;
        });
    }

    public Task VerifyAsync(ProblemVersion version) =>
        db.ChangeAsync(() => queue.RetryAsync(version, JobKind.Verify, Priority.Authoring));

    /// <summary>The new exercise is published at once.</summary>
    public Task<Exercise> CreateWrittenAsync(
        Actor actor,
        string title,
        WrittenTask task,
        Sheet? sheet
    ) =>
        db.InTransactionAsync(async () =>
        {
            title = UserText.Require(title, "The title");
            var exercise = new Exercise
            {
                CourseId = actor.Course.Id,
                Slug = (await Outline.LoadAsync(db, actor.Course.Id)).FreeSlugFor(title),
                Title = title,
                Written = task.Validated(),
                IsPublished = true,
            };
            db.Exercises.Add(exercise);
            await db.AuditAsync(actor, $"Added the written exercise {title.Isolated()}.");
            await ApplyAsync(actor, exercise, new Placement(sheet));
            return exercise;
        });

    /// <summary>Marks that have been given stay as they are.</summary>
    public Task ChangeWrittenAsync(
        Actor actor,
        Exercise exercise,
        string title,
        WrittenTask task,
        Sheet? sheet
    ) =>
        db.ChangeAsync(async () =>
        {
            await db.RequireUnchangedAsync(exercise);
            var (oldTitle, old) = (exercise.Title, exercise.Written!);
            (exercise.Title, exercise.Written) = (
                UserText.Require(title, "The title"),
                task.Validated()
            );
            (string Name, bool IsChanged)[] parts =
            [
                ("title", exercise.Title != oldTitle),
                ("question", exercise.Written.Question != old.Question.Trim()),
                ("model answer", exercise.Written.ModelAnswer != old.ModelAnswer.Trim()),
                (
                    "rubric",
                    RubricText.Write(exercise.Written.Rubric) != RubricText.Write(old.Rubric)
                ),
            ];
            if (
                parts.Where(part => part.IsChanged).Select(part => part.Name).ToList()
                is [_, ..] changed
            )
                await db.AuditAsync(
                    actor,
                    $"Edited {oldTitle.Isolated()}: {string.Join(", ", changed)}."
                );
            await ApplyAsync(actor, exercise, new Placement(sheet));
        });

    private async Task ApplyAsync(Actor actor, Exercise exercise, Placement placement)
    {
        var (title, sheet) = (exercise.Title.Isolated(), placement.Sheet);
        if (sheet is not null && sheet.CourseId != exercise.CourseId)
            throw new RefusedException(
                "That sheet is in another course. Choose one of this course."
            );
        var points = PointRules.Require(
            placement.Points ?? exercise.Points,
            $"The points of {title}"
        );
        if (placement.Points is not null && points != exercise.Points)
        {
            await db.AuditAsync(
                actor,
                $"Changed the worth of {title} from {PointRules.Format(exercise.Points)} "
                    + $"to {PointRules.Format(points)} points."
            );
            exercise.Points = points;
        }
        if (exercise.SheetId != sheet?.Id)
        {
            (await Outline.LoadAsync(db, exercise.CourseId)).Move(exercise, sheet);
            await db.AuditAsync(
                actor,
                $"Moved {title} to {sheet?.Title.Isolated() ?? "practice"}."
            );
        }
        exercise.Position = placement.Position ?? exercise.Position;
    }
}
