using Judge.Core.Storage;

namespace Judge.Core.Remote;

/// <summary>What mail and grades have in common: they wait in tables until another system takes them.</summary>
internal static class Outbox
{
    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan MaxPause = TimeSpan.FromMinutes(15);

    /// <summary>Announced when there may be something new to send.</summary>
    public static Topic Topic { get; } = new(nameof(Outbox), 0);

    /// <summary>The back-off, which doubles with each failure.</summary>
    public static TimeSpan PauseAfter(int failures) =>
        TimeSpan.FromSeconds(
            Math.Min(MaxPause.TotalSeconds, FirstPause.TotalSeconds * Math.Pow(2, failures - 1))
        );
}
