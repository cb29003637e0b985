namespace Judge.Core.Results;

/// <summary>The outcome of judging one program.</summary>
/// <param name="MaxScore">Null where scores have no bound.</param>
/// <param name="Message">For the student. After a compile error, the compiler's output.</param>
public sealed record GradeResult(Verdict Verdict, decimal Score, decimal? MaxScore, string Message)
{
    /// <summary>In package order. Tests that could no longer change the result may be left out.</summary>
    public IReadOnlyList<TestResult> Tests { get; init; } = [];

    /// <summary>Every group below <c>data/</c>, each after the groups that it contains.</summary>
    public IReadOnlyList<GroupResult> Groups { get; init; } = [];

    /// <summary>The compiler's name and version.</summary>
    public string? Toolchain { get; init; }

    /// <summary>Wall-clock time until the program was built, or refused by its compiler.</summary>
    public int BuildMs { get; init; }

    /// <summary>Wall-clock time from then on: running, checking and scoring all tests.</summary>
    public int TestsMs { get; init; }

    /// <summary>
    /// The cause of a judge error or withheld compile error. For tutors only: it may quote hidden tests.
    /// </summary>
    public string? TutorLog { get; init; }

    public static GradeResult JudgeError(decimal? maxScore, string tutorLog) =>
        new(Verdict.JE, 0, maxScore, Verdict.JE.Explanation()) { TutorLog = tutorLog };

    /// <summary>With the first failed hidden test open, so that <see cref="ForStudents"/> keeps its details.</summary>
    internal GradeResult WithFirstFailureOpen()
    {
        var first = Tests.FirstOrDefault(test =>
            test.IsFailed() && test.Name.StartsWith("secret/", StringComparison.Ordinal)
        );
        return this with
        {
            Tests = [.. Tests.Select(test => test == first ? test with { IsOpen = true } : test)],
        };
    }

    public GradeResult ForStudents() =>
        this with
        {
            TutorLog = null,
            Tests = [.. Tests.Select(test => test.ForStudents())],
        };
}
