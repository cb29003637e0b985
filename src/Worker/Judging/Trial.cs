using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Worker.Building;

namespace Judge.Worker.Judging;

/// <summary>One built solution against one problem, with the problem's checkers and grader at hand.</summary>
internal sealed class Trial : IDisposable
{
    private readonly Problem _problem;
    private readonly SolutionRunner _solution;
    private readonly CancellationToken _cancellation;
    private readonly SharedCases _cases;
    private readonly List<CustomChecker> _checkers = [];
    private Tool? _grader;

    private Trial(Problem problem, SolutionRunner solution, CancellationToken cancellation) =>
        (_problem, _solution, _cancellation, _cases) = (
            problem,
            solution,
            cancellation,
            new SharedCases(problem)
        );

    /// <summary>Set where a TLE counts against a student.</summary>
    public SecondChance? SecondChance { get; set; }

    /// <summary>Takes over the solution's runner.</summary>
    /// <exception cref="JudgeFailureException">A checker or the grader cannot be built.</exception>
    public static async Task<Trial> BeginAsync(
        Compiler compiler,
        Problem problem,
        SolutionRunner solution,
        CancellationToken cancellation
    )
    {
        var trial = new Trial(problem, solution, cancellation);
        try
        {
            foreach (var checker in problem.Programs.Checkers)
                trial._checkers.Add(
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
                trial._grader = new Tool(
                    await compiler.BuildToolAsync(problem, grader, cancellation),
                    problem.Limits
                );
            return trial;
        }
        catch
        {
            trial.Dispose();
            throw;
        }
    }

    public Task<GradeResult> GradeAsync(Func<TestResult, Task> onTest) =>
        new Scorer(_problem, RunAsync, AskGraderAsync, onTest).ScoreAsync();

    public async Task<TestOutcome> RunAsync(TestCase test)
    {
        var outcome = await _cases.GetOrRunAsync(test, RunUntilSettledAsync);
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
        new TestRunner(_problem, _solution, _checkers, _cancellation).CheckAsync(
            test,
            _problem.InputOf(test),
            output,
            isFirstPass: true
        );

    public void Dispose()
    {
        _solution.Dispose();
        _checkers.ForEach(checker => checker.Dispose());
        _grader?.Dispose();
    }

    private Task<TestOutcome> RunUntilSettledAsync(TestCase test)
    {
        var runner = new TestRunner(_problem, _solution, _checkers, _cancellation);
        return SecondChance?.RunAsync(overrun =>
        {
            _solution.Overrun = overrun;
            return runner.RunAsync(test);
        })
            ?? runner.RunAsync(test);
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
}
