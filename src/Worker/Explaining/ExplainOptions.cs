using Judge.Core.Problems;
using Judge.Core.Results;

namespace Judge.Worker.Explaining;

internal sealed record ExplainOptions
{
    /// <summary>Awaited before each run, so that submissions have the cores first.</summary>
    public Func<Task> GiveWay { get; init; } = () => Task.CompletedTask;

    /// <summary>Told the explanation so far, whenever it has grown.</summary>
    public Action<Explanation> OnProgress { get; init; } = _ => { };

    /// <summary>Other programs' counterexamples for this version of the problem, the most common first.</summary>
    public IReadOnlyList<Counterexample> Known { get; init; } = [];

    /// <summary>A trial has run only inputs that its author sees, so no other is looked for.</summary>
    public bool IsTrial { get; init; }

    /// <summary>The test of a trial that is not among the problem's.</summary>
    public TestCase? OwnTest { get; init; }
}
