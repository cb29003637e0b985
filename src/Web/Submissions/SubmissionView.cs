using Judge.Core.Jobs;
using Judge.Core.Results;
using Judge.Core.Storage;
using Judge.Core.Submissions;

namespace Judge.Web.Submissions;

/// <summary>A submission's current state, with only what the visitor may see of it.</summary>
/// <param name="Result">Null until it is judged.</param>
/// <param name="Tests">Those decided so far.</param>
/// <param name="Job">Null once it is judged.</param>
internal sealed record SubmissionView(
    Judging Judging,
    GradeResult? Result,
    IReadOnlyList<TestResult> Tests,
    Job? Job
)
{
    public Submission Submission => Judging.Submission;

    /// <summary>As much of it as is known. Null if there is none for this visitor.</summary>
    public Explanation? Explanation { get; private init; }

    public bool IsBeingExplained { get; private init; }

    /// <summary>Whether the visitor could have an explanation, but none was made.</summary>
    public bool LacksExplanation { get; private init; }

    /// <summary>The first failed hidden test whose input the visitor may see.</summary>
    public TestResult? FindOpenHiddenFailure() =>
        Tests.FirstOrDefault(test =>
            test is { IsOpen: true, HasSecretFiles: false }
            && test.IsFailed()
            && test.Name.StartsWith("secret/", StringComparison.Ordinal)
        );

    /// <summary>Null if there is no such submission for this visitor.</summary>
    public static async Task<SubmissionView?> FindAsync(JudgeDb db, RequestContext current, int id)
    {
        if (!await current.Submissions.AnyAsync(submission => submission.Id == id))
            return null;
        // The job first: if it ends between the two reads, the judging has its result.
        var job = await db
            .Jobs.AsNoTracking()
            .SingleOrDefaultAsync(job => job.Judging!.SubmissionId == id && job.Judging.IsCurrent);
        var judging = await db
            .Judgings.AsNoTracking()
            .Include(judging => judging.Detail)
            .Include(judging => judging.Version)
            .Include(judging => judging.Submission.Code)
            .Include(judging => judging.Submission.User)
            .SingleAsync(judging => judging.SubmissionId == id && judging.IsCurrent);
        var feedback = current
            .Outline.Exercises.First(known => known.Id == judging.Submission.ExerciseId)
            .Feedback;
        var result =
            current.IsStaff ? judging.Detail?.Result
            : feedback == Feedback.FirstFailingTest
                ? judging.Detail?.Result.WithFirstFailureOpen().ForStudents()
            : judging.Detail?.Result.ForStudents();
        var tests = result?.Tests
            ??
            [
                .. (job?.Progress?.Tests ?? []).Select(test =>
                    current.IsStaff ? test : test.ForStudents()
                ),
            ];
        var isExplained =
            judging.CanBeExplained && (current.IsStaff || feedback != Feedback.VerdictOnly);
        var stored = judging.Detail?.Explanation;
        return new SubmissionView(judging, result, tests, result is null ? job : null)
        {
            Explanation = isExplained ? stored ?? job?.Progress?.Explanation : null,
            IsBeingExplained = isExplained && stored is null && job is not null,
            LacksExplanation = isExplained && stored is null && job is null,
        };
    }
}
