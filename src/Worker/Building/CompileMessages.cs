using System.Text.RegularExpressions;
using Judge.Supervisor.Protocol;
using Judge.Worker.Containers;

namespace Judge.Worker.Building;

/// <summary>What the author of a program is told when its compiler fails.</summary>
internal static partial class CompileMessages
{
    public const int MaxLength = 16_000;

    public static string Explain(RunOutcome outcome, CompileLimits limits)
    {
        var printed = ErrorLog.Shorten(
            (outcome.Output.Excerpt(MaxLength) + outcome.Errors).Trim(),
            MaxLength
        );
        var cause = outcome.Report.StopReason switch
        {
            _ when outcome.ExceededOutput =>
                "The compiler was stopped because it printed too many messages. Fix the first ones.",
            StopReason.Memory =>
                $"The compiler was stopped because it needed more than {limits.MemoryMiB} MiB of memory. "
                    + "Look for a huge initialised array or an endless include or template.",
            StopReason.CpuTime or StopReason.WallTime =>
                $"The compiler was stopped because it needed more than {limits.Time.TotalSeconds} s of time. "
                    + "Do less work at compile time.",
            _ when printed == "" => $"The compiler {outcome.Ending} and gave no message.",
            _ => "",
        };
        return $"{cause}\n{printed}".Trim();
    }

    /// <summary>
    /// GCC's driver outlives a compiler or linker that is killed, and reports it like an error in the
    /// source.
    /// </summary>
    public static bool ReportsKilledPart(RunOutcome outcome) =>
        outcome.ExitCode > 0 && KilledPart.IsMatch(outcome.Errors);

    [GeneratedRegex(
        @"^[\w+-]+: fatal error: ((Killed|Terminated) signal terminated program|ld terminated with signal (9|15) )",
        RegexOptions.Multiline | RegexOptions.NonBacktracking
    )]
    private static partial Regex KilledPart { get; }
}
