using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Worker.Building;
using Judge.Worker.Containers;

namespace Judge.Worker.Judging;

/// <summary>One built solution against one problem, with the problem's checkers and grader built.</summary>
internal sealed class JudgingSession : IDisposable
{
    private readonly Problem _problem;
    private readonly SolutionRunner _solution;
    private readonly CancellationToken _cancellation;
    private readonly SharedCases _cases;
    private readonly List<CustomChecker> _checkers = [];
    private Tool? _grader;

    private JudgingSession(
        Problem problem,
        SolutionRunner solution,
        CancellationToken cancellation
    ) =>
        (_problem, _solution, _cancellation, _cases) = (
            problem,
            solution,
            cancellation,
            new SharedCases(problem)
        );

    /// <summary>Set where a TLE counts against a student.</summary>
    public TimeoutRetry? TimeoutRetry { get; set; }

    /// <summary>Takes over the solution's runner.</summary>
    /// <exception cref="JudgeFailureException">A checker or the grader cannot be built.</exception>
    public static async Task<JudgingSession> BeginAsync(
        Compiler compiler,
        Problem problem,
        SolutionRunner solution,
        CancellationToken cancellation
    )
    {
        var session = new JudgingSession(problem, solution, cancellation);
        try
        {
            foreach (var checker in problem.Programs.Checkers)
                session._checkers.Add(
                    new CustomChecker(
                        problem,
                        new Tool(
                            await compiler.BuildToolAsync(problem, checker, cancellation),
                            problem.Limits
                        ),
                        CustomChecker.WorkingFilesOf(problem, checker, solution.Sources)
                    )
                );
            if (problem.Programs.Grader is { } grader)
                session._grader = new Tool(
                    await compiler.BuildToolAsync(problem, grader, cancellation),
                    problem.Limits
                );
            return session;
        }
        catch
        {
            session.Dispose();
            throw;
        }
    }

    /// <param name="samples">Earlier outcomes, which are reused. New outcomes of samples are added.</param>
    /// <exception cref="HiddenTestReachedException" />
    public Task<GradeResult> GradeAsync(
        Func<TestResult, Task> onTest,
        SampleOutcomes? samples = null,
        bool stopsAtHiddenTests = false
    ) =>
        new Scorer(
            _problem,
            test =>
                test.IsSample ? samples?.GetOrRunAsync(test, RunAsync) ?? RunAsync(test)
                : stopsAtHiddenTests ? throw new HiddenTestReachedException()
                : RunAsync(test),
            AskGraderAsync,
            onTest
        ).ScoreAsync();

    public async Task<TestOutcome> RunAsync(TestCase test)
    {
        var outcome = await _cases.GetOrRunAsync(test, RunWithRetriesAsync);
        return test.Hint is null || outcome.Result.Verdict is Verdict.AC or Verdict.JE
            ? outcome
            : outcome with
            {
                Result = outcome.Result with
                {
                    Message = $"{outcome.Result.Message} Hint: {test.Hint}".Trim(),
                },
            };
    }

    /// <summary>Checks the output of a run that the caller has made.</summary>
    public Task<CheckerVerdict> CheckAsync(TestCase test, Content output) =>
        KillRetry.RunAsync(
            _ => CreateRunner().CheckAsync(test, _problem.InputOf(test), output, isFirstPass: true),
            _cancellation
        );

    public void Dispose()
    {
        _solution.Dispose();
        _checkers.ForEach(checker => checker.Dispose());
        _grader?.Dispose();
    }

    public async Task<string> AskGraderAsync(string input, IReadOnlyList<string> flags)
    {
        var run = await _grader!.RunAsync(
            flags,
            Content.FromText(input),
            PackageFiles.Empty,
            _cancellation
        );
        return run.ExitCode == 0
            ? run.Output.Excerpt(TestResult.ExcerptBytes)
            : throw new JudgeFailureException($"The grader {_grader.Name} {run.Account}");
    }

    private Task<TestOutcome> RunWithRetriesAsync(TestCase test)
    {
        if (TimeoutRetry is null)
            return KillRetry.RunAsync(_ => CreateRunner().RunAsync(test), _cancellation);
        return TimeoutRetry.RunAsync(overrun =>
        {
            _solution.Overrun = overrun;
            return CreateRunner().RunAsync(test);
        });
    }

    private TestRunner CreateRunner() => new(_problem, _solution, _checkers, _cancellation);
}
