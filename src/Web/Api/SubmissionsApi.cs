using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Results;
using Judge.Core.Sources;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Judge.Web.Problems;
using Judge.Web.Submissions;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.Hosting;

namespace Judge.Web.Api;

internal static class SubmissionsApi
{
    public const string HowToSend =
        "Send the program as a file in the multipart field `file`, as `curl -F file=@solution.py` does.";

    private const int MaxWaitSeconds = 50;
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(2);

    public static void Map(RouteGroupBuilder api, RouteGroupBuilder course)
    {
        course
            .MapPost("/problems/{problemSlug}/submissions", SubmitAsync)
            .Accepts<SubmissionForm>("multipart/form-data")
            .WithName("submit")
            .WithSummary(
                "Submits a file, several, or a zipped project. The answer comes once it is stored durably."
            );
        course
            .MapGet("/submissions", ListAsync)
            .WithName("listSubmissions")
            .WithSummary("Newest first: the caller's own, or for tutors everybody's.");
        api.MapGet("/submissions/{id:int}", ShowAsync)
            .WithName("getSubmission")
            .WithSummary(
                "A submission's state and result. With `wait`, "
                    + "the answer is held for up to so many seconds until it is done or has more than `seen` tests. "
                    + "With `explained`, it also waits for the explanation."
            );
        api.MapGet("/submissions/{id:int}/source", ReadSourceAsync)
            .Produces<string>(contentType: "text/plain")
            .WithName("getSource")
            .WithSummary("A submission's code. Of several files, it is the first.");
        api.MapGet("/submissions/{id:int}/files", ListFilesAsync)
            .WithName("getFiles")
            .WithSummary("All files of a submission, with their code.");
    }

    private static async Task<Accepted<Receipt>> SubmitAsync(
        HttpRequest request,
        RequestContext current,
        Intake intake,
        ProblemShelf shelf,
        RateLimits limits,
        SiteSettings settings,
        TimeProvider time
    )
    {
        var form = await request.ReadFormOrRefuseAsync(HowToSend);
        // Taken after the upload, so that nobody can start a request before the deadline and finish it later.
        var receivedAt = time.GetUtcNow();
        var upload = await ReadUploadAsync(form, current.Exercise, shelf, settings);
        limits.Take(RateLimit.Submissions, current);
        var submission = await intake.SubmitAsync(
            current.User,
            current.Exercise,
            upload,
            receivedAt
        );
        return TypedResults.Accepted(
            $"{ApiRoutes.Root}/submissions/{submission.Id}",
            new Receipt(submission.Id, current.Course.UrlOfSubmission(submission.Id))
        );
    }

    private static async Task<Upload> ReadUploadAsync(
        IFormCollection form,
        Exercise exercise,
        ProblemShelf shelf,
        SiteSettings settings
    )
    {
        if (form.Files.GetFiles("file") is not [var first, ..] files)
            throw new RefusedException(HowToSend);
        RefusedException UnknownLanguage() =>
            new(
                "The language is not known here. Use the file extension or the `language` of one of these: "
                    + $"{string.Join(", ", settings.Languages.Select(known => $"{known.Id} ({known.Extensions[0]})"))}."
            );
        var named = form["language"] is [{ Length: > 0 } id]
            ? settings.FindLanguage(id) ?? throw UnknownLanguage()
            : null;
        if (ChosenFiles.AreProject(files) && exercise.Version is { } version)
            return await ChosenFiles.ReadProjectAsync(files, shelf.Open(version), settings, named);
        var language = named
            ?? LanguageInfo.ForFile(settings.Languages, first.FileName)
            ?? throw UnknownLanguage();
        return new Upload(language, await first.ReadBytesAsync(), first.FileName);
    }

    private static async Task<Page<SubmissionSummary>> ListAsync(
        JudgeDb db,
        RequestContext current,
        [AsParameters] Paging paging,
        int? before,
        string? problem,
        string? user
    )
    {
        var submissions = current.ListedSubmissions;
        if (before is not null)
            submissions = submissions.Where(submission => submission.Id < before);
        if (
            problem is not null
            && (current.Outline.Find(problem) ?? throw new NotFoundException()).Id is var exerciseId
        )
            submissions = submissions.Where(submission => submission.ExerciseId == exerciseId);
        if (user?.ToUpperInvariant() is { } name)
            submissions = submissions.Where(submission =>
                submission.User.NormalizedUserName == name
            );
        var rows = await (
            from submission in submissions
            join judging in db.Judgings.Where(judging => judging.IsCurrent)
                on submission.Id equals judging.SubmissionId
            orderby submission.Id descending
            select new SubmissionSummary(
                submission.Id,
                submission.Exercise.Slug,
                submission.User.UserName!,
                submission.Language,
                submission.ReceivedAt,
                judging.Verdict,
                judging.Verdict == null ? null : judging.Score
            )
        )
            .Take(paging.Size() + 1)
            .ToListAsync();
        return paging.Cut(rows, nameof(before), last => last.Id);
    }

    private static async Task<SubmissionState> ShowAsync(
        int id,
        double? wait,
        int? seen,
        bool? explained,
        JudgeDb db,
        RequestContext current,
        JobQueue queue,
        ChangeFeed changes,
        IHostApplicationLifetime lifetime,
        CancellationToken aborted
    )
    {
        if (wait is not (null or >= 0))
            throw new RefusedException("wait takes a number of seconds from 0 up.");
        await LoadCourseOfAsync(db, current, id);
        using var holding = CancellationTokenSource.CreateLinkedTokenSource(
            aborted,
            lifetime.ApplicationStopping
        );
        holding.CancelAfter(TimeSpan.FromSeconds(Math.Min(wait ?? 0, MaxWaitSeconds)));
        while (true)
        {
            var stamp = changes.StampOf(Topic.Submission(id));
            var view = await SubmissionView.FindAsync(db, current, id)
                ?? throw new NotFoundException();
            if (
                (view.Result is not null && !(explained == true && view.IsBeingExplained))
                || view.Tests.Count > seen
                || wait is null or 0
                || holding.IsCancellationRequested
            )
            {
                int? place = view.Job is { Lease: null } waiting
                    ? await queue.CountAheadAsync(waiting) + 1
                    : null;
                return SubmissionState.Of(
                    view,
                    current,
                    place,
                    place is null ? null : db.EstimateWait(place.Value)
                );
            }
            await changes.WaitAsync(Topic.Submission(id), stamp, PollInterval, holding.Token);
        }
    }

    private static async Task<ContentHttpResult> ReadSourceAsync(
        int id,
        JudgeDb db,
        RequestContext current
    )
    {
        await LoadCourseOfAsync(db, current, id);
        var text = await current
            .Submissions.Where(submission => submission.Id == id)
            .Select(submission => submission.Code.Text)
            .SingleOrDefaultAsync();
        return TypedResults.Text(text ?? throw new NotFoundException());
    }

    private static async Task<List<SourceFile>> ListFilesAsync(
        int id,
        JudgeDb db,
        RequestContext current,
        SiteSettings settings
    )
    {
        await LoadCourseOfAsync(db, current, id);
        var found = await current
            .Submissions.Include(submission => submission.Code)
            .SingleOrDefaultAsync(submission => submission.Id == id)
            ?? throw new NotFoundException();
        return found.Code.ListFiles($"solution{settings.ExtensionOf(found.Language)}");
    }

    private static async Task LoadCourseOfAsync(JudgeDb db, RequestContext current, int id)
    {
        var slug = await db
            .Courses.Where(course =>
                db.Submissions.Any(submission =>
                    submission.Id == id && submission.CourseId == course.Id
                )
            )
            .Select(course => course.Slug)
            .SingleOrDefaultAsync();
        if (slug is null || !await current.TryLoadCourseAsync(slug))
            throw new NotFoundException();
    }

    private sealed record SubmissionForm(IFormFile File, string? Language = null);

    private sealed record Receipt(int Id, string Page);

    private sealed record SubmissionSummary(
        int Id,
        string Problem,
        string User,
        string Language,
        DateTimeOffset ReceivedAt,
        Verdict? Verdict,
        decimal? Score
    );
}
