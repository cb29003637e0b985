using Judge.Core.Courses;
using Judge.Core.Packages;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Catalogue;

/// <summary>
/// Installs the courses that come with Judge. It runs at every start: what a release adds or
/// corrects arrives, and whatever a tutor has changed is left alone.
/// </summary>
public sealed class BundledCourses(JudgeDb db, Publisher publisher)
{
    /// <summary>Stores the packages' files while a first start is still creating the database.</summary>
    public static async Task StoreFilesAheadAsync(string folder, DataFolder data)
    {
        if (!data.Blobs.IsEmpty)
            return;
        var problems = ReadCourses(folder)
            .SelectMany(file => file.Sheets.SelectMany(sheet => sheet.Items))
            .Where(item => !item.IsWritten);
        await Parallel.ForEachAsync(problems, (item, _) =>
        {
            using var package = PackageSource.Open(Path.Combine(folder, item.Name));
            PackageManifest.Store(package.ReadProblem().Files, data.Blobs);
            return ValueTask.CompletedTask;
        });
    }

    public async Task InstallAsync(string folder)
    {
        foreach (var file in ReadCourses(folder))
        {
            if (
                !await db.Deletions.AnyAsync(deleted =>
                    deleted.CourseSlug == file.Slug && deleted.ExerciseSlug == ""
                )
            )
                await db.InTransactionAsync(() => InstallAsync(file, existing: null));
        }
    }

    /// <summary>Gives another course the sheets of every course file in the folder.</summary>
    public async Task CopyIntoAsync(string folder, Course course)
    {
        foreach (var file in ReadCourses(folder))
            await InstallAsync(file, course);
    }

    private static IEnumerable<CourseFile> ReadCourses(string folder) =>
        Directory.GetFiles(folder, "*" + CourseFile.Suffix).Order().Select(CourseFile.Read);

    private async Task<Course> InstallAsync(CourseFile file, Course? existing)
    {
        var course = existing ?? await FindOrAddAsync(file);
        var outline = await Outline.LoadAsync(db, course.Id);
        var edited = await db
            .Versions.Where(version => !version.IsBundled)
            .Select(version => version.ExerciseId)
            .ToHashSetAsync();
        if (course.IsArchived)
            return course;
        var deleted = existing is not null
            ? []
            : await db
                .Deletions.Where(known => known.CourseSlug == course.Slug)
                .Select(known => known.ExerciseSlug)
                .ToHashSetAsync();
        foreach (var (sheetPosition, entry) in file.Sheets.Index())
        {
            var sheet = outline.Sheets.FirstOrDefault(known => known.Title == entry.Title);
            foreach (
                var (position, item) in entry
                    .Items.Index()
                    .Where(listed => !deleted.Contains(listed.Item.Name))
            )
            {
                if (outline.Find(item.Name) is { } known)
                {
                    if (!known.IsWritten && !edited.Contains(known.Id))
                        await ImportAsync(file, course, item.Name);
                    continue;
                }
                var exercise = item.IsWritten
                    ? AddWritten(file, course, item.Name)
                    : await ImportAsync(file, course, item.Name);
                exercise.Sheet = sheet ??= new Sheet
                {
                    CourseId = course.Id,
                    Title = entry.Title,
                    Position = sheetPosition,
                    IsDraft = existing is not null,
                };
                (exercise.Position, exercise.Points) = (position, item.Points);
                await db.SaveChangesAsync();
            }
        }
        return course;
    }

    private async Task<Course> FindOrAddAsync(CourseFile file)
    {
        if (await db.Courses.SingleOrDefaultAsync(known => known.Slug == file.Slug) is { } found)
            return found;
        var course = new Course
        {
            Slug = file.Slug,
            Title = file.Title,
            IsOpen = true,
        };
        db.Courses.Add(course);
        await db.SaveChangesAsync();
        return course;
    }

    private async Task<Exercise> ImportAsync(CourseFile file, Course course, string name)
    {
        using var package = PackageSource.Open(Path.Combine(file.Folder, name));
        return await publisher.ImportAsync(course, name, package.ReadProblem(), isBundled: true);
    }

    private Exercise AddWritten(CourseFile file, Course course, string name)
    {
        var (title, task) = file.ReadWritten(name);
        var exercise = new Exercise
        {
            CourseId = course.Id,
            Slug = name,
            Title = title,
            Written = task,
            IsPublished = true,
        };
        db.Exercises.Add(exercise);
        return exercise;
    }
}
