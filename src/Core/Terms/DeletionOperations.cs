using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Terms;

/// <summary>Deletes drafts, exercises and courses for good, with all the work that belongs to them.</summary>
internal sealed class DeletionOperations(JudgeDb db, DataFolder data)
{
    /// <summary>
    /// What would go with an exercise, or with the whole course for null. Kinds with nothing are left out.
    /// </summary>
    public async Task<List<(string Kind, int Count)>> PreviewAsync(
        Course course,
        Exercise? exercise
    )
    {
        var ids = await ExercisesOf(course, exercise).Select(known => known.Id).ToListAsync();
        List<(string Kind, int Count)> counts =
        [
            (
                "Members, whose accounts stay",
                exercise is null
                    ? await db.Members.CountAsync(member => member.CourseId == course.Id)
                    : 0
            ),
            (
                "Sheets",
                exercise is null
                    ? await db.Sheets.CountAsync(sheet => sheet.CourseId == course.Id)
                    : 0
            ),
            ("Exercises", exercise is null ? ids.Count : 0),
            (
                "Versions with their tests",
                await db.Versions.CountAsync(version => ids.Contains(version.ExerciseId))
            ),
            (
                "Submissions",
                await db.Submissions.CountAsync(submission => ids.Contains(submission.ExerciseId))
            ),
            (
                "Written answers",
                await db.Answers.CountAsync(answer => ids.Contains(answer.ExerciseId))
            ),
            (
                "Code reviews",
                await db.CodeReviews.CountAsync(review =>
                    ids.Contains(review.Submission.ExerciseId)
                )
            ),
            ("Overrides", await db.Overrides.CountAsync(score => ids.Contains(score.ExerciseId))),
            (
                "Questions",
                await db.Questions.CountAsync(question => ids.Contains(question.ExerciseId))
            ),
            (
                "Entries of the audit log",
                exercise is null
                    ? await db.AuditLog.CountAsync(entry => entry.CourseId == course.Id)
                    : 0
            ),
        ];
        return counts.FindAll(count => count.Count > 0);
    }

    /// <summary>A version that is not published, and on which nothing was ever judged.</summary>
    public Task DeleteDraftAsync(Actor actor, Exercise exercise, ProblemVersion version) =>
        db.ChangeAsync(async () =>
        {
            await db.RequireUnchangedAsync(exercise);
            if (
                version.Id == exercise.VersionId
                || await db.Judgings.AnyAsync(judging => judging.VersionId == version.Id)
            )
                throw new RefusedException(
                    $"Version {version.Number} is published, or has verdicts that rest on it. "
                        + "It can only go with the whole problem."
                );
            if (
                !await db.Versions.AnyAsync(other =>
                    other.ExerciseId == exercise.Id && other.Id != version.Id
                )
            )
                throw new RefusedException(
                    "This is the problem's only version. Delete the problem."
                );
            await db.AuditAsync(
                actor,
                $"Deleted the draft version {version.Number} of {exercise.Title.Isolated()}."
            );
            await db.Versions.Where(known => known.Id == version.Id).ExecuteDeleteAsync();
        });

    public Task DeleteExerciseAsync(Actor actor, Exercise exercise) =>
        DeleteAsync(actor.Course, exercise, async () =>
        {
            var lost = (await PreviewAsync(actor.Course, exercise)).Select(count =>
                $"{count.Kind}: {count.Count}"
            );
            await db.AuditAsync(
                actor,
                string.Join('\n', [$"Deleted {exercise.Title.Isolated()}.", .. lost])
            );
        });

    /// <summary>Its audit log goes with it.</summary>
    public Task DeleteCourseAsync(Course course) =>
        DeleteAsync(course, null, () => Task.CompletedTask);

    private IQueryable<Exercise> ExercisesOf(Course course, Exercise? exercise)
    {
        var id = exercise?.Id;
        return db.Exercises.Where(known =>
            known.CourseId == course.Id && (id == null || known.Id == id)
        );
    }

    private async Task DeleteAsync(Course course, Exercise? exercise, Func<Task> audit)
    {
        var blobs = await db.InTransactionAsync(async () =>
        {
            await audit();
            if (await db.Deletions.FindAsync(course.Slug, exercise?.Slug ?? "") is null)
                db.Deletions.Add(new Deletion(course.Slug, exercise?.Slug ?? ""));
            var exercises = ExercisesOf(course, exercise);
            var files = await db
                .AnswerFiles.Where(file =>
                    exercises.Any(known => known.Id == file.Answer.ExerciseId)
                )
                .Select(file => file.Blob)
                .ToListAsync();
            // An exercise and its published version refer to each other. The database cascades the rest.
            await exercises.ExecuteUpdateAsync(set =>
                set.SetProperty(known => known.VersionId, (int?)null)
            );
            await exercises.ExecuteDeleteAsync();
            if (exercise is null)
                await db.Courses.Where(known => known.Id == course.Id).ExecuteDeleteAsync();
            return files;
        });
        blobs.ForEach(data.SharedBlobs.Delete);
    }
}
