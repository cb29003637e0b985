using System.Threading.RateLimiting;
using Judge.Core.Storage;

namespace Judge.Web.Access;

/// <summary>How often something may be done: a burst at once, and then one more after each pause.</summary>
internal sealed record RateLimit(string Things, int Burst, TimeSpan Pause)
{
    public static RateLimit Submissions { get; } = new("submissions", 60, TimeSpan.FromSeconds(10));
    public static RateLimit Trials { get; } = new("runs", 60, TimeSpan.FromSeconds(3));
    public static RateLimit Posts { get; } =
        new("questions and answers", 30, TimeSpan.FromSeconds(20));
    public static RateLimit Previews { get; } = new("previews", 200, TimeSpan.FromSeconds(0.25));
    public static RateLimit JoinCodes { get; } = new("join codes", 10, TimeSpan.FromSeconds(30));

    /// <summary>For each network address. It is high because a whole class may share one.</summary>
    public static RateLimit SignIns { get; } =
        new("attempts from your network", 1000, TimeSpan.FromSeconds(0.5));

    /// <summary>For each network address: the steps of signing in through other systems.</summary>
    public static RateLimit Redirects { get; } =
        new("sign-ins from your network", 5000, TimeSpan.FromSeconds(0.05));

    /// <summary>For each network address.</summary>
    public static RateLimit PasswordMails { get; } =
        new("requests from your network", 60, TimeSpan.FromSeconds(10));
}

internal sealed class RateLimitException(RateLimit limit)
    : RefusedException(
        $"Too many {limit.Things} in a short time. Wait {Math.Ceiling(limit.Pause.TotalSeconds)} s and try again."
    )
{
    public TimeSpan RetryAfter => limit.Pause;
}

/// <summary>Called from handlers rather than as middleware, so that a refused form keeps what was typed.</summary>
internal sealed class RateLimits(DataFolder data) : IDisposable
{
    private readonly PartitionedRateLimiter<(RateLimit Limit, string Who)> _buckets =
        PartitionedRateLimiter.Create<(RateLimit Limit, string Who), (RateLimit Limit, string Who)>(
            key =>
                RateLimitPartition.GetTokenBucketLimiter(key, _ => new TokenBucketRateLimiterOptions
                {
                    TokenLimit = key.Limit.Burst,
                    TokensPerPeriod = 1,
                    ReplenishmentPeriod = key.Limit.Pause,
                })
        );

    /// <summary>Tutors have no limit.</summary>
    public void Take(RateLimit limit, RequestContext current)
    {
        if (!current.IsStaff)
            Take(limit, $"{current.User.Id}");
    }

    public void Take(RateLimit limit, ConnectionInfo connection) =>
        Take(limit, $"{connection.RemoteIpAddress}");

    public void Dispose() => _buckets.Dispose();

    private void Take(RateLimit limit, string who)
    {
        if (!TryTake(limit, who))
            throw new RateLimitException(limit);
    }

    private bool TryTake(RateLimit limit, string who)
    {
        if (data.Postgres is { } postgres)
            return new PostgresRateLimits(postgres).TryTake(
                $"{limit.Things} {who}",
                limit.Burst,
                limit.Pause
            );
        using var lease = _buckets.AttemptAcquire((limit, who));
        return lease.IsAcquired;
    }
}
