using System.IO.Compression;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Marking;
using Judge.Core.Problems;
using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Judge.Core.Terms;
using Judge.Core.Tests.Courses;
using Judge.Core.Written;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using static Judge.Core.Tests.Courses.StoredCourse;

namespace Judge.Core.Tests.Terms;

public class TermTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_next_term_has_the_content_at_the_same_clock_times_and_no_people(
        bool isThroughFile
    )
    {
        await using var c = await CreateAsync();
        using var folder = new TemporaryFolder();
        await c.AllowTeamsAsync();
        await c.Get<CourseOperations>()
            .ChangeSettingsAsync(
                c.Actor,
                CourseSettings.Of(c.Course) with
                {
                    TimeZone = "Europe/Berlin",
                    LateDays = 3,
                    PassMark = 8,
                },
                ZoneChange.KeepClockTimes
            );
        await c.Get<ReviewOperations>()
            .SetRubricAsync(
                c.Actor,
                c.Problem,
                RubricText.Read("2: Clear\n-1: Slow", [], allowsDeductions: true)
            );
        await c.Get<SheetOperations>()
            .ExtendAsync(c.Actor, c.Sheet, c.Student, Deadline.AddDays(1));
        await c.Get<SheetOperations>().ReleaseMarksAsync(c.Actor, c.Sheet);
        await ExportAsync(c, folder["course.zip"]);

        var (terms, term) = (c.Get<TermOperations>(), new NewTerm("Winter", null, 182));
        var copy = await (
            isThroughFile
                ? terms.ImportAsync(c.Tutor, term, folder["course.zip"])
                : terms.CopyAsync(c.Actor, term)
        );

        var outline = await Outline.LoadAsync(c.Db, copy.Id);
        var (sheet, problem) = (
            Assert.Single(outline.Sheets),
            outline.Exercises.Single(exercise => !exercise.IsWritten)
        );
        Assert.Equal(
            new DateTimeOffset(2031, 11, 6, 12, 0, 0, TimeSpan.FromHours(1)),
            sheet.Deadline
        );
        Assert.Equal(
            (3, false, 0),
            (sheet.TeamSize ?? 0, sheet.AreMarksReleased, sheet.Extensions.Count)
        );
        Assert.Equal((3, 8m), (copy.LateDays, copy.PassMark ?? 0));
        Assert.Equal([2m, -1m], problem.Rubric.Select(criterion => criterion.Points));
        Assert.Equal(c.Problem.Version!.Manifest, problem.Version!.Manifest);
        Assert.Equal(
            "Because.",
            outline.Exercises.Single(exercise => exercise.IsWritten).Written!.ModelAnswer
        );
        Assert.Equal(
            [c.Tutor.Id],
            c.Db.Members.Where(member => member.CourseId == copy.Id).Select(member => member.UserId)
        );
    }

    [Theory]
    [InlineData("problems/problem.zip", null, "has no problems/problem.zip")]
    [InlineData("course.json", null, "has no course.json")]
    [InlineData("course.json", "{}", "not a whole course file")]
    [InlineData("problems/problem.zip", "text", "cannot be read")]
    public async Task A_damaged_course_file_makes_no_course(
        string entry,
        string? content,
        string reason
    )
    {
        await using var c = await CreateAsync();
        using var folder = new TemporaryFolder();
        await ExportAsync(c, folder["course.zip"]);
        await using (var zip = await ZipFile.OpenAsync(folder["course.zip"], ZipArchiveMode.Update))
        {
            zip.GetEntry(entry)!.Delete();
            if (content is not null)
            {
                await using var writer = new StreamWriter(await zip.CreateEntry(entry).OpenAsync());
                await writer.WriteAsync(content);
            }
        }
        await RefusesAsync(reason, () =>
            c.Get<TermOperations>().ImportAsync(c.Tutor, new("Next", null, 0), folder["course.zip"])
        );
        Assert.Single(c.Db.Courses);
    }

    [Fact]
    public async Task An_archived_course_takes_nothing_until_it_is_reopened()
    {
        await using var c = await CreateAsync();
        await c.Get<CourseOperations>().SetArchivedAsync(c.Actor, true);
        await RefusesAsync("archived", c.SubmitAsync);
        await RefusesAsync("archived", () =>
            c.Get<AnswerOperations>().HandInAsync(c.Course, c.Student, c.Written, "Later.", Now)
        );
        await RefusesAsync("archived", () =>
            c.Get<OverrideOperations>().SetAsync(c.Actor, c.Written, c.Student, 1, "Why not")
        );
        Assert.Empty(c.Db.Overrides);
        await c.Get<CourseOperations>().SetArchivedAsync(c.Actor, false);
        await c.SubmitAsync();
        Assert.Single(c.Db.Submissions);
    }

    [Fact]
    public async Task Deleting_takes_what_the_preview_names_and_leaves_a_copy_whole()
    {
        await using var c = await CreateAsync();
        await c.SubmitJudgedAsync(c.Student);
        await c.Get<ReviewOperations>()
            .CommentAsync(
                c.Actor,
                c.Problem,
                c.Db.Submissions.Single(),
                null,
                1,
                "Why?",
                isSaved: true
            );
        var (copy, deletions) = (
            await c.Get<TermOperations>().CopyAsync(c.Actor, new("Next", null, 0)),
            c.Get<DeletionOperations>()
        );

        await RefusesAsync("is published", () =>
            deletions.DeleteDraftAsync(c.Actor, c.Problem, c.Problem.Version!)
        );
        Assert.Equal(
            [("Versions with their tests", 1), ("Submissions", 1)],
            await deletions.PreviewAsync(c.Course, c.Problem)
        );
        await deletions.DeleteExerciseAsync(c.Actor, c.Problem);
        Assert.Equal(
            (0, 1),
            (await c.Db.Submissions.CountAsync(), await c.Db.Answers.CountAsync())
        );
        await deletions.DeleteCourseAsync(c.Course);

        Assert.Equal((0, 3), (await c.Db.Answers.CountAsync(), await c.Db.Users.CountAsync()));
        Assert.Equal([copy.Id, copy.Id], c.Db.Exercises.Select(exercise => exercise.CourseId));
        Assert.NotEmpty(c.Get<ProblemShelf>().Open(await c.Db.Versions.SingleAsync()).Files);
    }

    [Fact]
    public async Task What_came_with_Judge_stays_deleted_after_the_next_start()
    {
        await using var c = await CreateAsync();
        using var folder = new TemporaryFolder();
        Package.WriteTo(folder, "a");
        Package.WriteTo(folder, "b");
        await File.WriteAllTextAsync(
            folder["own.course.yaml"],
            "title: Own\nsheets: [{ title: One, items: [{ problem: a }, { problem: b }] }]"
        );
        async Task<List<string>> StartAsync()
        {
            await using var scope = c.OpenScope();
            await scope
                .ServiceProvider.GetRequiredService<BundledCourses>()
                .InstallAsync(folder.Path);
            return await c
                .Db.Exercises.Where(exercise => exercise.CourseId != c.Course.Id)
                .Select(exercise => exercise.Slug)
                .Order()
                .ToListAsync();
        }

        Assert.Equal(["a", "b"], await StartAsync());
        var course = await c.Db.Courses.SingleAsync(known => known.Slug == "own");
        await c.Get<DeletionOperations>()
            .DeleteExerciseAsync(
                c.Actor with
                {
                    Course = course,
                },
                await c.Db.Exercises.SingleAsync(known => known.Slug == "a")
            );
        Assert.Equal(["b"], await StartAsync());
        await c.Get<DeletionOperations>().DeleteCourseAsync(course);
        Assert.Empty(await StartAsync());
    }

    internal static async Task ExportAsync(StoredCourse c, string path)
    {
        var (template, versions) = await CourseTemplate.LoadAsync(c.Db, c.Course);
        await using var file = File.Create(path);
        await CourseZip.WriteAsync(
            file,
            template,
            slug => c.Get<ProblemShelf>().Open(slug, versions[slug].Manifest).Files,
            CancellationToken.None
        );
    }
}
