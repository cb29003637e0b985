using Judge.Core;
using Judge.Core.Storage;
using Judge.Core.Uploads;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Judge.Worker.Queue.Background;

/// <summary>
/// Imports the zips that wait in this site's folder, one at a time. It is no Hangfire job, because that could run on
/// another site, which lacks the file.
/// </summary>
internal sealed class UploadImporter(
    DataFolder data,
    ChangeFeed changes,
    IServiceScopeFactory scopes,
    TimeProvider time,
    ILogger<UploadImporter> log
) : BackgroundService
{
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(30);

    /// <summary>A file is written before its row.</summary>
    private static readonly TimeSpan OrphanAge = TimeSpan.FromHours(1);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            var seen = changes.StampOf(PackageUpload.Requests);
            var folder = new DirectoryInfo(Path.Combine(data.Path, PackageUpload.FolderName));
            foreach (
                var file in (folder.Exists ? folder.GetFiles() : []).OrderBy(file =>
                    file.LastWriteTimeUtc
                )
            )
                await ImportAsync(file, stoppingToken);
            await changes.WaitAsync(PackageUpload.Requests, seen, RetryPause, stoppingToken);
        }
    }

    private async Task ImportAsync(FileInfo file, CancellationToken stopping)
    {
        try
        {
            await using var scope = scopes.CreateAsyncScope();
            if (
                await scope
                    .ServiceProvider.GetRequiredService<UploadRunner>()
                    .RunAsync(file.FullName, stopping)
                || time.GetUtcNow() - file.LastWriteTimeUtc > OrphanAge
            )
                file.Delete();
        }
        catch (Exception exception) when (!stopping.IsCancellationRequested)
        {
            log.UploadFailed(exception);
        }
    }
}
