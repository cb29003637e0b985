using Hangfire;
using Judge.Core;
using Judge.Core.Jobs;
using Judge.Worker.Queue.Handlers;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Judge.Worker.Queue;

/// <summary>
/// How a row of the job table becomes a result. When the <see cref="WorkerPool"/> has a free slot, the
/// <see cref="Dispatcher"/> claims the next row and enqueues a <see cref="RowJob"/> for it in Hangfire.
/// In that job the <see cref="JobRunner"/> renews the row's lease while its <see cref="IJobHandler"/>
/// works, and stores the result only if the lease still holds. The <see cref="Sweeper"/> frees the
/// rows of workers that have died.
/// </summary>
public static class Workers
{
    /// <summary>Has this process work on the queue. The caller still owns the engine.</summary>
    /// <param name="slots">How many submissions it judges at once. With none, it only relays changes.</param>
    /// <param name="languages">Null for all that the engine has.</param>
    public static IServiceCollection AddWorkers(
        this IServiceCollection services,
        Engine engine,
        int slots,
        IReadOnlyList<string>? languages = null
    )
    {
        services.TryAddSingleton(TimeProvider.System);
        return services
            .AddSingleton(engine)
            .AddSingleton(
                new WorkerProfile(
                    slots,
                    languages ?? [.. engine.Languages.Select(known => known.Id)]
                )
            )
            .AddSingleton(provider =>
                HangfireStorage.Open(
                    provider.GetRequiredService<DataFolder>(),
                    provider.GetRequiredService<WorkerProfile>()
                )
            )
            .AddHangfire(_ => { })
            .AddSingleton<DbScopes>()
            .AddSingleton<DeferredJobs>()
            .AddSingleton<Leases>()
            .AddSingleton<JobRunner>()
            .AddSingleton<WorkerPool>()
            .AddSingleton<RowJob>()
            .AddKeyedSingleton<IJobHandler, PrepareHandler>(JobKind.Prepare)
            .AddKeyedSingleton<IJobHandler, PrepareHandler>(JobKind.Verify)
            .AddKeyedSingleton<IJobHandler, ReferenceHandler>(JobKind.MeasureReference)
            .AddSingleton<WaitingSamples>()
            .AddKeyedSingleton<IJobHandler, GradeHandler>(JobKind.Grade)
            .AddKeyedSingleton<IJobHandler, TrialHandler>(JobKind.Try)
            .AddKeyedSingleton<IJobHandler, StudyHandler>(JobKind.Study)
            .AddKeyedSingleton<IJobHandler, ExplainHandler>(JobKind.Explain)
            .AddKeyedSingleton<IJobHandler, ExplainHandler>(JobKind.CheckTests)
            .AddHostedService<PostgresRelay>()
            .AddHostedService<WarmUp>()
            .AddHostedService<CopyCollector>()
            .AddHostedService<Sweeper>()
            .AddHostedService<Dispatcher>();
    }
}
