namespace Judge.Core.Statements.Latex;

/// <param name="Element">The tag for a run of text; null if nothing changes.</param>
/// <param name="Class">The CSS class for whole paragraphs, and for a span.</param>
internal sealed record TextStyle(string? Element, string Class = "", bool IsSize = false)
{
    public static readonly TextStyle Plain = new(Element: null);
    public static readonly TextStyle Bold = new("strong", "bold");
    public static readonly TextStyle Italic = new("em", "italic");
    public static readonly TextStyle Code = new("code", "monospace");
    public static readonly TextStyle SmallCaps = new("span", "small-caps");
    public static readonly TextStyle Smaller = new("span", "smaller", IsSize: true);
    public static readonly TextStyle NormalSize = new(null, IsSize: true);
    public static readonly TextStyle Larger = new("span", "larger", IsSize: true);
}
