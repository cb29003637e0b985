namespace Judge.Worker.Queue;

/// <summary>Who this process is, and what it can take.</summary>
internal sealed record WorkerProfile(int Slots, IReadOnlyList<string> Languages)
{
    public Guid Id { get; } = Guid.NewGuid();

    public JudgingPace Pace { get; } = new();

    public string Name { get; } = $"{Environment.MachineName}:{Environment.ProcessId}";

    /// <summary>A queue of its own, because a claimed row must run in the process that holds its lease.</summary>
    public string HangfireQueue => Id.ToString("N")[..16];
}
