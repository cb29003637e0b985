using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Sources;
using Judge.Core.Storage;
using Judge.Core.Studies.Reports;
using Judge.Core.Studies.Runs;
using Judge.Worker.Languages;
using Judge.Worker.Studies;
using Microsoft.EntityFrameworkCore;

namespace Judge.Worker.Queue.Handlers;

/// <summary>Runs a study from the site's queue.</summary>
internal sealed class StudyHandler(Engine engine, ProblemShelf shelf, DbScopes scopes) : IJobHandler
{
    public Topic TopicOf(Job job) => Topic.StudyRun(job.StudyRunId!.Value);

    public string TitleOf(Job job) =>
        $"Study run {job.StudyRunId} ({job.Version.Name}, {job.StudyRun!.Study})";

    public async Task<JobResult> RunAsync(RunningJob running)
    {
        var (job, run) = (running.Job, running.Job.StudyRun!);
        var problem = shelf.Open(job.Version);
        var study = problem.Recipe.FindStudy(run.Study)!;
        try
        {
            var measurement = await engine.StudyAsync(
                problem,
                study,
                [
                    .. await LoadSubmissionsAsync(problem, run),
                    .. run.Examples.Select(name => study.Examples[name] with { Name = name }),
                ],
                new StudyOptions
                {
                    Progress = running,
                    WaitForTurn = _ => running.WaitUntilAloneAsync(),
                },
                running.Cancellation
            );
            var summary = SeriesSummary.Of(
                new StudyReport(problem.Name, study, measurement).Series[0]
            );
            return Store(job, "measured", stored =>
                (stored.State, stored.Summary, stored.Samples) = (
                    StudyState.Done,
                    summary,
                    new StudySamples { Measurement = measurement }
                )
            );
        }
        catch (PackageException fault)
        {
            return GiveUp(job, fault.Message);
        }
    }

    public JobResult GiveUp(Job job, string reason) =>
        Store(job, "could not be measured", stored =>
            (stored.State, stored.Failure) = (StudyState.Failed, reason)
        );

    private static JobResult Store(Job job, string summary, Action<StudyRun> finish) =>
        new(summary, async db =>
            finish(await db.StudyRuns.SingleAsync(run => run.Id == job.StudyRunId))
        );

    private async Task<IEnumerable<ProgramSource>> LoadSubmissionsAsync(
        Problem problem,
        StudyRun run
    )
    {
        var ids = run.AllSubmissionIds();
        var found = await scopes.UseAsync(db =>
            db.Submissions.Include(submission => submission.Code)
                .Where(submission => ids.Contains(submission.Id))
                .ToDictionaryAsync(submission => submission.Id)
        );
        // From the whole table: a language that this worker lacks then costs only its own series.
        return from id in ids
            let submission = found[id]
            let language = engine.Installed.Known.FirstOrDefault(known =>
                known.Info.Id == submission.Language
            )
                ?? throw new PackageException(
                    $"Submission {id} is in {submission.Language}, which this worker does not know."
                )
            select ProgramSource.Submission(
                problem,
                language.Info,
                submission.Code.Text,
                submission.Code.FileName,
                submission.Code.OtherFiles
            ) with
            {
                Name = $"submission {id}",
            };
    }
}
