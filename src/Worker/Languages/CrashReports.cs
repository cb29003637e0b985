using System.Text.RegularExpressions;

namespace Judge.Worker.Languages;

/// <summary>
/// What runtimes print about uncaught exceptions. Programs control the text, so no pattern may backtrack.
/// </summary>
internal static partial class CrashReports
{
    private const RegexOptions Options =
        RegexOptions.Multiline | RegexOptions.NonBacktracking | RegexOptions.ExplicitCapture;

    [GeneratedRegex(@"Unhandled exception\. ([\w]+[.+])*(?<type>\w+)", Options)]
    public static partial Regex DotnetException { get; }

    [GeneratedRegex(@"terminate called after throwing an instance of '(?<type>[\w:]+)", Options)]
    public static partial Regex CppException { get; }

    /// <summary>The main thread's report looks the same as any other's.</summary>
    [GeneratedRegex("""Exception in thread "[^"\n]*" (\w+[.$])*(?<type>\w+)""", Options)]
    public static partial Regex JavaException { get; }

    /// <summary>The first line after a traceback's indented ones.</summary>
    [GeneratedRegex(@"^  File .*\n( .*\n)*(\w+\.)*(?<type>\w+)(:|$)", Options)]
    public static partial Regex PythonException { get; }

    /// <summary>The first form is that of <c>threading</c>, the second that of <c>_thread</c>.</summary>
    [GeneratedRegex(
        @"Exception (in thread .*:|ignored in thread .*started by.*)\nTraceback",
        Options
    )]
    public static partial Regex PythonThread { get; }
}
