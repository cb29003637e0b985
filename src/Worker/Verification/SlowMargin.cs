using Judge.Core.Problems;
using Judge.Core.Results;

namespace Judge.Worker.Verification;

/// <summary>Lets a slow example run past the time limit, until one test has shown it to be clearly over.</summary>
internal sealed class SlowMargin
{
    private readonly List<Expectation> _unproven;
    private readonly CachedSolution _solution;
    private readonly TimeSpan _clearlyOver;

    public SlowMargin(Problem problem, ExampleSolution example, CachedSolution solution)
    {
        _unproven = [.. example.Expectations.Where(expectation => expectation.MustBeSlow)];
        (_solution, _clearlyOver) = (solution, solution.TimeLimit * problem.Limits.SlowMargin);
        if (_unproven.Count > 0)
            solution.Overrun = problem.Limits.SlowMargin;
    }

    public void Note(TestResult test)
    {
        if (test.CpuMs >= _clearlyOver.TotalMilliseconds)
            _unproven.RemoveAll(expectation => expectation.Covers(test));
        if (_unproven.Count == 0)
            _solution.Overrun = 1;
    }
}
