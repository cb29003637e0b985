using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Storage;
using Judge.Worker.Containers;
using Judge.Worker.Verification;
using Microsoft.EntityFrameworkCore;
using State = Judge.Core.Catalogue.Preparation;

namespace Judge.Worker.Queue.Handlers;

/// <summary>Makes a version's tests, and for a <see cref="JobKind.Verify"/> job also checks the package.</summary>
internal sealed class PrepareHandler(Engine engine, ProblemShelf shelf, DbScopes scopes)
    : IJobHandler
{
    public Topic TopicOf(Job job) => Topic.Version(job.VersionId);

    public string TitleOf(Job job) =>
        $"{(job.Kind == JobKind.Verify ? "Verify" : "Prepare the tests of")} {job.Version.Name}";

    public async Task<JobResult> RunAsync(RunningJob running)
    {
        var job = running.Job;
        var toolchains = engine.Installed.ReadState();
        try
        {
            var given = shelf.OpenOriginal(job.Version);
            var prepared =
                job.Version.Preparation == State.Ready
                    ? shelf.Open(job.Version)
                    : await PrepareAsync(given, running);
            var report =
                job.Kind == JobKind.Verify ? await VerifyAsync(given, prepared, running) : null;
            if (report is { Errors.Count: > 0 })
                RequireUnchanged(toolchains);
            return Store(job, shelf.Store(prepared.Files), failure: null, report);
        }
        catch (PackageException failure)
        {
            RequireUnchanged(toolchains);
            return GiveUp(job, failure.Message);
        }
    }

    public JobResult GiveUp(Job job, string reason) =>
        Store(
            job,
            manifest: null,
            reason,
            job.Kind == JobKind.Verify
                ? new VerificationReport(job.Version.Name) { Errors = [reason] }
                : null
        );

    private Task<Problem> PrepareAsync(Problem given, RunningJob running) =>
        engine.PrepareAsync(
            given,
            new ParallelWork(running, running.Cancellation)
            {
                GiveWay = () => running.YieldToSubmissionsAsync(() => IsAwaitedAsync(running.Job)),
            }
        );

    /// <summary>
    /// Verifies the tests that students are judged on. A repeated verification reuses no earlier run.
    /// </summary>
    private async Task<VerificationReport> VerifyAsync(
        Problem given,
        Problem prepared,
        RunningJob running
    )
    {
        var isRepeated =
            running.Job.Attempts > 1
            || await scopes.UseAsync(db =>
                db.Findings.AnyAsync(findings =>
                    findings.VersionId == running.Job.VersionId && findings.Report != null
                )
            );
        var options = new VerifyOptions { Prepared = prepared, IsFresh = isRepeated };
        return await engine.VerifyAsync(given, options, running, running.Cancellation);
    }

    /// <summary>A failure during an upgrade may not be the package's fault, so the job is tried again.</summary>
    private void RequireUnchanged(string toolchains)
    {
        if (engine.Installed.ReadState() != toolchains)
            throw new ContainerException("A toolchain changed while the package's programs ran.");
    }

    /// <summary>Asks the database, because a job's priority can be raised there while it runs.</summary>
    private async Task<bool> IsAwaitedAsync(Job job) =>
        job.Priority != Priority.Preparation
        || await scopes.UseAsync(db =>
            db.Jobs.AnyAsync(row => row.Id == job.Id && row.Priority == Priority.Awaited)
        );

    private static JobResult Store(
        Job job,
        string? manifest,
        string? failure,
        VerificationReport? report
    ) => new(Summarise(failure, report), async db =>
        {
            // Once a version is ready, its tests and time limit never change.
            var state = manifest is null ? State.Failed : State.Ready;
            var changed = await db
                .Versions.Where(version =>
                    version.Id == job.VersionId && version.Preparation != State.Ready
                )
                .ExecuteUpdateAsync(set =>
                    set.SetProperty(version => version.Preparation, state)
                        .SetProperty(version => version.PreparedManifest, manifest)
                        .SetProperty(version => version.Failure, failure)
                );
            if (report is not null)
                await db
                    .Findings.Where(findings => findings.VersionId == job.VersionId)
                    .ExecuteUpdateAsync(set =>
                        set.SetProperty(findings => findings.Report, report)
                    );
            if (changed > 0 && state == State.Ready)
                db.Jobs.Add(Job.For(JobKind.MeasureReference, job.Version, Priority.Reference));
            db.Announce(Topic.Catalogue);
            db.Announce(Topic.Queue);
        });

    private static string Summarise(string? failure, VerificationReport? report) =>
        failure is not null ? "the package does not work"
        : report is null ? "ready"
        : $"errors {report.Errors.Count}, warnings {report.Warnings.Count}";
}
