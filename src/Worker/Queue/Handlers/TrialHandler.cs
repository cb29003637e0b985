using Judge.Core.Blobs;
using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Results;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Judge.Worker.Queue.Handlers;

internal sealed class TrialHandler(Engine engine, ProblemShelf shelf) : IJobHandler
{
    public Topic TopicOf(Job job) => Topic.Trial(job.TrialId!.Value);

    public string TitleOf(Job job) =>
        $"Trial run {job.TrialId} ({job.Version.Name}, {job.Language})";

    public async Task<JobResult> RunAsync(RunningJob running)
    {
        var (job, trial) = (running.Job, running.Job.Trial!);
        if (job.Version.Failure is { } failure)
            return GiveUp(job, failure);

        var problem = shelf.Open(job.Version);
        var program = engine.ProgramOf(job, problem);
        var run = trial is { Input: { } input, Counterexample: null }
            ? engine.RunOnInputAsync(
                problem,
                program,
                Content.FromText(input),
                running.Cancellation
            )
            : engine.RunOpenTestsAsync(
                problem,
                program,
                withSamples: trial.Input is null,
                trial.Counterexample,
                running.Cancellation
            );
        return Store(job, await run);
    }

    public JobResult GiveUp(Job job, string reason) =>
        Store(job, GradeResult.JudgeError(maxScore: 0, reason));

    private static JobResult Store(Job job, GradeResult result) =>
        new(result.Verdict.Title(), async db =>
        {
            await db
                .Trials.Where(trial => trial.Id == job.TrialId)
                .ExecuteUpdateAsync(set => set.SetProperty(trial => trial.Result, result));
            if (
                result.Verdict is not (Verdict.AC or Verdict.JE)
                && await db.ExplainsAsync(job.Trial!.ExerciseId)
            )
                await new JobQueue(db).AddAsync(Job.ToExplain(job.Trial));
        });
}
