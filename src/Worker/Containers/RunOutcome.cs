using Judge.Core.Blobs;
using Judge.Supervisor.Protocol;

namespace Judge.Worker.Containers;

/// <summary>How a run ended, and what it printed.</summary>
/// <param name="Output">Readable until the sandbox's next run that captures output, or its end.</param>
internal sealed record RunOutcome(
    RunReport Report,
    Content Output,
    string Errors,
    bool ExceededOutput
)
{
    /// <summary>The exit code, or null if the program did not end by itself within its limits.</summary>
    public int? ExitCode =>
        Report is { Signal: 0, StopReason: StopReason.None } && !ExceededOutput
            ? Report.ExitCode
            : null;

    /// <summary>How it ended, to complete a sentence such as "The checker …".</summary>
    public string Ending =>
        Report switch
        {
            _ when ExceededOutput => "wrote too much output",
            { StopReason: StopReason.Memory } => "ran out of memory",
            { StopReason: StopReason.CpuTime or StopReason.WallTime or StopReason.Request } =>
                $"was stopped after {Report.WallTime.TotalSeconds:0.#} s",
            { Signal: > 0 } => $"crashed with signal {Report.Signal}",
            _ => $"ended with exit code {Report.ExitCode}",
        };

    /// <summary>The ending, then what the program wrote to standard error.</summary>
    public string Account => $"{Ending}.\n{ErrorLog.Shorten(Errors, 4000)}".TrimEnd();
}
