using System.IO.Compression;
using System.Text;
using System.Text.Json;
using Judge.Core.Accounts;
using Judge.Core.Blobs;
using Judge.Core.Courses;
using Judge.Core.Marking;
using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Judge.Core.Written;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Privacy;

/// <summary>All that is stored about one person, as a zip. Marks that are not released stay out of it.</summary>
internal static class PersonalData
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
    };

    /// <param name="extensionOf">A language's file extension, by its id.</param>
    public static async Task WriteAsync(
        Stream target,
        JudgeDb db,
        AttemptCache attempts,
        BlobStore blobs,
        User user,
        Func<string, string> extensionOf
    )
    {
        await using var zip = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
        async Task AddAsync(string path, byte[] bytes)
        {
            await using var entry = await zip.CreateEntry(path, CompressionLevel.Fastest)
                .OpenAsync();
            await entry.WriteAsync(bytes);
        }

        await AddAsync(
            "account.json",
            JsonSerializer.SerializeToUtf8Bytes(await DescribeAccountAsync(db, user), Json)
        );
        var courses = await db
            .Courses.Where(course =>
                db.Members.Any(member => member.CourseId == course.Id && member.UserId == user.Id)
                || db.Submissions.Any(own => own.CourseId == course.Id && own.UserId == user.Id)
                || db.Answers.Any(own =>
                    own.Exercise.CourseId == course.Id && own.UserId == user.Id
                )
                || db.Questions.Any(own =>
                    own.Exercise.CourseId == course.Id && own.UserId == user.Id
                )
            )
            .ToListAsync();
        foreach (var course in courses)
        {
            await AddAsync(
                $"{course.Slug}/course.json",
                JsonSerializer.SerializeToUtf8Bytes(
                    await DescribeCourseAsync(db, attempts, course, user),
                    Json
                )
            );
            var submissions = db
                .Submissions.AsNoTracking()
                .Where(own => own.CourseId == course.Id && own.UserId == user.Id);
            foreach (
                var own in await submissions
                    .Select(own => new
                    {
                        own.Id,
                        own.Exercise.Slug,
                        own.Language,
                        own.Code,
                    })
                    .ToListAsync()
            )
            {
                foreach (var file in own.Code.ListFiles())
                    await AddAsync(
                        $"{course.Slug}/{own.Slug}/{own.Id}"
                            + (
                                own.Code.OtherFiles is null
                                    ? extensionOf(own.Language)
                                    : $"/{file.Path}"
                            ),
                        Encoding.UTF8.GetBytes(file.Text)
                    );
            }
            var files = db.AnswerFiles.Where(file =>
                file.Answer.UserId == user.Id && file.Answer.Exercise.CourseId == course.Id
            );
            foreach (
                var own in await files
                    .Select(file => new { File = file, file.Answer.Exercise.Slug })
                    .ToListAsync()
            )
                await AddAsync(
                    $"{course.Slug}/{own.Slug}/{own.File.SafeName}",
                    own.File.Read(blobs)
                );
        }
    }

    private static async Task<object> DescribeAccountAsync(JudgeDb db, User user) =>
        new
        {
            Username = user.UserName,
            Name = user.DisplayName,
            user.Email,
            user.IsAdmin,
            Tokens = await db
                .ApiTokens.Where(own => own.UserId == user.Id)
                .Select(own => new
                {
                    own.Name,
                    own.CreatedAt,
                    own.MayWrite,
                })
                .ToListAsync(),
            SignIns = await db
                .Identities.Where(own => own.UserId == user.Id)
                .Select(own => new { own.Issuer, own.Subject })
                .ToListAsync(),
            ConfirmedByProviders = await db
                .TrustedValues.Where(own => own.UserId == user.Id)
                .Select(own => own.Key)
                .ToListAsync(),
            Mails = await db
                .Mails.Where(own => own.UserId == user.Id)
                .Select(own => new { own.CreatedAt, own.Address })
                .ToListAsync(),
            Notifications = await db
                .Notifications.Where(own => own.UserId == user.Id)
                .Select(own => new { own.At, own.Text })
                .ToListAsync(),
            Uploads = await db
                .Uploads.Where(own => own.UserId == user.Id)
                .Select(own => own.FileName)
                .ToListAsync(),
            LastRuns = await db
                .Trials.Where(own => own.UserId == user.Id)
                .Select(own => new
                {
                    own.Exercise.Slug,
                    own.Code,
                    own.Input,
                })
                .ToListAsync(),
            CommentsWritten = await db
                .LineComments.Where(own => own.AuthorId == user.Id)
                .Select(own => own.Text)
                .ToListAsync(),
            RepliesWritten = await db
                .Questions.Where(own => own.ReplierId == user.Id)
                .Select(own => own.Reply)
                .ToListAsync(),
            AnnouncementsWritten = await db
                .Announcements.Where(own => own.AuthorId == user.Id)
                .Select(own => own.Text)
                .ToListAsync(),
        };

    private static async Task<object> DescribeCourseAsync(
        JudgeDb db,
        AttemptCache attempts,
        Course course,
        User user
    )
    {
        var (member, outline) = (
            await db.Members.FindAsync(course.Id, user.Id),
            await Outline.LoadAsync(db, course.Id)
        );
        var grades = await Gradebook.LoadAsync(db, attempts, course.Id, user.Id);
        var exercises = new List<object>();
        foreach (
            var exercise in outline.Exercises.Where(exercise =>
                exercise.IsOpenAt(db.Time.GetUtcNow())
                || grades.CellOf(user.Id, exercise, Audience.Owner).Tries > 0
            )
        )
            exercises.Add(await DescribeExerciseAsync(db, grades, exercise, user));
        return new
        {
            course.Title,
            Role = member?.Role.Title(),
            member?.Group,
            member?.StudentNumber,
            member?.Email,
            member?.RosterLogin,
            member?.PlatformId,
            member?.Pseudonym,
            Exercises = exercises,
        };
    }

    private static async Task<object> DescribeExerciseAsync(
        JudgeDb db,
        Gradebook grades,
        Exercise exercise,
        User user
    )
    {
        var team = grades.Teams.Of(exercise.SheetId, user.Id);
        var answer = await db.Answers.SingleOrDefaultAsync(own =>
            own.ExerciseId == exercise.Id && own.UserId == user.Id
        );
        var review = exercise.CodeRubric is null
            ? null
            : await db.FindReviewAsync(exercise.Id, team);
        var comments = db.LineComments.Where(comment =>
            db.Submissions.Any(own =>
                own.Id == comment.SubmissionId
                && own.ExerciseId == exercise.Id
                && own.UserId == user.Id
            )
        );
        return new
        {
            exercise.Slug,
            exercise.Title,
            exercise.DueFor(user.Id).Deadline,
            Team = team.Count > 1 ? await db.NameAsync(team) : null,
            grades.CellOf(user.Id, exercise, Audience.Owner).Points,
            OverrideReason = grades.OverrideOf(user.Id, exercise)?.Reason,
            Submissions = grades
                .Attempts.Of(user.Id, exercise.Id)
                .Select(attempt => new
                {
                    attempt.SubmissionId,
                    attempt.ReceivedAt,
                    attempt.Verdict,
                    attempt.Score,
                }),
            Answer = answer?.Text,
            Marks = exercise.AreMarksReleased ? answer?.Marks ?? review?.Marks : null,
            Comment = exercise.AreMarksReleased ? answer?.Comment ?? review?.Comment : null,
            LineComments = ReviewOperations.AreCommentsShown(exercise)
                ? await comments
                    .Select(comment => new
                    {
                        comment.SubmissionId,
                        comment.File,
                        comment.Line,
                        comment.Text,
                    })
                    .ToListAsync()
                : null,
            RegradeRequest = (await db.RegradeRequests.FindAsync(exercise.Id, user.Id))?.Text,
            Questions = await db
                .Questions.Where(own => own.ExerciseId == exercise.Id && own.UserId == user.Id)
                .Select(own => new
                {
                    own.AskedAt,
                    own.Text,
                    own.Reply,
                })
                .ToListAsync(),
        };
    }
}
