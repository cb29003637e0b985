using Judge.Core.Blobs;
using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Results;
using Judge.Core.Sources;
using Judge.Core.Storage;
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
        var program = ProgramSource.Submission(
            problem,
            engine.Languages.Single(language => language.Id == trial.Language),
            trial.Code,
            trial.FileName,
            trial.OtherFiles
        );
        var run = trial.Input is { } input
            ? engine.RunOnInputAsync(
                problem,
                program,
                Content.FromText(input),
                running.Cancellation
            )
            : engine.RunSamplesAsync(problem, program, running.Cancellation);
        return Store(job, await run);
    }

    public JobResult GiveUp(Job job, string reason) =>
        Store(job, GradeResult.JudgeError(maxScore: 0, reason));

    private static JobResult Store(Job job, GradeResult result) =>
        new(result.Verdict.Title(), db =>
            db.Trials.Where(trial => trial.Id == job.TrialId)
                .ExecuteUpdateAsync(set => set.SetProperty(trial => trial.Result, result))
        );
}
