using System.Diagnostics.Metrics;
using Judge.Core.Backups;
using Judge.Core.Jobs;
using Judge.Core.Results;
using Judge.Core.Storage;
using OpenTelemetry.Metrics;

namespace Judge.Web.Operations;

/// <summary>Read from the database at each scrape, so that they cover the workers on all machines.</summary>
internal sealed class Metrics : IDisposable
{
    public const string Route = "/metrics";

    private readonly Meter _meter = new("Judge");
    private readonly IServiceScopeFactory _scopes;
    private readonly TimeProvider _time;

    public Metrics(IServiceScopeFactory scopes, TimeProvider time)
    {
        (_scopes, _time) = (scopes, time);
        Observe("judge.jobs", null, "Jobs by kind and state.", CountJobs);
        Observe("judge.submissions", null, "Submissions by current verdict.", CountVerdicts);
        Observe("judge.workers", null, "Workers that have reported lately.", db =>
            [new(db.ListAliveWorkers().Count)]
        );
        Observe("judge.slots", null, "Submissions that those can judge at once.", db =>
            [new(db.ListAliveWorkers().Sum(worker => worker.Slots))]
        );
        Observe(
            "judge.longest_wait",
            "s",
            "The age of the oldest submission that has no verdict yet.",
            db => [new(LongestWait(db).TotalSeconds)]
        );
        Observe(
            "judge.backup_age",
            "s",
            "The age of the newest backup, or infinity if there is none.",
            db =>
                [
                    new(
                        (
                            time.GetUtcNow() - BackupAttempt.NewestGood(db).SingleOrDefault()?.At
                        )?.TotalSeconds
                            ?? double.PositiveInfinity
                    ),
                ]
        );
    }

    public static IServiceCollection AddTo(IServiceCollection services) =>
        services
            .AddSingleton<Metrics>()
            .AddOpenTelemetry()
            .WithMetrics(metrics =>
                metrics
                    .AddInstrumentation(provider => provider.GetRequiredService<Metrics>())
                    .AddMeter("Judge", "Microsoft.AspNetCore.Hosting", "System.Runtime")
                    .AddPrometheusExporter()
            )
            .Services;

    public void Dispose() => _meter.Dispose();

    private static List<Measurement<double>> CountJobs(JudgeDb db)
    {
        var counts = db
            .Jobs.GroupBy(job => new { job.Kind, IsRunning = job.Lease != null })
            .Select(same => new { same.Key, Count = same.Count() })
            .ToDictionary(same => (same.Key.Kind, same.Key.IsRunning), same => same.Count);
        return
        [
            .. from kind in Enum.GetValues<JobKind>()
            from isRunning in (bool[])[false, true]
            select new Measurement<double>(
                counts.GetValueOrDefault((kind, isRunning)),
                new("kind", $"{kind}"),
                new("state", isRunning ? "running" : "waiting")
            ),
        ];
    }

    private static List<Measurement<double>> CountVerdicts(JudgeDb db)
    {
        var counts = db
            .Judgings.Where(judging => judging.IsCurrent && judging.Verdict != null)
            .GroupBy(judging => judging.Verdict!.Value)
            .Select(same => new { same.Key, Count = same.Count() })
            .ToDictionary(same => same.Key, same => same.Count);
        return
        [
            .. Enum.GetValues<Verdict>()
                .Select(verdict => new Measurement<double>(
                    counts.GetValueOrDefault(verdict),
                    new KeyValuePair<string, object?>("verdict", $"{verdict}")
                )),
        ];
    }

    private TimeSpan LongestWait(JudgeDb db) =>
        _time.GetUtcNow()
            - db.Jobs.Where(job => job.Kind == JobKind.Grade && job.Judging!.IsCurrent)
                .OrderBy(job => job.Id)
                .Select(job => (DateTimeOffset?)job.Judging!.Submission.ReceivedAt)
                .FirstOrDefault()
        ?? TimeSpan.Zero;

    private void Observe(
        string name,
        string? unit,
        string description,
        Func<JudgeDb, List<Measurement<double>>> read
    ) =>
        _meter.CreateObservableGauge(
            name,
            () =>
            {
                using var scope = _scopes.CreateScope();
                return read(scope.ServiceProvider.GetRequiredService<JudgeDb>());
            },
            unit,
            description
        );
}
