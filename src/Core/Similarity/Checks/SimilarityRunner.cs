using Judge.Core.Catalogue;
using Judge.Core.Scoreboards;
using Judge.Core.Sources;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Similarity.Checks;

/// <summary>Carries out a pending check. Running it twice does no harm.</summary>
internal sealed class SimilarityRunner(JudgeDb db, AttemptCache attempts, ProblemShelf shelf)
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(500);

    public async Task RunAsync(
        int exerciseId,
        IReadOnlyList<LanguageInfo> languages,
        CancellationToken cancellation
    )
    {
        var row = db.SimilarityChecks.Where(check => check.ExerciseId == exerciseId);
        try
        {
            var exercise = await db
                .Exercises.Include(known => known.Version)
                .SingleAsync(known => known.Id == exerciseId, cancellation);
            var comparedAt = db.Time.GetUtcNow();
            var submissions = await CountedSubmission.LoadAllAsync(db, attempts, exercise);
            var comparison = new ClassComparison(
                exercise,
                shelf.OpenOriginal(exercise.Version!),
                submissions,
                languages
            );

            var progress = 0;
            var comparing = Task.Run(
                () =>
                    comparison.FindPairs(percent =>
                    {
                        cancellation.ThrowIfCancellationRequested();
                        Volatile.Write(ref progress, percent);
                    }),
                cancellation
            );
            while (
                await Task.WhenAny(comparing, Task.Delay(ProgressInterval, CancellationToken.None))
                != comparing
            )
            {
                var percent = Volatile.Read(ref progress);
                await row.ExecuteUpdateAsync(
                    set => set.SetProperty(check => check.Progress, percent),
                    cancellation
                );
                db.Announce(SimilarityCheck.TopicOf(exerciseId));
            }

            var found = await comparing;
            await db.ChangeAsync(async () =>
            {
                await StoreAsync(exerciseId, found);
                await row.ExecuteUpdateAsync(
                    set =>
                        set.SetProperty(check => check.State, CheckState.Done)
                            .SetProperty(check => check.ComparedAt, comparedAt)
                            .SetProperty(check => check.SubmissionCount, comparison.SubmissionCount)
                            .SetProperty(check => check.TooShortCount, comparison.TooShortCount),
                    CancellationToken.None
                );
            });
        }
        catch (Exception) when (!cancellation.IsCancellationRequested)
        {
            await row.ExecuteUpdateAsync(
                set => set.SetProperty(check => check.State, CheckState.Failed),
                cancellation
            );
            throw;
        }
        finally
        {
            db.Announce(SimilarityCheck.TopicOf(exerciseId));
        }
    }

    /// <summary>A pair that is found again keeps its row, and with it its address, decision and note.</summary>
    private async Task StoreAsync(int exerciseId, List<SimilarPair> found)
    {
        var stored = await db
            .SimilarPairs.Where(pair => pair.ExerciseId == exerciseId)
            .ToDictionaryAsync(pair => (pair.FirstId, pair.SolutionName, pair.SecondId));
        // Somebody may have been erased meanwhile.
        var ids = found
            .SelectMany(pair => new[] { pair.FirstId ?? pair.SecondId, pair.SecondId })
            .Distinct()
            .ToList();
        var remaining = await db
            .Submissions.Where(CountedSubmission.HasCode)
            .Select(submission => submission.Id)
            .Where(id => EF.Parameter(ids).Contains(id))
            .ToHashSetAsync();

        foreach (
            var pair in found.Where(pair =>
                remaining.IsSupersetOf([pair.FirstId ?? pair.SecondId, pair.SecondId])
            )
        )
        {
            if (!stored.Remove((pair.FirstId, pair.SolutionName, pair.SecondId), out var known))
                db.SimilarPairs.Add(pair);
            // A pair that has fallen below the threshold has no passages, and must not lose those that were reviewed.
            else if (known.IsReviewed && pair.Score < Comparison.NotableScore)
                known.IsCurrent = false;
            else
            {
                (known.Score, known.IsTooShort, known.IsCurrent) = (
                    pair.Score,
                    pair.IsTooShort,
                    true
                );
                (known.Passages, known.SolutionVersionId) = (pair.Passages, pair.SolutionVersionId);
            }
        }
        foreach (var gone in stored.Values)
        {
            gone.IsCurrent = false;
            if (!gone.IsReviewed)
                db.SimilarPairs.Remove(gone);
        }
    }
}
