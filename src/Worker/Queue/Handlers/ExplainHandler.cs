using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Judge.Worker.Explaining;
using Microsoft.EntityFrameworkCore;

namespace Judge.Worker.Queue.Handlers;

/// <summary>Explains a failed submission or trial, or looks for a counterexample to an accepted submission.</summary>
internal sealed class ExplainHandler(Engine engine, ProblemShelf shelf, DbScopes scopes)
    : IJobHandler
{
    public Topic TopicOf(Job job) =>
        job.TrialId is { } id ? Topic.Trial(id) : Topic.Submission(job.Judging!.SubmissionId);

    public string TitleOf(Job job) =>
        $"{(job.Kind == JobKind.Explain ? "Explain" : "Check the tests with")} "
        + $"{(job.TrialId is { } id ? $"trial run {id}" : $"submission {job.Judging!.SubmissionId}")} "
        + $"({job.Version.Name}, {job.Language})";

    public async Task<JobResult> RunAsync(RunningJob running)
    {
        var job = running.Job;
        var problem = shelf.Open(job.Version);
        var options = new ExplainOptions
        {
            GiveWay = running.YieldItsSlotAsync,
            OnProgress = found =>
                running.Progress = new JobProgress(null, []) { Explanation = found },
        };
        options = job.Trial is { } trial
            ? options with
            {
                IsTrial = true,
                OwnTest = OwnTestOf(trial, problem),
            }
            : options with
            {
                Known = await scopes.UseAsync(db =>
                    db.FindCommonCounterexamplesAsync(job.VersionId)
                ),
            };
        var result = job.Trial?.Result
            ?? await scopes.UseAsync(db =>
                db.JudgingDetails.Where(detail => detail.JudgingId == job.JudgingId)
                    .Select(detail => detail.Result)
                    .SingleAsync()
            );
        return Store(
            job,
            await engine.Explainer.ExplainAsync(
                problem,
                engine.ProgramOf(job, problem),
                result,
                options,
                running.Cancellation
            )
        );
    }

    public JobResult GiveUp(Job job, string reason) => Store(job, Explanation.Empty);

    private static TestCase? OwnTestOf(Trial trial, Problem problem) =>
        trial.Counterexample is { } example ? problem.TestOf(example)
        : trial.Input is { } input ? new TestCase("").WithData(input, "")
        : null;

    private static JobResult Store(Job job, Explanation explanation) =>
        new(
            explanation.Counterexample is null ? "no counterexample" : "found a counterexample",
            db =>
                job.TrialId is { } id
                    ? db
                        .Trials.Where(trial => trial.Id == id)
                        .ExecuteUpdateAsync(set =>
                            set.SetProperty(trial => trial.Explanation, explanation)
                        )
                    : db
                        .JudgingDetails.Where(detail => detail.JudgingId == job.JudgingId)
                        .ExecuteUpdateAsync(set =>
                            set.SetProperty(detail => detail.Explanation, explanation)
                        )
        );
}
