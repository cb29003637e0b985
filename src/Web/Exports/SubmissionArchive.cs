using System.IO.Compression;
using System.Text;
using Judge.Core.Storage;
using Microsoft.AspNetCore.Http.Features;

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
        SiteSettings settings
    )
    {
        // ZipArchive still writes each entry's trailer synchronously.
        http.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        return Results.Stream(
            body => WriteAsync(body, current, db, settings, http.RequestAborted),
            "application/zip",
            $"{current.Course.Slug}-submissions.zip"
        );
    }

    private static async Task WriteAsync(
        Stream body,
        RequestContext current,
        JudgeDb db,
        SiteSettings settings,
        CancellationToken cancellation
    )
    {
        await using var zip = new ZipArchive(body, ZipArchiveMode.Create, leaveOpen: true);
        // Usernames and short names are plain ASCII that starts with a letter or digit, so they are safe as folders.
        async Task AddAsync(string path, string text, DateTimeOffset receivedAt)
        {
            var entry = zip.CreateEntry(path, CompressionLevel.Fastest);
            entry.LastWriteTime = current.Course.Clock.ToLocal(receivedAt);
            await using var file = await entry.OpenAsync(cancellation);
            await file.WriteAsync(Encoding.UTF8.GetBytes(text), cancellation);
        }

        var courseId = current.Course.Id;
        for (var last = 0; ; )
        {
            var batch = await db
                .Judgings.Where(judging =>
                    judging.IsCurrent
                    && judging.Submission.CourseId == courseId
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
                        file.Text,
                        row.Submission.ReceivedAt
                    );
            }
            last = batch[^1].Submission.Id;
        }
        var answers = db
            .Answers.Where(answer => answer.Exercise.CourseId == courseId)
            .Select(answer => new
            {
                answer.User.UserName,
                answer.Exercise.Slug,
                answer.Text,
                answer.ReceivedAt,
            });
        foreach (var answer in await answers.ToListAsync(cancellation))
            await AddAsync(
                $"{answer.UserName}/{answer.Slug}/answer.md",
                answer.Text,
                answer.ReceivedAt
            );
    }
}
