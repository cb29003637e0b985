using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Results;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Judge.Worker.Queue.Handlers;

internal sealed class GradeHandler(Engine engine, ProblemShelf shelf, TimeProvider time)
    : IJobHandler
{
    public Topic TopicOf(Job job) => Topic.Submission(job.Judging!.SubmissionId);

    public string TitleOf(Job job) =>
        $"{(job.Priority == Priority.Rejudge ? "Rejudge" : "Judge")} submission {job.Judging!.SubmissionId} "
        + $"({job.Version.Name}, {job.Language})";

    public async Task<JobResult> RunAsync(RunningJob running)
    {
        var job = running.Job;
        var problem = shelf.Open(job.Version);
        if (job.Version.Failure is { } failure)
            return Store(job, GradeResult.JudgeError(problem.MaxScore, failure), minimises: false);

        var submission = job.Judging!.Submission;
        var program = engine.ProgramOf(job, problem);

        Task Report(TestResult test)
        {
            IReadOnlyList<TestResult> tests =
            [
                // After an upgrade of the toolchain, the tests are run and reported a second time.
                .. running.Progress?.Tests.TakeWhile(earlier => earlier.Name != test.Name) ?? [],
                test with
                {
                    CheckerMessage = null,
                    Output = null,
                    Errors = null,
                },
            ];
            running.Progress = new JobProgress(
                null,
                tests,
                tests.Count,
                problem.ForLanguage(submission.Language).Tests.Count
            );
            return Task.CompletedTask;
        }

        var result = await engine.GradeAsync(problem, program, Report, running.Cancellation);
        return Store(job, result, problem.Minimises);
    }

    public JobResult GiveUp(Job job, string reason) =>
        Store(job, GradeResult.JudgeError(maxScore: null, reason), minimises: false);

    private JobResult Store(Job job, GradeResult result, bool minimises) =>
        new(result.Verdict.Title(), async db =>
        {
            var judging = await db
                .Judgings.Include(stored => stored.Submission)
                .SingleAsync(stored => stored.Id == job.JudgingId);
            judging.Finish(result, minimises, time.GetUtcNow());
            if (!judging.IsCurrent)
                return;
            judging.Submission.Revision = await db.NextRevisionAsync(judging.Submission.CourseId);
            if (judging.CanBeExplained && await db.ExplainsAsync(judging.Submission.ExerciseId))
                await new JobQueue(db).AddAsync(Job.ToExplain(judging));
        });
}
