using System.Threading.RateLimiting;

namespace Judge.Web.Access;

/// <summary>How often something may be done: a burst at once, and then one more after each pause.</summary>
internal sealed record Pace(string Things, int Burst, TimeSpan Pause)
{
    public static Pace Submissions { get; } = new("submissions", 60, TimeSpan.FromSeconds(10));
    public static Pace Trials { get; } = new("runs", 60, TimeSpan.FromSeconds(3));
    public static Pace Posts { get; } = new("questions and answers", 30, TimeSpan.FromSeconds(20));
    public static Pace Previews { get; } = new("previews", 200, TimeSpan.FromSeconds(0.25));
    public static Pace JoinCodes { get; } = new("join codes", 10, TimeSpan.FromSeconds(30));

    /// <summary>For each network address. It is high because a whole class may share one.</summary>
    public static Pace SignIns { get; } =
        new("attempts from your network", 1000, TimeSpan.FromSeconds(0.5));
}

internal sealed class TooFrequentException(Pace pace)
    : RefusedException(
        $"Too many {pace.Things} in a short time. Wait {Math.Ceiling(pace.Pause.TotalSeconds)} s and try again."
    )
{
    public TimeSpan RetryAfter => pace.Pause;
}

/// <summary>Called from handlers rather than as middleware, so that a refused form keeps what was typed.</summary>
internal sealed class RateLimits : IDisposable
{
    private readonly PartitionedRateLimiter<(Pace Pace, string Who)> _buckets =
        PartitionedRateLimiter.Create<(Pace Pace, string Who), (Pace Pace, string Who)>(key =>
            RateLimitPartition.GetTokenBucketLimiter(key, _ => new TokenBucketRateLimiterOptions
            {
                TokenLimit = key.Pace.Burst,
                TokensPerPeriod = 1,
                ReplenishmentPeriod = key.Pace.Pause,
            })
        );

    /// <summary>Tutors have no limit.</summary>
    public void Take(Pace pace, Visit visit)
    {
        if (!visit.IsTutor)
            Take(pace, $"{visit.User.Id}");
    }

    public void Take(Pace pace, ConnectionInfo connection) =>
        Take(pace, $"{connection.RemoteIpAddress}");

    public void Dispose() => _buckets.Dispose();

    private void Take(Pace pace, string who)
    {
        using var lease = _buckets.AttemptAcquire((pace, who));
        if (!lease.IsAcquired)
            throw new TooFrequentException(pace);
    }
}
