using Judge.Core.Results;
using Judge.Web.Submissions;

namespace Judge.Web.Api;

/// <summary>A submission as the API shows it. What belongs to the result is null until it is done.</summary>
/// <param name="Status">queued, running or done.</param>
/// <param name="Place">In the queue, counted from 1.</param>
internal sealed record SubmissionState(
    int Id,
    string Status,
    int? Place,
    int? ExpectedWaitSeconds,
    Verdict? Verdict,
    decimal? Score,
    decimal? MaxScore,
    string? Message,
    IReadOnlyList<SubmissionState.TestState> Tests,
    IReadOnlyList<SubmissionState.GroupState> Groups,
    string Course,
    string Problem,
    int Version,
    string User,
    string Language,
    string? Toolchain,
    DateTimeOffset ReceivedAt,
    bool IsLate,
    DateTimeOffset? FinishedAt,
    int? BuildMs,
    int? TestsMs,
    string? TutorLog,
    ExplanationJson? Explanation,
    bool IsBeingExplained
)
{
    public static SubmissionState Of(
        SubmissionView view,
        RequestContext current,
        int? place,
        TimeSpan? expectedWait
    )
    {
        var (submission, result) = (view.Submission, view.Result);
        var exercise = current.Outline.Exercises.First(known => known.Id == submission.ExerciseId);
        return new(
            submission.Id,
            result is not null ? "done"
                : view.Job?.Lease is null ? "queued"
                : "running",
            place,
            (int?)expectedWait?.TotalSeconds,
            result?.Verdict,
            result?.Score,
            result?.MaxScore,
            result?.Message,
            [
                .. view.Tests.Select(test => new TestState(
                    test.Name,
                    test.Verdict,
                    test.CpuMs,
                    test.WallMs,
                    test.MemoryKiB,
                    test.Message,
                    test.CheckerMessage,
                    test.Errors
                )),
            ],
            [
                .. (result?.Groups ?? []).Select(group => new GroupState(
                    group.Name,
                    group.Verdict,
                    group.Score,
                    group.MaxScore
                )),
            ],
            current.Course.Slug,
            exercise.Slug,
            view.Judging.Version.Number,
            submission.User.UserName!,
            submission.Language,
            result?.Toolchain,
            submission.ReceivedAt,
            exercise.DueFor(submission.UserId).IsLate(submission.ReceivedAt),
            view.Judging.FinishedAt,
            result?.BuildMs,
            result?.TestsMs,
            result?.TutorLog,
            view.Explanation is null ? null : ExplanationJson.Of(view.Explanation),
            view.IsBeingExplained
        );
    }

    internal sealed record TestState(
        string Name,
        Verdict Verdict,
        int CpuMs,
        int WallMs,
        long MemoryKiB,
        string? Message,
        string? CheckerMessage,
        string? Errors
    );

    internal sealed record GroupState(
        string Name,
        Verdict? Verdict,
        decimal Score,
        decimal? MaxScore
    );
}
