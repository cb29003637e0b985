using System.Text.RegularExpressions;
using Judge.Core.Results;

namespace Judge.Worker.Explaining.Notes;

/// <summary>Those of GCC's warnings that predict a wrong result, in plain words.</summary>
internal static partial class WarningNotes
{
    private const int MaxCount = 5;

    /// <summary>A text in the warning, with what it means. NAME stands for the first name that it quotes.</summary>
    private static readonly (string Sign, string Text)[] Meanings =
    [
        (
            "return type of 'main' is not",
            "Use `int main`, and end it with `return 0;`. Otherwise the exit code is left to chance."
        ),
        (
            "control reaches end of non-void",
            "The function can end here without a `return`. Add one, or make the function `void`."
        ),
        (
            "no return statement in function",
            "The function lacks a `return`. Add one, or make the function `void`."
        ),
        ("'return' with no value", "This `return` lacks its value."),
        (
            "[-Wuninitialized]",
            "NAME is used before it has a value. Give it one where it is declared."
        ),
        (
            "[-Wmaybe-uninitialized]",
            "NAME may be used before it has a value. Give it one where it is declared."
        ),
        (
            "expects argument of type",
            "The format does not fit its argument. Use %d for int, %lld for long long and %lf for double, "
                + "with & in scanf."
        ),
        ("expects a matching", "The format has more fields than there are arguments."),
        ("[-Warray-bounds", "An index is outside its array."),
        (
            "[-Waggressive-loop-optimizations]",
            "The loop runs past the end of an array, or overflows a number."
        ),
        ("[-Wstringop-overflow", "It writes past the end of an array."),
        ("[-Wformat-overflow", "It writes past the end of an array."),
        ("[-Woverflow]", "A number does not fit its type."),
        (
            "[-Wshift-count-overflow]",
            "It shifts by more bits than the type has. For 64 bits, write 1LL << n."
        ),
        ("[-Wdiv-by-zero]", "It divides by zero."),
        (
            "[-Wreturn-local-addr]",
            "It returns the address of a local variable, which is gone by then."
        ),
        (
            "around assignment used as truth value",
            "The condition assigns with =. To compare, write ==."
        ),
        (
            "mathematical meaning",
            "A chain such as a < b < c does not compare three values. Join two comparisons with &&."
        ),
        (
            "around comparison in operand",
            "A comparison binds more tightly than &, | and ^. Add parentheses."
        ),
        ("empty body in an", "A semicolon ends this `if` or `else`, so what follows always runs."),
        ("[-Wsequence-point]", "The order in which NAME is changed and read here is undefined."),
        ("[-Wint-conversion]", "A number and a pointer are mixed up."),
        (
            "[-Wimplicit-function-declaration]",
            "NAME is called before it is declared, so its result may be cut to an int. Include its header, "
                + "or move it up."
        ),
    ];

    public static IEnumerable<Note> Read(string compilerLog, SubmittedFiles files) =>
        (
            from line in compilerLog.Split('\n')
            let parts = line.Split(": warning: ", 2)
            where parts.Length == 2
            let place = files.FindPlaces(parts[0]).FirstOrDefault()
            let meaning = Array.FindIndex(Meanings, known =>
                parts[1].Contains(known.Sign, StringComparison.Ordinal)
            )
            where place is not null && meaning >= 0
            orderby meaning
            select place with
            {
                Text = Meanings[meaning].Text.Replace("NAME", NameIn(parts[1], files)),
            }
        )
            .Distinct()
            .Take(MaxCount);

    // Only a name from the student's own source: a warning can quote a hidden unit test.
    private static string NameIn(string warning, SubmittedFiles files) =>
        QuotedName.Match(warning).Groups[1].Value is { Length: > 0 } name
        && files.Lines.Any(line => line.Text.Contains(name, StringComparison.Ordinal))
            ? $"`{name}`"
            : "A value";

    [GeneratedRegex(@"'(\w{1,40})[\['.]")]
    private static partial Regex QuotedName { get; }
}
