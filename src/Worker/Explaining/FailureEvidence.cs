using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Worker.Explaining.Notes;
using Judge.Worker.Languages;

namespace Judge.Worker.Explaining;

/// <summary>What is known so far about one failed program, and the explanation that follows from it.</summary>
internal sealed class FailureEvidence(
    Problem problem,
    GradeResult result,
    ExplainOptions options,
    SubmittedFiles files,
    Language language
)
{
    public IReadOnlyList<Note> Warnings { get; set; } = [];
    public Counterexample? Counterexample { get; set; }

    /// <summary>How many small inputs the program got right.</summary>
    public int PassedCount { get; set; }

    public Note? DebugNote { get; set; }

    public Note? BusyLine { get; set; }

    public IReadOnlyList<Note> StudyNotes { get; set; } = [];

    /// <summary>A program that is wrong on a small input has to be put right before its speed matters.</summary>
    public bool NeedsTimeoutStudy =>
        !options.IsTrial
        && result.Verdict != Verdict.AC
        && FirstWith(Verdict.TLE) is not null
        && Counterexample?.Verdict is null or Verdict.TLE;

    /// <summary>Sanitizers also find the cause of many wrong answers, such as an overflow.</summary>
    public bool NeedsDebugRun =>
        !problem.HasUnitTests
        && result.Verdict != Verdict.AC
        && (
            language.DebugOptions.Count > 0
                ? FirstWith(Verdict.RTE, Verdict.WA) is not null
                : language.DebugEnvironment.Count > 0 && FirstWith(Verdict.RTE) is not null
        );

    /// <summary>The counterexample, and at most one of the problem's tests.</summary>
    public IEnumerable<TestCase> TestsToDebug() =>
        new[]
        {
            Counterexample is null ? null : problem.TestOf(Counterexample),
            TestOf(
                FirstWith(Verdict.RTE) ?? (Counterexample is null ? FirstWith(Verdict.WA) : null)
            ),
        }.OfType<TestCase>();

    /// <summary>An input that the program's author may see, and on which it ran out of time.</summary>
    public TestCase? OpenTestThatTimedOut() =>
        result.Verdict == Verdict.AC
        || problem.HasUnitTests
        || problem.IsInteractive
        || problem.IsMultiPass
            ? null
        : Counterexample is { Verdict: Verdict.TLE } ? problem.TestOf(Counterexample)
        : TestOf(
            result.Tests.FirstOrDefault(test =>
                test is { Verdict: Verdict.TLE, IsOpen: true, HasSecretFiles: false }
            )
        );

    public Explanation Conclude()
    {
        if (result.Verdict == Verdict.AC)
            return new Explanation([], Counterexample);
        var crash = DebugNote is { Line: not null } ? DebugNote : ReadCrash() ?? DebugNote;
        Note?[] notes =
        [
            .. SourceNotes.Read(problem, result, files),
            crash,
            BusyLine,
            .. StudyNotes,
            .. Warnings.Where(warning => warning.Text != crash?.Text),
            FindNearMiss(),
            Counterexample is null ? SearchNotes.Describe(problem, result, PassedCount) : null,
        ];
        return new Explanation([.. notes.OfType<Note>()], Counterexample);
    }

    /// <summary>
    /// From the report of an ordinary run. Only one hidden test is read, so that only one line can leave.
    /// </summary>
    private Note? ReadCrash()
    {
        if (Counterexample is { Verdict: Verdict.RTE, Errors: { } errors })
            return CrashNotes.Read(errors, files, language, isOpen: true);
        return FirstWith(Verdict.RTE) is { } test
            ? CrashNotes.Read(
                problem.HasUnitTests ? $"{test.CheckerMessage}\n{test.Errors}" : test.Errors ?? "",
                files,
                language,
                test is { IsOpen: true, HasSecretFiles: false }
            )
            : null;
    }

    private Note? FindNearMiss()
    {
        if (problem.IsInteractive || problem.HasUnitTests)
            return null;
        var open = result.Tests.FirstOrDefault(test =>
            test is { Verdict: Verdict.WA, IsOpen: true, HasSecretFiles: false }
        );
        var text =
            TestOf(open) is { } shown
                ? NearMisses.Describe(
                    problem.AnswerOf(shown).Excerpt(TestResult.ExcerptBytes),
                    open!.Output ?? ""
                )
            : Counterexample is { Verdict: Verdict.WA } && problem.Programs.Checkers.Count == 0
                ? NearMisses.Describe(Counterexample.Expected, Counterexample.Output)
            : null;
        return text is null ? null : new Note(text);
    }

    private TestResult? FirstWith(params Verdict[] verdicts) =>
        result.Tests.FirstOrDefault(test => verdicts.Contains(test.Verdict));

    private TestCase? TestOf(TestResult? run) =>
        run is null
            ? null
            : problem.Tests.FirstOrDefault(test => test.Name == run.Name) ?? options.OwnTest;
}
