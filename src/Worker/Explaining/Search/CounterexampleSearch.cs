using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Worker.Building;
using Judge.Worker.Explaining.Inputs;
using Judge.Worker.Judging;

namespace Judge.Worker.Explaining.Search;

/// <summary>
/// Finds a small input on which one program fails, and shrinks it. The search goes by quick runs. What it
/// reports has then been validated, answered and judged in full, by the same code as a submission.
/// </summary>
/// <param name="result">The program's result on the real tests.</param>
internal sealed class CounterexampleSearch(
    ProblemTools tools,
    HiddenInputs hidden,
    BuiltProgram program,
    GradeResult result
) : IAsyncDisposable
{
    /// <summary>An input of this length can be followed by hand.</summary>
    public const int ShortBytes = 100;

    private const int MaxUnconfirmed = 4;
    private const int MaxKnown = 8;
    private static readonly TimeSpan RunTime = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan LookBackBudget = TimeSpan.FromSeconds(0.4);
    private static readonly TimeSpan ShrinkBudget = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan ShortShrinkBudget = TimeSpan.FromSeconds(0.6);

    private readonly RepeatedProgram _runs = new(
        program,
        isTool: false,
        tools.Problem.Limits.MemoryMiB,
        RunTime + program.Language.Info.ExtraTime,
        tools.Meter
    );
    private readonly Dictionary<string, Verdict?> _verdicts = [];
    private JudgingSession? _session;

    /// <summary>How many inputs the program was seen to get right.</summary>
    public int PassedCount => _verdicts.Values.Count(verdict => verdict == Verdict.AC);

    private Problem Problem => tools.Problem;

    /// <summary>Most programs that are too slow are right, so little is spent on them.</summary>
    private TimeSpan Budget =>
        TimeSpan.FromSeconds(
            result.Tests.Any(test => test.Verdict is Verdict.WA or Verdict.RTE)
            || result.Verdict == Verdict.AC
                ? 10
                : 1
        );

    /// <param name="known">Other programs' counterexamples. A class that shares them can be helped at once.</param>
    public async Task<Counterexample?> FindAsync(
        List<PoolInput> pool,
        IReadOnlyList<Counterexample> known
    )
    {
        var (end, unconfirmed) = (tools.Meter.Used + Budget, 0);
        foreach (var (ruleSet, rules) in ChooseRules())
        {
            var own = pool.FindAll(entry => entry.RuleSets.Contains(ruleSet));
            var shared = known
                .Where(example =>
                    example.Input.Length <= ShortBytes
                    && tools.RuleSets[ruleSet].Any(test => test.Name == example.RulesOf)
                )
                .Take(MaxKnown)
                .Select(example => new PoolInput(example.Input, example.Answer, [ruleSet]))
                .ToList();
            foreach (
                var entry in shared
                    .Concat(InOrderOfTrial(own))
                    .TakeWhile(_ => tools.Meter.Used < end)
            )
            {
                if (_verdicts.ContainsKey(entry.Input) || !await FailsAsync(entry, rules))
                    continue;
                var shrunk = shared.Contains(entry)
                    ? entry.Input
                    : await ShrinkAsync(await LookBackAsync(own, entry, rules), rules);
                foreach (var input in new[] { shrunk, entry.Input }.Distinct())
                {
                    if (await ConfirmAsync(input, rules) is { } found)
                        return found;
                }
                if (++unconfirmed == MaxUnconfirmed)
                    return null;
            }
        }
        return null;
    }

    public async ValueTask DisposeAsync()
    {
        await _runs.DisposeAsync();
        _session?.Dispose();
    }

    /// <summary>
    /// The rules of the tests that it failed, the easiest subtask first. For an accepted program, all.
    /// </summary>
    private IEnumerable<(int RuleSet, TestCase Rules)> ChooseRules()
    {
        var failed = result
            .Tests.Where(test => test.IsFailed())
            .Select(test => test.Name)
            .ToHashSet();
        var judged = result.Tests.Select(test => test.Name).ToHashSet();
        return from rules in tools.RuleSets.Index()
            let failure = rules.Item.FirstOrDefault(test => failed.Contains(test.Name))
            where
                failure is not null
                || result.Verdict == Verdict.AC
                || !rules.Item.All(test => judged.Contains(test.Name))
                || !failed.Any(name => name.StartsWith("secret/", StringComparison.Ordinal))
            orderby failure is null
            select (rules.Index, failure ?? rules.Item.First());
    }

    /// <summary>
    /// From the smallest up, but at first only every sixth, so that a slow language reaches all sizes.
    /// </summary>
    private static IEnumerable<PoolInput> InOrderOfTrial(List<PoolInput> pool) =>
        pool.Index()
            .OrderBy(entry => entry.Index < 10 ? 0 : entry.Index % 6)
            .Select(entry => entry.Item);

    /// <summary>A smaller failing input among those that were passed over, or else the given one.</summary>
    private async Task<PoolInput> LookBackAsync(
        List<PoolInput> pool,
        PoolInput failing,
        TestCase rules
    )
    {
        var end = tools.Meter.Used + LookBackBudget;
        foreach (var entry in pool.TakeWhile(entry => entry != failing && tools.Meter.Used < end))
        {
            if (!_verdicts.ContainsKey(entry.Input) && await FailsAsync(entry, rules))
                return entry;
        }
        return failing;
    }

    private Task<string> ShrinkAsync(PoolInput failing, TestCase rules)
    {
        var (start, verdict) = (tools.Meter.Used, _verdicts[failing.Input]);

        async Task<CandidateOutcome> TryAsync(string input) =>
            !await tools.IsValidAsync(input, rules) ? CandidateOutcome.Invalid
            : !hidden.Contains(input)
            && await tools.AnswerAsync(input) is { } answer
            && await GuessVerdictAsync(rules.WithData(input, answer)) == verdict
                ? CandidateOutcome.Fails
            : CandidateOutcome.Passes;

        return new Shrinker(TryAsync, length =>
            tools.Meter.Used - start < (length > ShortBytes ? ShrinkBudget : ShortShrinkBudget)
        ).ShrinkAsync(failing.Input);
    }

    private async Task<bool> FailsAsync(PoolInput entry, TestCase rules) =>
        (
            _verdicts[entry.Input] = await GuessVerdictAsync(
                rules.WithData(entry.Input, entry.Answer)
            )
        )
            is { } verdict
        && Counts(verdict);

    /// <summary>Running out of time or memory is only what a student looks for if the tests did so too.</summary>
    private bool Counts(Verdict verdict) =>
        verdict is Verdict.WA or Verdict.RTE
        || (
            verdict is Verdict.TLE or Verdict.MLE or Verdict.OLE
            && result.Tests.Any(test => test.Verdict == verdict)
        );

    private async Task<Verdict?> GuessVerdictAsync(TestCase test)
    {
        if (Problem is { IsInteractive: false, IsMultiPass: false, AllowsFileWriting: false })
        {
            var run = await _runs.RunAsync([], Problem.InputOf(test).Excerpt(int.MaxValue));
            if (run.ExitCode != 0)
                return run.WasTooSlow ? Verdict.TLE : Verdict.RTE;
            if (await tools.AcceptsAsync(test, run.Output) is { } isAccepted)
                return isAccepted ? Verdict.AC : Verdict.WA;
        }
        return (await JudgeAsync(test)).Verdict;
    }

    private async Task<TestResult> JudgeAsync(TestCase test)
    {
        await tools.Meter.GiveWayAsync();
        return await tools.JudgeAsync(_session ??= await tools.BeginAsync(program), test);
    }

    private async Task<Counterexample?> ConfirmAsync(string input, TestCase rules)
    {
        if (
            hidden.Contains(input)
            || !await tools.IsValidAsync(input, rules, isFinal: true)
            || await tools.AnswerAsync(input, isFinal: true) is not { } answer
        )
            return null;
        var test = rules.WithData(input, answer);
        var first = await JudgeAsync(test);
        if (!Counts(first.Verdict))
        {
            await _runs.DistrustAsync();
            return null;
        }
        if (
            (await JudgeAsync(test)).Verdict != first.Verdict
            || await tools.ConfirmAsync(test, program) is not { } expected
        )
            return null;
        var hasSubtasks = Problem.IsScoring && tools.RuleSets.Count > 1;
        return new Counterexample(input, Problem.IsInteractive ? "" : expected, answer, rules.Name)
        {
            Verdict = first.Verdict,
            Output = first.Output ?? "",
            Errors = first.Errors is "" ? null : first.Errors,
            Message = first.Message ?? first.CheckerMessage,
            Subtask = hasSubtasks ? rules.GroupName.Split('/').ElementAtOrDefault(1) : null,
        };
    }
}
