using System.Text.RegularExpressions;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Sources;

namespace Judge.Worker.Verification;

/// <summary>
/// In a legacy package, a <c>.py</c> file without a <c>#!</c> line may be in either Python. It is run as
/// Python 3, and counts as Python 2 if it then fails in a way that only Python 2 code does.
/// </summary>
internal static partial class Python2
{
    public const string SkipReason = "it is Python 2, and Judge has no language python2";

    public const string Doubt =
        "It has no #! line and ran as Python 3. If it is Python 2, start it with #!/usr/bin/env python2.";

    public static bool IsPossible(Problem problem, ProgramSource program) =>
        problem.IsLegacy
        && program.Language is null
        && program.Files.Paths.Any(IsPython)
        && !program.Files.Any(file =>
            IsPython(file.Key) && file.Value.Excerpt(2).StartsWith("#!", StringComparison.Ordinal)
        );

    public static bool ExplainsFailure(
        Problem problem,
        ProgramSource program,
        GradeResult result
    ) =>
        result.Verdict == Verdict.CE
            ? ExplainsFailure(problem, program, result.Message)
            : result.Tests.Any(test =>
                test.Verdict == Verdict.RTE && ExplainsFailure(problem, program, test.Errors ?? "")
            );

    public static bool ExplainsFailure(Problem problem, ProgramSource program, string errors) =>
        IsPossible(problem, program)
        && (
            Python2Error().IsMatch(errors)
            || (
                errors.Contains("SyntaxError")
                && program.Files.Any(file =>
                    IsPython(file.Key) && Python2Syntax().IsMatch(file.Value.Excerpt(1 << 20))
                )
            )
        );

    private static bool IsPython(string path) => Path.GetExtension(path) == ".py";

    [GeneratedRegex(
        """
            name\ '(raw_input|xrange|unicode|unichr|basestring|long|cmp|reduce|execfile)'\ is\ not\ defined
            | no\ attribute\ '(iteritems|iterkeys|itervalues|has_key|maxint|izip|imap|ifilter|xreadlines)'
            | cannot\ import\ name\ '(izip|imap|ifilter|izip_longest|maxint)'
            | No\ module\ named\ '(Queue|StringIO|cStringIO|sets|future_builtins|__builtin__)'
            | Missing\ parentheses\ in\ call\ to\ '(print|exec)'
            | Did\ you\ mean\ "print\(
            | '(map|zip|filter|dict_keys|dict_values|dict_items)'\ (object\ is\ not\ subscriptable|has\ no\ len)
            | '(map|zip|filter|range|dict_keys|dict_values|dict_items)'\ object\ has\ no\ attribute
            | '(range|map)'\ object\ does\ not\ support\ item\ assignment
            | TabError
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Python2Error();

    // A print statement, `except E, e:`, a long or octal literal, <>, and a lambda that unpacks a tuple.
    [GeneratedRegex(
        @"(^|[:;])[ \t]*print[ \t]+[^\s(=]|except +[\w.]+ *, *\w+ *:|\b\d+L\b|[=(,] *0\d+\b|<>|lambda *\(\w+ *,",
        RegexOptions.Multiline | RegexOptions.NonBacktracking
    )]
    private static partial Regex Python2Syntax();
}
