using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Judge.Core.Statements.Markup;

/// <summary>
/// Rewrites HTML with only the elements of <see cref="Html"/>, and warns of what it leaves out.
/// What is not a tag stays as text. The result is balanced and of limited depth, and no inline
/// element holds a block: an HTML parser takes quadratic time or memory to repair those.
/// </summary>
/// <param name="findPicture">Null for a text that belongs to no package.</param>
internal sealed partial class HtmlFilter(RenderedText result, Func<string, string?>? findPicture)
{
    private const int MaxDepth = 100;

    /// <summary>Parts are cut at about this length, so that the sanitiser holds little in memory.</summary>
    private const int PartLength = 8000;

    private readonly StringBuilder _part = new();
    private readonly List<string> _open = [];

    public RenderedText Filter(string html)
    {
        var position = 0;
        foreach (var tag in HtmlTag.FindAll(html))
        {
            if (tag.Start < position || (tag.IsPlaceholder && !Html.SelfClosing.Contains(tag.Name)))
                continue;
            AddText(html[position..tag.Start]);
            position = tag.End;
            if (tag.IsClosing)
                Close(tag);
            else if (Html.Opaque.Contains(tag.Name) || tag.Name == "math")
                position = Skip(tag);
            else if (Html.IsFormula(tag) && tag.Closer is { } closer)
            {
                AddFormula(html[tag.End..closer.Start]);
                position = closer.End;
            }
            else
                Open(tag);
        }
        AddText(html[position..]);
        EndPart();
        return result;
    }

    private void AddText(string html)
    {
        var hasMarkers =
            findPicture is not null && html.Contains("{{") && !_open.Any(Html.IsVerbatim);
        foreach (var piece in hasMarkers ? Marker().Split(html) : [html])
        {
            if (hasMarkers && piece is RenderedText.NextSample or RenderedText.RemainingSamples)
            {
                EndPart();
                result.Parts.Add(piece);
                continue;
            }
            if (hasMarkers && Marker().IsMatch(piece))
                Warn(
                    $"{RenderedText.Quote(piece)} is shown as typed: problem.yaml has no such constant, "
                        + "or its value is too long."
                );
            if (piece.AsSpan().ContainsAnyExcept(" \t\r\n"))
                EnsureCell();
            _part.Append(piece.Replace("<", "&lt;"));
        }
    }

    private void AddFormula(string html)
    {
        var text = WebUtility.HtmlDecode(html).Trim();
        var formula = text switch
        {
            ['\\', '(', .. var tex, '\\', ')'] => new Formula(tex, IsDisplay: false),
            ['\\', '[', .. var tex, '\\', ']'] => new Formula(tex, IsDisplay: true),
            _ => Formula.Read(text, ' ', out var length) is { } read && length == text.Length
                ? read
                : new Formula(text, IsDisplay: false),
        };
        result.Formulas.Add(formula);
        EnsureCell();
        _part.Append(Formula.Wrap(Html.Escape(formula.Tex), formula.IsDisplay));
    }

    private int Skip(HtmlTag tag)
    {
        if (tag.Name is "svg" or "math" or "iframe")
            AddMissing($"<{tag.Name}>");
        if (tag.Name != "title")
            Warn($"<{tag.Name}> is left out, with all that is in it.{AdviceFor(tag.Name)}");
        return (tag.Closer ?? tag).End;
    }

    private static string AdviceFor(string element) =>
        element switch
        {
            "svg" => " Save the drawing as a file, and show it with <img>.",
            "math" => " Write the formula in TeX, between dollar signs.",
            _ => "",
        };

    private void Open(HtmlTag tag)
    {
        if (Html.Unsupported.Contains(tag.Name))
            Warn($"<{tag.Name}> cannot be shown. Only the text in it is kept.");
        if (tag["color"] is not null || tag["bgcolor"] is not null || HasStyleBesidesAlignment(tag))
            Warn(
                "Colours and style attributes are ignored. Check that the text does not rely on them."
            );
        if (NameFor(tag) is not { } name)
            return;
        CloseImplied(name);
        if (name is not ("caption" or "thead" or "tbody" or "tfoot" or "tr" or "td" or "th"))
            EnsureCell();
        if (name == "img")
            AddPicture(tag);
        else if (_open.Count >= MaxDepth)
            Warn(
                $"Elements nest more than {MaxDepth} deep. The inner ones are shown as plain text."
            );
        else
        {
            AppendTag(name, AttributesOf(tag));
            if (name is not ("br" or "hr" or "wbr"))
                _open.Add(name);
        }
    }

    private void Close(HtmlTag tag)
    {
        if (NameFor(tag) is { } name && _open.LastIndexOf(name) is >= 0 and var index)
            CloseFrom(index);
        if (_open.Count == 0 && _part.Length > PartLength)
            EndPart();
    }

    private static string? NameFor(HtmlTag tag) =>
        Html.Sections.Contains(tag.Name) ? "div"
        : Html.Blocks.Contains(tag.Name) || Html.Inlines.Contains(tag.Name) ? tag.Name
        : null;

    private void CloseImplied(string name)
    {
        if (!Html.Blocks.Contains(name))
            return;
        CloseFrom(_open.FindLastIndex(open => Html.Blocks.Contains(open) && open != "p") + 1);
        string[] closes = name switch
        {
            "li" => ["li"],
            "dt" or "dd" => ["dt", "dd"],
            "td" or "th" => ["td", "th"],
            "tr" => ["td", "th", "tr"],
            "tbody" or "tfoot" => ["td", "th", "tr", "thead", "tbody"],
            _ => [],
        };
        while (_open.Count > 0 && closes.Contains(_open[^1]))
            CloseFrom(_open.Count - 1);
    }

    /// <summary>A parser would move content that stands between a table's cells out of the table.</summary>
    private void EnsureCell()
    {
        if (_open is not [.., "table" or "thead" or "tbody" or "tfoot" or "tr"])
            return;
        _part.Append("<td>");
        _open.Add("td");
    }

    private void CloseFrom(int index)
    {
        for (; _open.Count > index; _open.RemoveAt(_open.Count - 1))
            _part.Append("</").Append(_open[^1]).Append('>');
    }

    private void EndPart()
    {
        CloseFrom(0);
        var html = _part.Replace("<p></p>", "").ToString();
        // A marker that is only text must not be taken for a part of its own.
        if (html is RenderedText.NextSample or RenderedText.RemainingSamples)
            html = $"<span>{html}</span>";
        if (!string.IsNullOrWhiteSpace(html))
            result.Parts.Add(html);
        _part.Clear();
    }

    private void AppendTag(string name, IEnumerable<(string Name, string? Value)> attributes)
    {
        _part.Append('<').Append(name);
        foreach (var (key, value) in attributes.Where(attribute => attribute.Value is not null))
            _part.Append(' ').Append(key).Append("=\"").Append(Html.Escape(value!)).Append('"');
        _part.Append('>');
    }

    private void Warn(string warning) => result.Warnings.Add(warning);

    [GeneratedRegex(@"(\{\{[a-zA-Z_]\w*(?:\.\w+)?\}\})")]
    private static partial Regex Marker();
}
