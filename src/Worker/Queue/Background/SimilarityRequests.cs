using Hangfire;
using Judge.Core.Similarity.Checks;
using Judge.Core.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Judge.Worker.Queue.Background;

/// <summary>Enqueues a <see cref="SimilarityJob"/> for each request, and for those that a restart cut short.</summary>
internal sealed class SimilarityRequests(
    SimilarityJob job,
    IBackgroundJobClient hangfire,
    ChangeFeed changes,
    ILogger<SimilarityRequests> log
) : BackgroundService
{
    private static readonly TimeSpan MaxWait = TimeSpan.FromMinutes(1);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            var seen = changes.StampOf(SimilarityCheck.Requests);
            try
            {
                if (await job.FindPendingAsync() is not null)
                    hangfire.Enqueue<SimilarityJob>(similarity =>
                        similarity.RunAsync(CancellationToken.None)
                    );
            }
            catch (Exception exception)
                when (exception is BackgroundJobClientException || exception.IsOfDatabase())
            {
                log.DatabaseUnavailable(exception.GetBaseException().Message);
            }
            await changes.WaitAsync(SimilarityCheck.Requests, seen, MaxWait, stoppingToken);
        }
    }
}
