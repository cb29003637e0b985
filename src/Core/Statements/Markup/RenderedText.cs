namespace Judge.Core.Statements.Markup;

/// <summary>A text as HTML, which a page must still pass through the sanitiser.</summary>
internal sealed class RenderedText
{
    public const string NextSample = "{{nextsample}}";
    public const string RemainingSamples = "{{remainingsamples}}";

    /// <summary>Each is balanced HTML, or else exactly one of the two markers for samples.</summary>
    public List<string> Parts { get; } = [];

    public List<Formula> Formulas { get; } = [];

    /// <summary>What is not shown as its author wrote it. Each is one or two sentences.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>Shortens a piece of the text for a warning.</summary>
    public static string Quote(string text)
    {
        var line = string.Join(
            ' ',
            text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        );
        return line.Length > 60
            ? $"`{line[..(char.IsHighSurrogate(line[59]) ? 59 : 60)]}…`"
            : $"`{line}`";
    }
}
