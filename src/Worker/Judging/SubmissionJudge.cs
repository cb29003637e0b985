using System.Diagnostics;
using Judge.Core.Blobs;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Core.Sources;
using Judge.Worker.Building;
using Judge.Worker.Containers;
using Judge.Worker.Diagnosis;
using Judge.Worker.Languages;

namespace Judge.Worker.Judging;

/// <summary>
/// Takes a student's program from source to result: on all tests, on the samples, or on an input of theirs.
/// </summary>
internal sealed class SubmissionJudge(
    ContainerHost host,
    Compiler compiler,
    InstalledLanguages languages,
    ToolchainProbe probe
)
{
    private const int MaxRounds = 3;
    private const int OwnOutputBytes = 1 << 16;

    private readonly RunGate _gate = new();

    /// <param name="toolchains">Their state before the program was built.</param>
    private delegate Task<GradeResult> JudgeBuilt(SolutionRunner solution, string toolchains);

    public Task<GradeResult> GradeAsync(
        Problem problem,
        ProgramSource source,
        Func<TestResult, Task> onTest,
        SampleOutcomes? samples,
        bool stopsAtHiddenTests,
        CancellationToken cancellation
    ) =>
        JudgeAsync(
            problem,
            source,
            async (solution, toolchains) =>
            {
                samples?.KeepOnlyFrom(toolchains);
                using var session = await JudgingSession.BeginAsync(
                    compiler,
                    problem,
                    solution,
                    cancellation
                );
                session.TimeoutRetry = new TimeoutRetry(_gate, solution.TimeLimit, cancellation);
                return await session.GradeAsync(onTest, samples, stopsAtHiddenTests);
            },
            cancellation
        );

    public Task<GradeResult> RunOpenTestsAsync(
        Problem problem,
        ProgramSource source,
        IEnumerable<TestCase> tests,
        CancellationToken cancellation
    ) =>
        JudgeAsync(
            problem,
            source,
            async (solution, _) =>
            {
                using var session = await JudgingSession.BeginAsync(
                    compiler,
                    problem,
                    solution,
                    cancellation
                );
                var results = new List<TestResult>();
                foreach (var test in tests)
                    results.Add((await session.RunAsync(test)).Result);
                return Ungraded(
                    results,
                    $"Passed {results.Count(result => result.Verdict == Verdict.AC)} of {results.Count} samples."
                );
            },
            cancellation
        );

    public Task<GradeResult> RunOnInputAsync(
        Problem problem,
        ProgramSource source,
        Content input,
        CancellationToken cancellation
    ) =>
        JudgeAsync(
            problem,
            source,
            async (solution, _) =>
            {
                using (solution)
                {
                    var test = new TestCase("input") { IsOpen = true };
                    var run = await solution.RunAsync(test, input, cancellation);
                    var result = TestRunner.Describe(
                        test,
                        run,
                        solution.Language,
                        solution.FindFailure(run) ?? Verdict.AC
                    ) with
                    {
                        Output = run.Output.Excerpt(OwnOutputBytes),
                    };
                    return Ungraded(
                        [result],
                        result.Verdict == Verdict.AC
                            ? "The program ran to its end. Its output was not checked."
                            : $"{result.Verdict.Title()}. {result.Message}".Trim()
                    );
                }
            },
            cancellation
        );

    /// <summary>Starts again after any failure during which a toolchain changed, since that may be its cause.</summary>
    private async Task<GradeResult> JudgeAsync(
        Problem problem,
        ProgramSource source,
        JudgeBuilt judge,
        CancellationToken cancellation
    )
    {
        if (!problem.IsPrepared)
            throw new InvalidOperationException(
                $"{problem.Name} must be prepared before it is judged."
            );
        for (var round = 0; round < MaxRounds; round++)
        {
            var toolchains = languages.ReadState();
            try
            {
                var result = await JudgeOnceAsync(problem, source, judge, toolchains, cancellation);
                if (result.Verdict == Verdict.AC || languages.ReadState() == toolchains)
                    return result;
            }
            catch (ContainerException) when (languages.ReadState() != toolchains)
            {
                // A container could not mount a part of the old toolchain.
            }
        }
        throw new ContainerException(
            "The toolchains keep changing. Try again when the upgrade has finished."
        );
    }

    private async Task<GradeResult> JudgeOnceAsync(
        Problem problem,
        ProgramSource source,
        JudgeBuilt judge,
        string toolchains,
        CancellationToken cancellation
    )
    {
        if (languages.Of(source) is not { } language)
            return GradeResult.JudgeError(
                problem.MaxScore,
                $"The program cannot be judged: {languages.ExplainAbsence(source)}."
            );

        var clock = Stopwatch.StartNew();
        int? buildMs = null;
        GradeResult result;
        try
        {
            await using var early = EarlySandbox.TryOpen(host, problem, language);
            using var program = await compiler.BuildSolutionAsync(
                problem,
                source,
                language,
                isCached: false,
                cancellation
            );
            buildMs = (int)clock.ElapsedMilliseconds;
            result = await judge(
                new SolutionRunner(
                    problem,
                    program,
                    problem.TimeLimitFor(language.Info)!.Value,
                    early is null ? null : await early.TakeAsync(program)
                ),
                toolchains
            );
        }
        catch (CompileErrorException error)
        {
            result = new GradeResult(Verdict.CE, 0, problem.MaxScore, error.Message)
            {
                TutorLog = error.TutorLog,
            };
        }
        catch (JudgeFailureException failure)
        {
            result = GradeResult.JudgeError(problem.MaxScore, failure.Message);
        }

        var totalMs = (int)clock.ElapsedMilliseconds;

        if (await FindBrokenToolchainAsync(problem, language, result, toolchains) is { } fault)
        {
            // After a change it may be half upgraded, and work again soon.
            if (languages.HaveChangedSinceStart)
                throw new ContainerException(fault);
            result = GradeResult.JudgeError(problem.MaxScore, fault);
        }
        return result with
        {
            Toolchain = language.Toolchain.Description,
            BuildMs = buildMs ?? totalMs,
            TestsMs = totalMs - (buildMs ?? totalMs),
        };
    }

    /// <summary>A broken toolchain looks like a program that never worked, or like a broken checker.</summary>
    private async Task<string?> FindBrokenToolchainAsync(
        Problem problem,
        InstalledLanguage own,
        GradeResult result,
        string toolchains
    )
    {
        IEnumerable<InstalledLanguage> doubted = result.Verdict switch
        {
            Verdict.CE or Verdict.RTE when result.Tests.All(test => test.Verdict == Verdict.RTE) =>
            [
                own,
            ],
            Verdict.JE when languages.HaveChangedSinceStart =>
            [
                own,
                .. problem.Programs.Checkers.Select(languages.Of).OfType<InstalledLanguage>(),
            ],
            _ => [],
        };
        foreach (var language in doubted)
        {
            if (await probe.FindFaultAsync(language, toolchains) is { } fault)
                return $"{language.Info.Name} does not work on this machine; run `judge doctor`. {fault}";
        }
        return null;
    }

    private static GradeResult Ungraded(List<TestResult> tests, string message) =>
        new(tests.Find(test => test.Verdict != Verdict.AC)?.Verdict ?? Verdict.AC, 0, 0, message)
        {
            Tests = tests,
            TutorLog = tests.Find(test => test.Verdict == Verdict.JE)?.CheckerMessage,
        };
}
