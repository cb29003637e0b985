namespace Judge.Core.Results;

/// <summary>An explanation as the API and the commands give it. Scripts rely on these names.</summary>
/// <param name="File">The file of the line, in a program of several files.</param>
internal sealed record ExplanationJson(
    IReadOnlyList<string> Notes,
    int? Line,
    string? File,
    CounterexampleJson? Counterexample
)
{
    public static ExplanationJson Of(Explanation explanation) =>
        new(
            [.. explanation.Notes.Select(note => $"{note}")],
            explanation.FindMainLine()?.Line,
            explanation.FindMainLine()?.File,
            CounterexampleJson.Of(explanation.Counterexample)
        );
}

internal sealed record CounterexampleJson(
    string Input,
    string Expected,
    string Output,
    Verdict Verdict,
    string? Message,
    string? Subtask
)
{
    public static CounterexampleJson? Of(Counterexample? example) =>
        example is null
            ? null
            : new(
                example.Input,
                example.Expected,
                example.Output,
                example.Verdict,
                example.Message,
                example.Subtask
            );
}
