using Judge.Supervisor.Protocol;

namespace Judge.Worker.Containers;

/// <summary>A command to run in a container, with the limits that can differ from run to run.</summary>
internal sealed record Invocation(
    IReadOnlyList<string> Command,
    TimeSpan CpuTime,
    TimeSpan WallTime,
    long OutputBytes
)
{
    public IReadOnlyList<string> Environment { get; init; } = [];

    public string WorkingDirectory { get; init; } = ContainerPaths.Program;

    /// <summary>Otherwise standard error has no limit, and only its beginning and end are kept.</summary>
    public bool OutputIncludesErrors { get; init; }

    /// <summary>
    /// Drops a byte-order mark at the start of the output. All output then passes through the worker,
    /// which slows an interaction down.
    /// </summary>
    public bool DropsByteOrderMark { get; init; }

    /// <summary>Lets the output wait in its pipe for a moment. A program that fills the pipe then waits too.</summary>
    public bool ExpectsShortOutput { get; init; }

    /// <summary>Keeps the program on this processor core, from 0 to 63, so that its times vary less.</summary>
    public int? Core { get; init; }

    /// <summary>How often the supervisor checks time and memory, if not as often as the host's default.</summary>
    public TimeSpan? PollInterval { get; init; }

    /// <summary>One of the system's own small tools, such as cp.</summary>
    public static Invocation OfUtility(params string[] command) =>
        new(command, TimeSpan.FromSeconds(60), TimeSpan.FromSeconds(60), OutputBytes: 1L << 29)
        {
            WorkingDirectory = "/",
        };
}
