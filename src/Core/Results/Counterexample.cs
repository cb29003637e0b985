namespace Judge.Core.Results;

/// <summary>A small, valid input on which a program fails. It is never one of the hidden tests.</summary>
/// <param name="Expected">A right output. Empty in an interactive problem.</param>
/// <param name="Answer">What the checker is given, which is usually the same.</param>
/// <param name="RulesOf">The test whose validator and checker arguments it was judged with.</param>
internal sealed record Counterexample(string Input, string Expected, string Answer, string RulesOf)
{
    /// <summary>Its name among the tests of a run.</summary>
    public const string TestName = "counterexample";

    public Verdict Verdict { get; init; }
    public string Output { get; init; } = "";
    public string? Errors { get; init; }

    /// <summary>What the checker said, or how the program ended.</summary>
    public string? Message { get; init; }

    /// <summary>The subtask whose own limits it keeps, where subtasks have any.</summary>
    public string? Subtask { get; init; }
}
