using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Results;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Judge.Worker.Queue.Handlers;

internal sealed class GradeHandler(
    Engine engine,
    ProblemShelf shelf,
    WorkerProfile worker,
    WaitingSamples waiting,
    DbScopes scopes,
    TimeProvider time
) : IJobHandler
{
    /// <summary>A shorter queue is over too soon to be worth a second job and container.</summary>
    private const int RushPerSlot = 4;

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
                // After giving way or an upgrade of the toolchain, tests are reported a second time.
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

        var samples = waiting.Take(job.Judging.Id);
        var start = time.GetTimestamp();
        if (
            await engine.TryGradeAsync(
                problem,
                program,
                Report,
                samples,
                await MustGiveWayAsync(job),
                running.Cancellation
            )
            is not { } result
        )
        {
            waiting.Keep(job.Judging.Id, samples);
            return new JobResult("samples run", db =>
                Task.FromResult(db.Jobs.Add(job.ToFinish(running.Progress)))
            );
        }
        worker.Pace.Add(time.GetElapsedTime(start));
        return Store(job, result, problem.Minimises);
    }

    public JobResult GiveUp(Job job, string reason) =>
        Store(job, GradeResult.JudgeError(maxScore: null, reason), minimises: false);

    /// <summary>In a rush, all are compiled and run on the samples before anybody's hidden tests run.</summary>
    private async Task<bool> MustGiveWayAsync(Job job) =>
        job is { Priority: Priority.Submission, AreSamplesRun: false }
        && await scopes.UseAsync(db =>
            db.Jobs.CountAsync(other =>
                other.Priority == Priority.Submission
                && other.Turn <= job.Turn
                && other.Lease == null
            )
        )
            > RushPerSlot * worker.Slots;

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
