using Judge.Core.Problems;
using Judge.Core.Problems.UnitTests;
using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Core.Sources;
using Judge.Worker.Building;
using Judge.Worker.Caching;
using Judge.Worker.Judging;
using Judge.Worker.Languages;

namespace Judge.Worker.Verification;

/// <summary>A solution whose runs are remembered. It is built only when a run is needed that nobody has made.</summary>
internal sealed class CachedSolution : IDisposable
{
    private const string CompileErrorKey = "compile error";

    private readonly VerificationContext _context;
    private readonly ProgramSource _source;
    private readonly InstalledLanguage _language;
    private readonly CacheFile<StoredRun> _runs;
    private readonly CacheFile<string> _texts;
    private BuiltProgram? _program;
    private SolutionRunner? _runner;
    private JudgingSession? _session;

    /// <param name="timeLimit">With the language's allowance.</param>
    public CachedSolution(
        VerificationContext context,
        ProgramSource source,
        InstalledLanguage language,
        TimeSpan timeLimit
    )
    {
        (_context, _source, _language, TimeLimit) = (context, source, language, timeLimit);
        // The time limit is stored with each run, and the margins only serve to derive it.
        var limits = Problem.Limits with
        {
            Time = null,
            AcceptedMargin = 0,
            SlowMargin = 0,
            TimeResolution = TimeSpan.Zero,
        };
        string[] description =
        [
            (source with { Name = "" }).Describe(language),
            Problem.Programs.IncludesFor(language.Info).ComputeHash(),
            Problem.Files.Under(UnitTestSuite.Folder).ComputeHash(),
            Problem.StarterNameFor(language.Info) ?? "",
            $"{limits} {Problem.MemoryLimitMiBFor(language.Info)}",
            $"{Problem.IsInteractive} {Problem.IsMultiPass} {Problem.IsScoring}",
            $"{Problem.AllowsFileWriting} {Problem.IsLegacy}",
            .. Problem.Programs.Checkers.Select(context.Describe),
        ];
        _runs = context.Cache.Open<StoredRun>(["runs", .. description]);
        _texts = context.Cache.Open<string>(["texts", .. description]);
    }

    public TimeSpan TimeLimit { get; }

    /// <inheritdoc cref="SolutionRunner.Overrun" />
    public double Overrun { get; set; } = 1;

    private Problem Problem => _context.Problem;

    /// <exception cref="CompileErrorException" />
    public Task<GradeResult> GradeAsync(Func<TestResult, Task> onTest) =>
        new Scorer(Problem, RunAsync, AskGraderAsync, onTest).ScoreAsync();

    /// <exception cref="CompileErrorException" />
    /// <exception cref="JudgeFailureException">A checker or the grader cannot be built.</exception>
    public async Task<TestOutcome> RunAsync(TestCase test)
    {
        if (_texts.Find(CompileErrorKey) is { } compileError)
            throw new CompileErrorException(compileError);
        var run = await _context.Cache.GetOrRunAsync(
            _runs,
            [test.Hint ?? "", .. SharedCases.Describe(Problem, test)],
            async () =>
            {
                var session = await BuildAsync();
                _runner!.Overrun = Overrun;
                return new StoredRun(Trimmed(await session.RunAsync(test)), TimeLimit, Overrun);
            },
            stored => stored.Answers(TimeLimit, Overrun)
        );
        return run.Outcome with { Result = run.Outcome.Result with { Name = test.Name } };
    }

    public void Dispose()
    {
        _session?.Dispose();
        _program?.Dispose();
        _runs.Save();
        _texts.Save();
    }

    /// <summary>A report has use for a run's output only where the run failed.</summary>
    private static TestOutcome Trimmed(TestOutcome outcome) =>
        outcome.Result is { Verdict: Verdict.AC, IsOpen: false }
            ? outcome with
            {
                Result = outcome.Result with { Output = null },
            }
            : outcome;

    private Task<string> AskGraderAsync(string input, IReadOnlyList<string> flags) =>
        _context.Cache.GetOrRunAsync(
            _texts,
            [_context.Describe(Problem.Programs.Grader!), input, .. flags],
            async () => await (await BuildAsync()).AskGraderAsync(input, flags)
        );

    private async Task<JudgingSession> BuildAsync()
    {
        if (_session is not null)
            return _session;
        try
        {
            _program ??= await _context.Compiler.BuildSolutionAsync(
                Problem,
                _source,
                _language,
                isCached: true,
                _context.Cancellation
            );
        }
        catch (CompileErrorException error)
        {
            _texts.Set(CompileErrorKey, error.Message);
            throw;
        }
        _runner = new SolutionRunner(Problem, _program, TimeLimit);
        return _session = await JudgingSession.BeginAsync(
            _context.Compiler,
            Problem,
            _runner,
            _context.Cancellation
        );
    }
}
