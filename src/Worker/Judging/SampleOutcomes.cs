using Judge.Core.Problems;
using Judge.Core.Scoring;

namespace Judge.Worker.Judging;

/// <summary>
/// In a rush, a submission is graded twice: up to its first hidden test, and later in full. This carries the
/// samples' outcomes from the one to the other.
/// </summary>
internal sealed class SampleOutcomes
{
    private readonly Dictionary<string, TestOutcome> _byTest = [];
    private string? _toolchains;

    public int Count => _byTest.Count;

    /// <summary>An upgrade may have been the cause of a failure, so outcomes from before it are dropped.</summary>
    public void KeepOnlyFrom(string toolchains)
    {
        if (toolchains != _toolchains)
            _byTest.Clear();
        _toolchains = toolchains;
    }

    public async Task<TestOutcome> GetOrRunAsync(
        TestCase sample,
        Func<TestCase, Task<TestOutcome>> run
    ) => _byTest.GetValueOrDefault(sample.Name) ?? (_byTest[sample.Name] = await run(sample));
}
