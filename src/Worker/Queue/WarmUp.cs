using Judge.Worker.Containers;
using Judge.Worker.Languages;
using Microsoft.Extensions.Hosting;

namespace Judge.Worker.Queue;

/// <summary>Readies the compilers once the process is up, so that starting does not wait for them.</summary>
internal sealed class WarmUp(Engine engine, WorkerProfile worker, IHostApplicationLifetime lifetime)
    : BackgroundService
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        if (
            worker.Slots == 0
            || !worker
                .Languages.Intersect([LanguageTable.CSharp.Info.Id, LanguageTable.Cpp.Info.Id])
                .Any()
        )
            return;
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await using (lifetime.ApplicationStarted.Register(started.SetResult))
            await started.Task.WaitAsync(stoppingToken);
        // Lets the first page load before the compilers take the cores.
        await Task.Delay(Pause, stoppingToken);
        try
        {
            await engine.WarmUpAsync(stoppingToken);
        }
        catch (Exception exception) when (exception is ContainerException or IOException)
        {
            // The first submission meets the same fault, and the queue reports and retries it.
        }
    }
}
