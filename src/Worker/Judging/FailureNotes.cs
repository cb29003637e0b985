using System.Runtime.InteropServices;
using Judge.Core.Results;
using Judge.Supervisor.Protocol;
using Judge.Worker.Containers;
using Judge.Worker.Languages;

namespace Judge.Worker.Judging;

/// <summary>
/// What a student is told about a failed run. On a hidden test the words come from a short fixed
/// list, since anything that the program chooses, even its exit code, could spell out the input.
/// </summary>
internal static class FailureNotes
{
    private const int SIGTRAP = 5;
    private const int SIGABRT = 6;
    private const int SIGBUS = 7;
    private const int SIGFPE = 8;
    private const int SIGSEGV = 11;
    private const int MaxNameLength = 80;

    private static readonly HashSet<string> CommonExceptions =
    [
        .. """
            IndexOutOfRangeException ArgumentOutOfRangeException ArgumentNullException NullReferenceException
            FormatException OverflowException DivideByZeroException KeyNotFoundException InvalidOperationException
            NullPointerException NumberFormatException IndexOutOfBoundsException ArrayIndexOutOfBoundsException
            StringIndexOutOfBoundsException ArithmeticException NoSuchElementException InputMismatchException
            IndexError KeyError ValueError TypeError NameError AttributeError ZeroDivisionError RecursionError
            EOFError ModuleNotFoundError std::out_of_range std::invalid_argument
            """.Split([' ', '\n']),
    ];

    public static string? Describe(
        Verdict verdict,
        RunOutcome run,
        Language language,
        bool isOpen
    ) =>
        (verdict, run.Report.StopReason) switch
        {
            (Verdict.TLE, StopReason.WallTime) =>
                "The program used little CPU time but did not end. It may be sleeping, or waiting for input; "
                    + "in an interactive problem, flush the output.",
            (Verdict.RTE, _) => DescribeCrash(run, language, isOpen),
            _ => null,
        };

    /// <summary>The name of the uncaught exception, if there was one and the student may learn it.</summary>
    public static string? FindException(string errors, Language language, bool isOpen)
    {
        var name = language
            .UncaughtException?.Value.Matches(errors)
            .LastOrDefault()
            ?.Groups["type"]
            .Value;
        return name is { Length: <= MaxNameLength } && (isOpen || CommonExceptions.Contains(name))
            ? name
            : null;
    }

    private static string? DescribeCrash(RunOutcome run, Language language, bool isOpen)
    {
        var exception = FindException(run.Errors, language, isOpen);
        var isArm = RuntimeInformation.ProcessArchitecture == Architecture.Arm64;
        return run.Report switch
        {
            // The program itself did not fail, so this is the crash of a second thread.
            { ExitCode: 0, Signal: 0 } or { StopReason: not StopReason.None } =>
                $"A thread of the program ended with {exception ?? "an uncaught exception"}.",
            _ when exception is not null => $"The program ended with {exception}.",
            { Signal: SIGSEGV or SIGBUS } =>
                "The program used memory that is not its own (segmentation fault).",
            { Signal: SIGFPE } => "The program divided by zero.",
            { Signal: SIGTRAP } when isArm =>
                "The program divided by zero, or did something else that is undefined.",
            { Signal: SIGABRT } =>
                "The program aborted, as it does on an uncaught exception or a failed assertion.",
            _ when isOpen => $"The program {run.Ending}.",
            { Signal: 0 } => "The program ended with an exit code other than 0.",
            _ => null,
        };
    }
}
