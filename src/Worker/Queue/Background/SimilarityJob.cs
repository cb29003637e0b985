using Hangfire;
using Judge.Core.Similarity.Checks;
using Judge.Worker.Languages;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Worker.Queue.Background;

/// <summary>
/// Runs the pending similarity checks one at a time, so that they take one core and one thread at most.
/// </summary>
internal sealed class SimilarityJob(Engine engine, DbScopes db, IServiceScopeFactory scopes)
{
    private int _isRunning;

    [JobDisplayName("Compare submissions for similarity")]
    public async Task RunAsync(CancellationToken cancellation)
    {
        // A job that finds another at work ends at once. The other looks for more when it is done.
        while (await FindPendingAsync() is not null && Interlocked.Exchange(ref _isRunning, 1) == 0)
        {
            try
            {
                await using var scope = scopes.CreateAsyncScope();
                if (await FindPendingAsync() is { } exerciseId)
                    await scope
                        .ServiceProvider.GetRequiredService<SimilarityRunner>()
                        .RunAsync(
                            exerciseId,
                            [
                                .. engine.Languages.UnionBy(
                                    LanguageTable.Bundled.Select(bundled => bundled.Info),
                                    language => language.Id
                                ),
                            ],
                            cancellation
                        );
            }
            finally
            {
                Volatile.Write(ref _isRunning, 0);
            }
        }
    }

    public Task<int?> FindPendingAsync() =>
        db.UseAsync(data =>
            data.SimilarityChecks.Where(check => check.State == CheckState.Pending)
                .MinAsync(check => (int?)check.ExerciseId)
        );
}
