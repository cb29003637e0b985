namespace Judge.Core.Jobs;

/// <summary>The latest status report of a worker process.</summary>
public sealed class WorkerStatus
{
    public static readonly TimeSpan ReportInterval = TimeSpan.FromSeconds(10);

    public Guid Id { get; init; }

    /// <summary>Its machine and process id.</summary>
    public required string Name { get; init; }

    public required string Release { get; init; }
    public int Slots { get; init; }
    public required IReadOnlyList<string> Languages { get; init; }
    public DateTimeOffset StartedAt { get; init; }
    public DateTimeOffset SeenAt { get; set; }

    /// <summary>How long a slot has lately needed for one. Null before the first.</summary>
    internal double? SecondsPerSubmission { get; set; }

    public bool IsAliveAt(DateTimeOffset now) => now - SeenAt < 3 * ReportInterval;
}
