using Judge.Core.Blobs;
using Judge.Core.Checking;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Core.Sources;
using Judge.Supervisor.Protocol;
using Judge.Worker.Building;
using Judge.Worker.Judging;
using Judge.Worker.Languages;
using Judge.Worker.Verification;

namespace Judge.Worker.Explaining.Search;

/// <summary>
/// A problem's own programs, asked about inputs that are not among its tests. Each is built on first use.
/// </summary>
internal sealed class ProblemTools(
    Problem problem,
    Compiler compiler,
    InstalledLanguages languages,
    WorkMeter meter
) : IAsyncDisposable
{
    /// <summary>Nobody would read a longer input or answer.</summary>
    public const int MaxTextBytes = 4 << 10;

    private const int MaxSolutionsAsked = 12;
    private static readonly TimeSpan ToolTime = TimeSpan.FromSeconds(1);

    private readonly Dictionary<string, (BuiltProgram Built, RepeatedProgram Runs)> _tools = [];
    private readonly Dictionary<string, bool> _works = [];

    public Problem Problem => problem;
    public WorkMeter Meter => meter;

    /// <summary>The tests by their validator and checker arguments, in package order.</summary>
    public IReadOnlyList<IGrouping<string, TestCase>> RuleSets { get; } =
    [.. problem.TestsByRules()];

    /// <summary>The reference and the accepted examples. Those that need no slow compiler come first.</summary>
    private IReadOnlyList<ProgramSource> Solutions =>
        field ??= [
            .. problem
                .Programs.Examples.Where(example =>
                    example.Name.StartsWith("accepted/", StringComparison.Ordinal)
                )
                .Select(example => example.Program)
                .OrderBy(program =>
                    (languages.IdOf(program) is "c" or "cpp")
                    == problem.Recipe.Reference is not null
                )
                .Prepend(problem.Recipe.Reference)
                .OfType<ProgramSource>()
                .Where(program => languages.Of(program) is not null)
                .DistinctBy(program => program.Files.ComputeHash()),
        ];

    /// <summary>Why no new input can be trusted here, to follow "because". Null if one can.</summary>
    public string? FindObstacle() =>
        problem.HasUnitTests ? "the problem has unit tests"
        : problem.Programs.InputValidators.Count == 0 ? "the package has no input validator"
        : problem.Programs.InputValidators.FirstOrDefault(validator =>
            languages.Of(validator) is null
        )
            is { } foreign
            ? $"{foreign.Name} cannot be run"
        : Solutions.Count == 0 ? "the package has no accepted solution"
        : RuleSets.Count == 0 ? "its tests have arguments or files"
        : null;

    public async Task<RepeatedProgram> OpenAsync(ProgramSource source)
    {
        if (!_tools.TryGetValue(source.Name, out var tool))
        {
            var built = await compiler.BuildToolAsync(problem, source, meter.Cancellation);
            var limit = ToolTime + built.Language.Info.ExtraTime;
            _tools[source.Name] = tool = (
                built,
                new RepeatedProgram(
                    built,
                    isTool: true,
                    problem.Limits.ValidationMemoryMiB,
                    limit,
                    meter
                )
            );
        }
        return tool.Runs;
    }

    /// <param name="isFinal">Gives each run a process of its own, here and below.</param>
    public async Task<bool> IsValidAsync(string input, TestCase rules, bool isFinal = false)
    {
        foreach (var validator in problem.Programs.InputValidators)
        {
            if (
                (await RunAsync(validator, rules.ArgumentsFor(validator), input, isFinal)).ExitCode
                != InputCheck.ValidExitCode
            )
                return false;
        }
        return true;
    }

    /// <summary>The answer file for a valid input, or null if it cannot be made or is too long.</summary>
    public async Task<string?> AnswerAsync(string input, bool isFinal = false)
    {
        if (problem is { IsInteractive: true, Recipe.Answers: null })
            return "";
        var answerer = problem.Recipe.Answers
            ?? problem.Recipe.Reference
            ?? await FindWorkingSolutionAsync();
        return
            await RunAsync(answerer, [], input, isFinal)
                is { ExitCode: 0, Output: { Length: <= MaxTextBytes } answer }
            ? answer
            : null;
    }

    /// <summary>A hint of whether the checker accepts the output. Null if it fails.</summary>
    public async Task<bool?> AcceptsAsync(TestCase test, string output)
    {
        var (input, answer) = test.OwnData!.Value;
        var checkers = problem
            .Programs.Checkers.Where(checker =>
                test.CheckerName is null || checker.Name == test.CheckerName
            )
            .ToList();
        using var given = Content.FromText(output).OpenRead();
        using var expected = answer.OpenRead();
        var isSame =
            OutputComparer.FindDifference(
                given,
                expected,
                checkers is []
                    ? ComparisonOptions.Parse(test.CheckerArguments)
                    : new() { IsCaseSensitive = true }
            )
            is null;
        if (isSame || checkers is [])
            return isSame;
        foreach (var checker in checkers)
        {
            var run = await (await OpenAsync(checker)).RunAsync(
                [
                    $"{ContainerPaths.Given}/test.in",
                    $"{ContainerPaths.Given}/test.ans",
                    $"{ContainerPaths.Results}/",
                    .. test.CheckerArguments,
                ],
                output,
                PackageFiles.Empty.With("test.in", input).With("test.ans", answer)
            );
            if (run.ExitCode != CustomChecker.AcceptedExitCode)
                return run.ExitCode == CustomChecker.WrongAnswerExitCode ? false : null;
        }
        return true;
    }

    /// <summary>
    /// Judges the accepted solutions on the test. A validator may allow more than the statement does, and then
    /// often only one of many solutions shows it.
    /// </summary>
    /// <param name="suspect">Has no say, if it is one of them.</param>
    /// <returns>A right output, or null unless they all pass.</returns>
    public async Task<string?> ConfirmAsync(TestCase test, BuiltProgram suspect)
    {
        var outputs = new List<string>();
        foreach (
            var solution in Solutions
                .Where(other => other.Name != suspect.Name)
                .Take(MaxSolutionsAsked)
        )
        {
            if (await TryJudgeAsync(solution, test) is { Verdict: Verdict.AC } passed)
                outputs.Add(passed.Output ?? "");
            else if (await WorksAsync(solution))
                return null;
        }
        return outputs.FirstOrDefault();
    }

    /// <summary>Judges a program as a submission would be.</summary>
    public async Task<TestResult> JudgeAsync(BuiltProgram program, TestCase test)
    {
        await meter.GiveWayAsync();
        using var session = await BeginAsync(program);
        return await JudgeAsync(session, test);
    }

    public Task<JudgingSession> BeginAsync(BuiltProgram program) =>
        JudgingSession.BeginAsync(
            compiler,
            problem,
            new SolutionRunner(
                problem,
                program,
                problem.TimeLimitFor(program.Language.Info)!.Value
            ),
            meter.Cancellation
        );

    public async Task<TestResult> JudgeAsync(JudgingSession session, TestCase test)
    {
        var result = (await session.RunAsync(test)).Result;
        // A checker's time is not reported, so it counts as a start of .NET.
        meter.Add(
            TimeSpan.FromMilliseconds(result.CpuMs + 60 * problem.Programs.Checkers.Count),
            TimeSpan.FromMilliseconds(result.WallMs)
        );
        return result;
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var (built, runs) in _tools.Values)
        {
            await runs.DisposeAsync();
            built.Dispose();
        }
    }

    private async Task<QuickRun> RunAsync(
        ProgramSource tool,
        IReadOnlyList<string> arguments,
        string input,
        bool isFinal
    )
    {
        var runs = await OpenAsync(tool);
        return await (
            isFinal ? runs.RunAloneAsync(arguments, input) : runs.RunAsync(arguments, input)
        );
    }

    private async Task<ProgramSource> FindWorkingSolutionAsync()
    {
        foreach (var solution in Solutions)
        {
            if (await WorksAsync(solution))
                return solution;
        }
        throw new JudgeFailureException("No accepted solution passes the smallest test.");
    }

    /// <summary>An example may be useless here, as one in Python 2 is, and then has no say.</summary>
    private async Task<bool> WorksAsync(ProgramSource solution)
    {
        if (!_works.TryGetValue(solution.Name, out var works))
        {
            var smallest = RuleSets[0].MinBy(test => problem.InputOf(test).Length)!;
            _works[solution.Name] = works =
                await TryJudgeAsync(solution, smallest) is { Verdict: Verdict.AC };
        }
        return works;
    }

    private async Task<TestResult?> TryJudgeAsync(ProgramSource solution, TestCase test)
    {
        try
        {
            await OpenAsync(solution);
            return await JudgeAsync(_tools[solution.Name].Built, test);
        }
        catch (JudgeFailureException)
        {
            return null;
        }
    }
}
