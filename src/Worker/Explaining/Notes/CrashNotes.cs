using Judge.Core.Results;
using Judge.Worker.Judging;
using Judge.Worker.Languages;

namespace Judge.Worker.Explaining.Notes;

/// <summary>
/// Reads the kind of fault and its line from a stack trace or a sanitizer's report. The program can write
/// both, so the words always come from the lists here.
/// </summary>
internal static class CrashNotes
{
    private const string OutOfRange =
        "An index is out of range. Check the bounds of the loop and the size of the array.";
    private const string Empty = "It takes from a collection that is empty.";
    private const string NoValue = "It uses a reference or pointer that points to nothing.";
    private const string ByZero = "It divides by zero.";
    private const string BadNumber =
        "It reads a number where the input has something else. Check the input's format, and how the line is split.";
    private const string EndOfInput = "It reads past the end of the input.";
    private const string MissingKey = "It looks up a key that is not there.";
    private const string Overflow =
        "A number overflows its type. Use 64 bits for it, and for the calculation too.";
    private const string Recursion = "The recursion is too deep, or never ends.";

    /// <summary>Texts in a report with their advice. The first that is present counts.</summary>
    private static readonly (string Advice, string[] Signs)[] Causes =
    [
        (
            Empty,
            [
                "!this->empty()",
                "!empty()",
                "Queue empty",
                "Stack empty",
                "Sequence contains no",
                "from empty list",
                "from an empty",
                "empty sequence",
                "EmptyStackException",
                "_M_is_engaged",
            ]
        ),
        (
            EndOfInput,
            [
                "EOFError",
                "No line found",
                "Scanner.throwFor(Scanner.java:937",
                "String cannot be null",
            ]
        ),
        (
            BadNumber,
            [
                "FormatException",
                "InputMismatchException",
                "invalid literal for",
                "could not convert string",
                "values to unpack",
                "std::invalid_argument",
                "ParseIntError",
            ]
        ),
        (
            OutOfRange,
            [
                "OutOfRangeException",
                "OutOfBoundsException",
                "IndexError",
                "out of bounds",
                "out of range",
                "std::out_of_range",
                "-buffer-overflow",
                "-buffer-underflow",
                "this->size()",
                "<= size()",
                "insufficient space for an object",
            ]
        ),
        (
            Overflow,
            [
                "signed integer overflow",
                "cannot be represented in type",
                "OverflowException",
                "outside the range of representable",
                "with overflow",
            ]
        ),
        (
            "It shifts by more bits than the type has. For 64 bits, write 1LL << n.",
            ["shift exponent"]
        ),
        (
            ByZero,
            [
                "division by zero",
                "DivideByZeroException",
                "ZeroDivisionError",
                "/ by zero",
                "divide by zero",
                "Sanitizer: FPE",
            ]
        ),
        (
            NoValue,
            [
                "NullReferenceException",
                "NullPointerException",
                "ArgumentNullException",
                "null pointer",
                "'NoneType'",
                "nil pointer",
                "of undefined",
            ]
        ),
        (MissingKey, ["KeyNotFoundException", "KeyError"]),
        (Recursion, ["stack-overflow", "RecursionError", "StackOverflowError", "Stack overflow."]),
        (
            "It uses memory that is gone. A reference into a vector is lost when the vector grows.",
            ["use-after-", "double-free"]
        ),
        ("The function ends without a `return`.", ["without returning a value"]),
        (
            "The size of an array is zero or negative. It may be declared before its size is read.",
            ["variable length array bound"]
        ),
        (
            "It uses memory that is not its own. Look for an index out of range or a pointer without a value.",
            ["Sanitizer: SEGV", "Sanitizer: BUS", "unknown-crash"]
        ),
        ("An assertion fails.", ["Assertion", "AssertionError"]),
        ("It imports a module that is not installed here.", ["ModuleNotFoundError"]),
        (
            "A name is used that has no value yet. Check its spelling.",
            ["NameError", "UnboundLocalError"]
        ),
    ];

    private static readonly string[] ReportStarts =
    [
        "Traceback (most recent call last)",
        "Unhandled exception.",
        "Exception in thread",
        "panicked at",
        "\npanic:",
    ];

    /// <param name="isOpen">Whether the student may see the input, and so the name of any exception.</param>
    /// <returns>Null if the report tells neither the kind nor the line.</returns>
    public static Note? Read(string errors, SubmittedFiles files, Language language, bool isOpen)
    {
        // What the program printed before is not part of the report.
        var report = errors[
            Math.Max(
                0,
                ReportStarts.Max(start => errors.LastIndexOf(start, StringComparison.Ordinal))
            )..
        ];
        var isPython = report.StartsWith(ReportStarts[0], StringComparison.Ordinal);
        var places = files.FindPlaces(report);
        var place = isPython ? places.LastOrDefault() : places.FirstOrDefault();
        // Python quotes the source above its last line.
        var message = isPython ? report.TrimEnd().Split('\n')[^1] : report;
        var advice = Causes.FirstOrDefault(cause => cause.Signs.Any(message.Contains)).Advice;
        var exception = FailureNotes.FindException(errors, language, isOpen);
        if (place is null && advice is null)
            return null;
        var text = exception is null
            ? advice ?? "The program fails here."
            : $"The program ends with {exception}. {advice}".TrimEnd();
        return new Note(text, place?.Line, place?.File);
    }
}
