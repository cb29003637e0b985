using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Results;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Worker.Queue.Handlers;

/// <summary>Judges the reference, or else an accepted solution, for students to compare with.</summary>
internal sealed class ReferenceHandler(Engine engine, ProblemShelf shelf) : IJobHandler
{
    public Topic TopicOf(Job job) => Topic.Version(job.VersionId);

    public string TitleOf(Job job) => $"Time the reference solution of {job.Version.Name}";

    public async Task<JobResult> RunAsync(RunningJob running)
    {
        var problem = shelf.Open(running.Job.Version);
        var solution = problem.Recipe.Reference
            ?? problem
                .Programs.Examples.FirstOrDefault(example =>
                    example.Name.StartsWith("accepted/", StringComparison.Ordinal)
                    && engine.Installed.Of(example.Program) is not null
                )
                ?.Program;
        if (solution is null)
            return Store(running.Job, null);
        var result = await engine.GradeAsync(
            problem,
            solution,
            _ => running.YieldToSubmissionsAsync(),
            running.Cancellation
        );
        return Store(running.Job, result.Verdict is Verdict.AC or Verdict.PA ? result : null);
    }

    public JobResult GiveUp(Job job, string reason) => Store(job, null);

    private static JobResult Store(Job job, GradeResult? result) =>
        new(result?.Verdict.Title() ?? "no accepted solution", db =>
            db.Findings.Where(findings => findings.VersionId == job.VersionId)
                .ExecuteUpdateAsync(set => set.SetProperty(findings => findings.Reference, result))
        );
}
