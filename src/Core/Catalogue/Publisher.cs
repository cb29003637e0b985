using Judge.Core.Courses;
using Judge.Core.Jobs;
using Judge.Core.Problems;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Catalogue;

/// <summary>Adds problems and their versions to a course, and publishes them.</summary>
public sealed class Publisher(JudgeDb db, ProblemShelf shelf, JobQueue queue)
{
    /// <summary>
    /// Stores the next version of the problem with this short name, unpublished, and has it verified.
    /// </summary>
    /// <param name="draft">The blob with the form from which the package was built.</param>
    public Task<ProblemVersion> ProposeAsync(
        Course course,
        string slug,
        Problem problem,
        string? draft = null
    ) => ProposeStoredAsync(course, slug, problem, Store(problem), draft);

    internal Task<ProblemVersion> ProposeStoredAsync(
        Course course,
        string slug,
        Problem problem,
        string manifest,
        string? draft = null
    ) =>
        db.InTransactionAsync(async () =>
        {
            var exercise = await FindOrAddAsync(course, slug, problem);
            var version = await AddVersionAsync(exercise, problem, manifest, draft);
            await queue.AddAsync(Job.For(JobKind.Verify, version, Priority.Authoring));
            return version;
        });

    /// <summary>Publishes a package at once, unverified. Its tests are made in the background.</summary>
    public Task<Exercise> ImportAsync(
        Course course,
        string slug,
        Problem problem,
        bool isBundled = false
    ) => ImportStoredAsync(course, slug, problem, Store(problem), isBundled);

    /// <summary>Stores the package's files, and returns the name of its manifest.</summary>
    internal string Store(Problem problem) => shelf.Store(problem.Files);

    internal Task<Exercise> ImportStoredAsync(
        Course course,
        string slug,
        Problem problem,
        string manifest,
        bool isBundled = false
    ) =>
        db.InTransactionAsync(async () =>
        {
            var exercise = await FindOrAddAsync(course, slug, problem);
            var wasWithdrawn = exercise is { VersionId: not null, IsPublished: false };
            if (exercise.Version?.Manifest != manifest)
            {
                var version = await AddVersionAsync(exercise, problem, manifest, null, isBundled);
                await queue.AddAsync(Job.For(JobKind.Prepare, version, Priority.Preparation));
                Publish(exercise, version);
            }
            exercise.IsPublished = !(isBundled && wasWithdrawn);
            return exercise;
        });

    /// <summary>New submissions are judged on this version. Earlier verdicts stay until a rejudge.</summary>
    public void Publish(Exercise exercise, ProblemVersion version)
    {
        exercise.Version = version;
        exercise.Title = shelf.Open(version).Title;
        exercise.IsPublished = true;
    }

    private async Task<Exercise> FindOrAddAsync(Course course, string slug, Problem problem)
    {
        var exercise = await db
            .Exercises.Include(known => known.Version)
            .SingleOrDefaultAsync(known => known.CourseId == course.Id && known.Slug == slug);
        if (exercise is { IsWritten: true })
            throw new RefusedException(
                $"The course has a written exercise named {slug}. Give the problem another short name."
            );
        if (exercise is null)
        {
            exercise = new Exercise
            {
                CourseId = course.Id,
                Slug = Slug.Require(slug),
                Title = problem.Title,
            };
            db.Exercises.Add(exercise);
            await db.SaveChangesAsync();
        }
        return exercise;
    }

    private async Task<ProblemVersion> AddVersionAsync(
        Exercise exercise,
        Problem problem,
        string manifest,
        string? draft,
        bool isBundled = false
    )
    {
        var version = new ProblemVersion
        {
            ExerciseId = exercise.Id,
            Number =
                await db
                    .Versions.Where(other => other.ExerciseId == exercise.Id)
                    .MaxAsync(other => (int?)other.Number) + 1
                ?? 1,
            Name = exercise.Slug,
            CreatedAt = db.Time.GetUtcNow(),
            IsBundled = isBundled,
            Manifest = manifest,
            Draft = draft,
            Findings = new VersionFindings { Warnings = problem.Warnings },
        };
        db.Versions.Add(version);
        await db.SaveChangesAsync();
        return version;
    }
}
