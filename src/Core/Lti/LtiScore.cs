using Judge.Core.Remote;

namespace Judge.Core.Lti;

/// <summary>What was last sent for one student and column.</summary>
internal sealed class LtiScore
{
    public int LineItemId { get; init; }
    public int IdentityId { get; init; }

    /// <summary>Null if the grade was cleared.</summary>
    public decimal? Points { get; private set; }
    public decimal Maximum { get; private set; }
    public DateTimeOffset Timestamp { get; private set; }

    /// <summary>False while it is unknown what the platform has.</summary>
    public bool IsConfirmed { get; private set; }
    public int Failures { get; private set; }
    public DateTimeOffset? RetryAt { get; private set; }
    public string? Error { get; private set; }

    public void Begin(decimal? points, decimal maximum, DateTimeOffset now)
    {
        // Moodle answers 409 unless the timestamp is a whole second later than the last.
        var second = DateTimeOffset.FromUnixTimeSeconds(now.ToUnixTimeSeconds());
        Timestamp = second > Timestamp ? second : Timestamp.AddSeconds(1);
        (Points, Maximum, IsConfirmed) = (points, maximum, false);
    }

    public void Confirm() => (IsConfirmed, Failures, RetryAt, Error) = (true, 0, null, null);

    public void Postpone(string error, DateTimeOffset now) =>
        (Error, RetryAt) = (error, now + Outbox.PauseAfter(++Failures));
}
