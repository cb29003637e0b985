using System.IO.Compression;
using System.Text;
using Judge.Core.Storage;
using Judge.Core.Teams;

namespace Judge.Web.Exports;

/// <summary>
/// All code and written answers of a course as a zip with a folder for each student, sent as it is read.
/// </summary>
internal static class SubmissionArchive
{
    private const int BatchSize = 500;

    public static IResult SendAsync(
        HttpContext http,
        RequestContext current,
        JudgeDb db,
        DataFolder data,
        SiteSettings settings
    ) =>
        Downloads.Zip(http, $"{current.Course.Slug}-submissions.zip", body =>
            WriteAsync(body, current, db, data, settings, http.RequestAborted)
        );

    private static async Task WriteAsync(
        Stream body,
        RequestContext current,
        JudgeDb db,
        DataFolder data,
        SiteSettings settings,
        CancellationToken cancellation
    )
    {
        await using var zip = new ZipArchive(body, ZipArchiveMode.Create, leaveOpen: true);
        // Usernames and short names are plain ASCII that starts with a letter or digit, so they are safe as folders.
        async Task AddAsync(string path, byte[] bytes, DateTimeOffset receivedAt)
        {
            var entry = zip.CreateEntry(path, CompressionLevel.Fastest);
            entry.LastWriteTime = current.Course.Clock.ToLocal(receivedAt);
            await using var file = await entry.OpenAsync(cancellation);
            await file.WriteAsync(bytes, cancellation);
        }

        var (courseId, listed) = (current.Course.Id, current.ListedSubmissions);
        for (var last = 0; ; )
        {
            var batch = await db
                .Judgings.Where(judging =>
                    judging.IsCurrent
                    && listed.Any(submission => submission.Id == judging.SubmissionId)
                    && judging.SubmissionId > last
                )
                .OrderBy(judging => judging.SubmissionId)
                .Select(judging => new
                {
                    judging.Submission,
                    judging.Verdict,
                    judging.Submission.User.UserName,
                    judging.Submission.Exercise.Slug,
                    judging.Submission.Code,
                })
                .AsNoTracking()
                .Take(BatchSize)
                .ToListAsync(cancellation);
            if (batch.Count == 0)
                break;
            foreach (var row in batch)
            {
                var name =
                    $"{row.UserName}/{row.Slug}/{row.Submission.Id}-{row.Verdict?.ToString() ?? "waiting"}";
                var extension = settings.ExtensionOf(row.Submission.Language);
                foreach (var file in row.Code.ListFiles())
                    await AddAsync(
                        row.Code.OtherFiles is null ? name + extension : $"{name}/{file.Path}",
                        Encoding.UTF8.GetBytes(file.Text),
                        row.Submission.ReceivedAt
                    );
            }
            last = batch[^1].Submission.Id;
        }
        var (teams, students) = (await CourseTeams.LoadAsync(db, courseId), current.Listed);
        var answers = await db
            .Answers.AsNoTracking()
            .Include(answer => answer.User)
            .Include(answer => answer.Exercise)
            .Where(answer => answer.Exercise.CourseId == courseId)
            .ToListAsync(cancellation);
        var files = (
            await db
                .AnswerFiles.AsNoTracking()
                .Where(file => file.Answer.Exercise.CourseId == courseId && !file.IsReplaced)
                .ToListAsync(cancellation)
        ).ToLookup(file => file.AnswerId);
        foreach (
            var answer in answers.Where(answer =>
                students is null
                || teams.Of(answer.Exercise.SheetId, answer.UserId).Any(students.Contains)
            )
        )
        {
            var folder = $"{answer.User.UserName}/{answer.Exercise.Slug}";
            await AddAsync(
                $"{folder}/answer.md",
                Encoding.UTF8.GetBytes(answer.Text),
                answer.ReceivedAt
            );
            foreach (var file in files[answer.Id])
                await AddAsync(
                    $"{folder}/{file.SafeName}",
                    file.Read(data.SharedBlobs),
                    answer.ReceivedAt
                );
        }
    }
}
