namespace Judge.Worker.Queue;

/// <summary>A moving average of the time that this worker needs for a submission.</summary>
internal sealed class JudgingPace
{
    private const int Window = 30;
    private readonly Lock _lock = new();
    private int _count;

    public double? Seconds { get; private set; }

    public void Add(TimeSpan taken)
    {
        lock (_lock)
        {
            _count = Math.Min(_count + 1, Window);
            Seconds = (Seconds ?? 0) + (taken.TotalSeconds - (Seconds ?? 0)) / _count;
        }
    }
}
