using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Worker.Building;
using Judge.Worker.Languages;

namespace Judge.Worker.Verification;

internal enum ExampleMode
{
    /// <summary>Under a generous limit, to find out what the real one should be.</summary>
    Measure,

    /// <summary>Goes on where a student's run would stop, until two more tests have timed out.</summary>
    Verify,

    /// <summary>Runs every test, however many time out.</summary>
    VerifyAllTests,
}

/// <summary>Judges a package's example solutions.</summary>
internal sealed class ExampleJudge(VerificationContext context)
{
    private const int FurtherTimeOuts = 2;

    private static readonly TimeSpan MeasuringLimit = TimeSpan.FromSeconds(60);

    private Problem Problem => context.Problem;

    /// <summary>Leaves out the examples that cannot run here: those in a missing language, or in Python 2.</summary>
    public async Task<List<ExampleRun>> JudgeAllAsync(
        string step,
        IEnumerable<ExampleSolution> examples,
        ExampleMode mode
    )
    {
        var runs = await context.Work.MapAsync(
            step,
            [.. examples.Where(example => context.Languages.Of(example.Program) is not null)],
            (ExampleSolution example) => ForLanguageOf(example).JudgeAsync(example, mode)
        );
        return [.. runs.OfType<ExampleRun>()];
    }

    private ExampleJudge ForLanguageOf(ExampleSolution example) =>
        new(
            context with
            {
                Problem = Problem.ForLanguage(context.Languages.IdOf(example.Program)),
            }
        );

    private async Task<ExampleRun?> JudgeAsync(ExampleSolution example, ExampleMode mode)
    {
        ExampleRun? first = null;
        foreach (var language in CandidatesFor(example))
        {
            var run = new ExampleRun(
                example,
                language.Info,
                await GradeAsync(example, language, mode)
            );
            if (Python2.ExplainsFailure(Problem, example.Program, run.Result))
                return null;
            if (run.Miss is null)
                return run;
            first ??= run;
            // CPython is tried only if PyPy cannot run the example: being slower, it could hide a missing TLE.
            if (
                run.Result.Verdict != Verdict.CE
                && !run.Result.Tests.Any(test => test.Verdict is Verdict.RTE or Verdict.MLE)
            )
                break;
        }
        return first;
    }

    /// <summary>Kattis, DOMjudge and BAPCtools run Python on PyPy, and their packages' limits count on it.</summary>
    private IEnumerable<InstalledLanguage> CandidatesFor(ExampleSolution example)
    {
        var own = context.Languages.Of(example.Program)!;
        var prefersPyPy =
            own.Info.Id == LanguageTable.Python.Info.Id
            && !Problem.Recipe.IsNative
            && !Problem.HasUnitTests;
        if (prefersPyPy && context.Languages.Find(LanguageTable.PyPy.Info.Id) is { } pypy)
            yield return pypy;
        yield return own;
    }

    private async Task<GradeResult> GradeAsync(
        ExampleSolution example,
        InstalledLanguage language,
        ExampleMode mode
    )
    {
        var limit =
            mode == ExampleMode.Measure
                ? MeasuringLimit
                : Problem.TimeLimitFor(language.Info)!.Value;
        using var solution = new CachedSolution(context, example.Program, language, limit);
        try
        {
            return mode == ExampleMode.Measure
                ? await MeasureAsync(example, solution)
                : await VerifyAsync(example, solution, mode);
        }
        catch (CompileErrorException error)
        {
            return new GradeResult(Verdict.CE, 0, Problem.MaxScore, error.Message);
        }
        catch (JudgeFailureException failure)
        {
            return GradeResult.JudgeError(Problem.MaxScore, failure.Message);
        }
    }

    /// <summary>Runs only the tests that the limit must leave room for; others may be meant never to end.</summary>
    private async Task<GradeResult> MeasureAsync(ExampleSolution example, CachedSolution solution)
    {
        var tests = new List<TestResult>();
        foreach (var test in Problem.Tests.Where(test => example.MustBeFastOn(test.Name)))
        {
            tests.Add((await solution.RunAsync(test)).Result);
            if (tests[^1].Verdict == Verdict.JE)
                return GradeResult.JudgeError(
                    Problem.MaxScore,
                    $"On {test.Name}: {tests[^1].CheckerMessage}"
                );
            if (tests[^1].Verdict == Verdict.TLE)
                break;
        }
        var verdict = tests.Find(test => test.Verdict != Verdict.AC)?.Verdict ?? Verdict.AC;
        return new GradeResult(verdict, 0, Problem.MaxScore, "") { Tests = tests };
    }

    /// <summary>Expectations speak of every test, also of those that can no longer change the score.</summary>
    private async Task<GradeResult> VerifyAsync(
        ExampleSolution example,
        CachedSolution solution,
        ExampleMode mode
    )
    {
        var margin = new SlowMargin(Problem, example, solution);
        var result = await solution.GradeAsync(test =>
        {
            margin.Note(test);
            return Task.CompletedTask;
        });
        if (result.Verdict == Verdict.JE)
            return result;

        var timeOuts = 0;
        var done = result.Tests.ToDictionary(test => test.Name);
        foreach (var test in Problem.Tests.Where(test => !done.ContainsKey(test.Name)))
        {
            var wantsMore =
                mode == ExampleMode.VerifyAllTests
                || (!Problem.HasLegacyGrading && timeOuts < FurtherTimeOuts);
            if (!wantsMore && !example.AwaitsEvidence(result))
                break;
            var extra = done[test.Name] = (await solution.RunAsync(test)).Result;
            if (extra.Verdict == Verdict.JE)
                return GradeResult.JudgeError(
                    Problem.MaxScore,
                    $"On {test.Name}: {extra.CheckerMessage}"
                );
            margin.Note(extra);
            timeOuts += extra.Verdict == Verdict.TLE ? 1 : 0;
            result = result with
            {
                Tests =
                [
                    .. Problem
                        .Tests.Select(each => done.GetValueOrDefault(each.Name))
                        .OfType<TestResult>(),
                ],
            };
        }
        return result;
    }
}
