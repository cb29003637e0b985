using Judge.Core.Problems;
using Judge.Core.Statements;
using Judge.Core.Statements.Markup;

namespace Judge.Web.Problems;

/// <summary>A statement or editorial, with the samples where its markers place them.</summary>
public sealed partial class StatementView
{
    [Parameter, EditorRequired]
    public IReadOnlyList<Statement> Statements { get; set; } = [];

    [Parameter]
    public IReadOnlyList<Sample> Samples { get; set; } = [];

    [Parameter, EditorRequired]
    public string FilesUrl { get; set; } = "";

    /// <summary>The folder of <see cref="ProblemFiles"/> that holds its pictures.</summary>
    [Parameter]
    public string Kind { get; set; } = "statement";

    [CascadingParameter]
    private HttpContext Http { get; set; } = null!;

    [Inject]
    private StatementCache Cache { get; set; } = null!;

    private Statement? Shown =>
        Statements.FirstOrDefault(statement => statement.Language == Http.Request.Query["lang"])
        ?? (Statements is [var first, ..] ? first : null);

    private IEnumerable<(MarkupString Markup, Sample? Sample)> Parts()
    {
        var samples = new Queue<Sample>(Samples);
        var parts = Shown is { Format: StatementFormat.Markdown or StatementFormat.Html }
            ? Cache.PartsOf(Shown, $"{FilesUrl}/{Kind}")
            : [];
        foreach (var part in parts.Append(RenderedText.RemainingSamples))
        {
            var count = part switch
            {
                RenderedText.NextSample => 1,
                RenderedText.RemainingSamples => int.MaxValue,
                _ => 0,
            };
            if (count == 0)
                yield return (new MarkupString(part), null);
            for (; count > 0 && samples.TryDequeue(out var sample); count--)
                yield return (default, sample);
        }
    }
}
