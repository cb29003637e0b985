using Judge.Core.Courses;

namespace Judge.Core.Scoreboards;

/// <summary>Where one student stands on one exercise.</summary>
public readonly record struct Cell
{
    public const int PenaltyMinutesPerRejection = 20;

    /// <summary>After any late penalty or override, to two decimals.</summary>
    public decimal Points { get; init; }

    /// <summary>The submission from which the points come.</summary>
    public Attempt? Counted { get; init; }

    /// <summary>Whether the points come from late work.</summary>
    public bool IsLate { get; init; }

    public bool IsOverridden { get; init; }

    /// <summary>Whether the points lack those of a code review that is not yet made or released.</summary>
    internal bool AwaitsReview { get; init; }

    /// <summary>Whether the work that counts is fully right, on time or not.</summary>
    public bool IsSolved { get; init; }

    /// <summary>Submissions of any kind, or 1 for a written answer.</summary>
    public int Tries { get; init; }

    /// <summary>Whether something waits for a verdict or a released mark.</summary>
    public bool IsPending { get; init; }

    /// <summary>When the first accepted submission arrived, if it was on time.</summary>
    public DateTimeOffset? AcceptedAt { get; init; }

    /// <summary>The rejected submissions on time before that one.</summary>
    public int Rejections { get; init; }

    /// <param name="attempts">In the order of receipt.</param>
    /// <param name="cutOff">Attempts from this moment on are left out altogether.</param>
    public static Cell Of(
        IReadOnlyList<Attempt> attempts,
        decimal worth,
        Due due,
        Counting counting,
        DateTimeOffset? cutOff = null
    )
    {
        var (tries, rejections, share, isPending) = (0, 0, 0m, false);
        Attempt? counted = null;
        DateTimeOffset? acceptedAt = null;
        for (; tries < attempts.Count && IsBefore(attempts[tries].ReceivedAt, cutOff); tries++)
        {
            var attempt = attempts[tries];
            isPending |= attempt.Verdict is null;
            if (!attempt.Counts)
                continue;
            var isLate = due.IsLate(attempt.ReceivedAt);
            var earned = isLate ? attempt.Share * due.ShareKept(attempt.ReceivedAt) : attempt.Share;
            // Late attempts come last and only ever raise the result, even where the last one counts.
            var replaces =
                counted is null
                || (counting == Counting.Last && !isLate)
                || earned > share
                || (earned == share && attempt.Share > counted.Share);
            if (replaces)
                (counted, share) = (attempt, earned);
            if (isLate || acceptedAt is not null)
                continue;
            if (attempt.IsAccepted)
                acceptedAt = attempt.ReceivedAt;
            else
                rejections++;
        }
        return new Cell
        {
            Points = PointRules.Round(worth * share),
            Counted = counted,
            IsLate = counted is not null && due.IsLate(counted.ReceivedAt),
            IsSolved = counted is { IsAccepted: true },
            Tries = tries,
            IsPending = isPending,
            AcceptedAt = acceptedAt,
            Rejections = rejections,
        };
    }

    /// <param name="share">Null while the viewer may not know the mark.</param>
    internal static Cell OfAnswer(
        DateTimeOffset receivedAt,
        decimal? share,
        decimal worth,
        Due due
    ) =>
        new()
        {
            Points = PointRules.Round(worth * (share ?? 0) * due.ShareKept(receivedAt)),
            IsLate = due.IsLate(receivedAt),
            IsSolved = share == 1,
            Tries = 1,
            IsPending = share is null,
        };

    /// <summary>Whole minutes from the start to the accepted submission.</summary>
    public int? MinutesSince(DateTimeOffset start) =>
        AcceptedAt is { } moment ? Math.Max(0, (int)(moment - start).TotalMinutes) : null;

    /// <param name="cutOff">Null if nothing is left out.</param>
    internal static bool IsBefore(DateTimeOffset moment, DateTimeOffset? cutOff) =>
        cutOff is null || moment < cutOff;
}
