using Judge.Worker.Judging;
using Microsoft.Extensions.Caching.Memory;

namespace Judge.Worker.Queue.Handlers;

/// <summary>
/// The samples' outcomes of the judgings that have given way. They are only in memory: after a restart, or on
/// another worker, the samples run again.
/// </summary>
internal sealed class WaitingSamples : IDisposable
{
    private const int MaxOutcomes = 4000;

    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(15);

    private readonly MemoryCache _byJudging = new(
        new MemoryCacheOptions { SizeLimit = MaxOutcomes }
    );

    public void Keep(int judgingId, SampleOutcomes samples) =>
        _byJudging.Set(
            judgingId,
            samples,
            new MemoryCacheEntryOptions
            {
                Size = 1 + samples.Count,
                AbsoluteExpirationRelativeToNow = Lifetime,
            }
        );

    /// <summary>Empty if none are kept.</summary>
    public SampleOutcomes Take(int judgingId)
    {
        var samples = _byJudging.Get<SampleOutcomes>(judgingId);
        _byJudging.Remove(judgingId);
        return samples ?? new SampleOutcomes();
    }

    public void Dispose() => _byJudging.Dispose();
}
