using Hangfire;
using Hangfire.AspNetCore;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Worker.Queue.Background;

/// <summary>
/// Runs ordinary Hangfire jobs, with Hangfire's retries and schedules, in threads that are not judging
/// slots. Enqueue them with <see cref="IBackgroundJobClient"/>, and list recurring ones in
/// <see cref="Schedules"/>. Hangfire's storage does not survive a restart on SQLite, so a recurring job
/// must be able to find any unfinished work in Judge's own tables.
/// </summary>
internal static class BackgroundJobs
{
    private const int Threads = 2;

    /// <summary>For the site's process, after <c>AddWorkers</c>.</summary>
    /// <param name="pollInterval">How often to look for retries and schedules that are due.</param>
    public static IServiceCollection AddBackgroundJobs(
        this IServiceCollection services,
        TimeSpan? pollInterval = null
    ) =>
        services
            .AddSingleton(provider => new BackgroundJobServerOptions
            {
                ServerName = $"{Environment.MachineName}-background",
                WorkerCount = Threads,
                SchedulePollingInterval = pollInterval ?? TimeSpan.FromSeconds(15),
                ShutdownTimeout = TimeSpan.FromSeconds(3),
                // The default is a static field, which another host in this process may have set.
                Activator = new AspNetCoreJobActivator(
                    provider.GetRequiredService<IServiceScopeFactory>()
                ),
            })
            .AddSingleton<SimilarityJob>()
            .AddSingleton<OutboxProgress>()
            .AddHostedService<UploadImporter>()
            .AddHostedService<BackgroundHost>();
}
