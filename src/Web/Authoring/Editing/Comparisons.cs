using Judge.Core.Checking;
using Judge.Core.Problems;

namespace Judge.Web.Authoring.Editing;

/// <summary>The ways to compare outputs that need no code from the tutor.</summary>
internal static class Comparisons
{
    public const string Tokens = "tokens";
    public const string Exact = "exact";
    public const string Tolerance = "tolerance";
    public const string AnyLineOrder = "lines";

    /// <summary>The package format has no flag for this. As a checker, it also works on other judges.</summary>
    public const string AnyLineOrderChecker = """
        #!/bin/sh
        # Accepts the expected lines in any order. Spacing, empty lines and the case of ASCII letters do not count.
        export LC_ALL=C
        lines() {
          tr 'A-Z\t\r\v\f' 'a-z    ' | tr -s ' ' | sed 's/^ //; s/ $//; /^$/d' | sort
        }
        expected=$(lines <"$2" | sha256sum) && given=$(lines | sha256sum) || exit 1
        [ "$given" = "$expected" ] && exit 42
        echo "The lines are not the expected ones, in any order." >"$3/teammessage.txt"
        exit 43

        """;

    public static readonly IReadOnlyList<(string Value, string Text)> Options =
    [
        (Tokens, "Word by word, ignoring spacing and letter case"),
        (Exact, "Exactly, character by character"),
        (Tolerance, "Word by word, with a tolerance for numbers"),
        (AnyLineOrder, "Line by line, in any order"),
    ];

    public static bool UsesAnyLineOrder(Problem problem) =>
        problem.Programs.Checkers is [{ Files.Paths: ["run"] } only]
        && only.Files.ReadText("run") == AnyLineOrderChecker;

    /// <returns>A null mode where the package's flags are none of the options, or differ from test to test.</returns>
    public static (string? Mode, string Tolerance) Read(Problem problem)
    {
        if (problem.HasUnitTests)
            return (null, "");
        if (problem.Programs.Checkers.Count > 0)
            return (UsesAnyLineOrder(problem) ? AnyLineOrder : Tokens, "");
        var flags = problem.Tests[0].CheckerArguments;
        var options = ComparisonOptions.Parse(flags);
        if (problem.Tests.Any(test => ComparisonOptions.Parse(test.CheckerArguments) != options))
            return (null, "");
        return flags switch
        {
            [] => (Tokens, ""),
            ["float_tolerance", var tolerance] => (Tolerance, tolerance),
            _ when options == ComparisonOptions.Parse(FlagsOf(Exact, "")) => (Exact, ""),
            _ => (null, ""),
        };
    }

    public static string[] FlagsOf(string mode, string tolerance) =>
        mode switch
        {
            Exact => ["case_sensitive", "space_change_sensitive"],
            Tolerance =>
            [
                "float_tolerance",
                $"{Posted.ParseNumber(tolerance, "The tolerance", 0, 1)}",
            ],
            Tokens or AnyLineOrder => [],
            _ => throw new RefusedException("Choose how outputs are compared."),
        };
}
