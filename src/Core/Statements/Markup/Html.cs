using System.Text;

namespace Judge.Core.Statements.Markup;

/// <summary>The elements, attributes and classes that a text may use.</summary>
internal static class Html
{
    public static readonly IReadOnlySet<string> Blocks = Words(
        """
        blockquote caption dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr li ol p pre
        summary table tbody td tfoot th thead tr ul
        """
    );

    public static readonly IReadOnlySet<string> Inlines = Words(
        """
        a abbr b bdi big br cite code del dfn em i img ins kbd mark q s samp small span strike strong
        sub sup tt u var wbr
        """
    );

    public static readonly IReadOnlySet<string> Attributes = Words(
        "align alt colspan dir height lang open reversed rowspan start title type width"
    );

    /// <summary>Styled in prose.css.</summary>
    public static readonly IReadOnlySet<string> Classes = Words(
        """
        math pdf-picture missing footnotes bold italic monospace small-caps smaller larger tabular ruled
        illustration width-1 width-2 width-3 width-4 width-5 width-6 side-by-side
        """
    );

    /// <summary>Shown as a plain block.</summary>
    public static readonly IReadOnlySet<string> Sections = Words(
        "address article aside center footer header main nav section"
    );

    /// <summary>They add nothing to see, so only their content is kept.</summary>
    public static readonly IReadOnlySet<string> Wrappers = Words(
        "base body col colgroup font head html label link meta nobr noscript o:p picture time"
    );

    /// <summary>Their content is not text to be read.</summary>
    public static readonly IReadOnlySet<string> Opaque = Words(
        "iframe script style svg template title"
    );

    /// <summary>They cannot be shown, but the text in them can.</summary>
    public static readonly IReadOnlySet<string> Unsupported = Words(
        "audio button canvas embed form input object option select source textarea video"
    );

    /// <summary>They need no closing tag.</summary>
    public static readonly IReadOnlySet<string> SelfClosing = Words(
        "body br dd dt head hr html li p tbody td tfoot th thead tr wbr"
    );

    private static readonly HashSet<string> Flags = Words(
        """
        allowfullscreen async autoplay border checked compact controls defer disabled hidden loop muted
        noshade nowrap open reversed
        """
    );

    public static bool IsElement(string name) =>
        IsLayout(name)
        || Inlines.Contains(name)
        || Sections.Contains(name)
        || Wrappers.Contains(name)
        || Opaque.Contains(name)
        || Unsupported.Contains(name)
        || name == "math";

    public static bool IsLayout(string name) => Blocks.Contains(name) || name == "center";

    /// <summary>Whether it is an attribute that needs no value.</summary>
    public static bool IsFlag(string attribute) => Flags.Contains(attribute);

    public static bool IsFormula(HtmlTag tag) => tag["class"]?.Split(' ').Contains("math") == true;

    /// <summary>Whether its content is shown as it is written.</summary>
    public static bool IsVerbatim(string name) =>
        name is "pre" or "code" or "kbd" or "samp" or "tt";

    public static string Escape(string text) =>
        text.Replace("&", "&amp;")
            .Replace("<", "&lt;")
            .Replace(">", "&gt;")
            .Replace("\"", "&quot;");

    /// <summary>Wraps the formulas in handwritten HTML as the Markdown renderer wraps its own.</summary>
    public static string MarkFormulas(string html)
    {
        var marked = new StringBuilder();
        var position = 0;
        foreach (var tag in HtmlTag.FindAll(html))
        {
            if (tag.Start < position)
                continue;
            AppendText(marked, html.AsSpan(position..tag.Start));
            var isLeftAlone = IsVerbatim(tag.Name) || Opaque.Contains(tag.Name) || IsFormula(tag);
            position = (isLeftAlone ? tag.Closer ?? tag : tag).End;
            marked.Append(html.AsSpan(tag.Start..position));
        }
        AppendText(marked, html.AsSpan(position));
        return marked.ToString();
    }

    private static void AppendText(StringBuilder marked, ReadOnlySpan<char> text)
    {
        for (var i = 0; i < text.Length; )
        {
            if (Formula.Read(text[i..], i > 0 ? text[i - 1] : '\n', out var length) is { } formula)
            {
                marked.Append(Formula.Wrap(formula.Tex.Replace("<", "&lt;"), formula.IsDisplay));
                i += length;
                continue;
            }
            if (text[i..].StartsWith(@"\$"))
                i++;
            else if (text[i..].StartsWith(@"\\"))
                marked.Append(text[i++]);
            marked.Append(text[i++]);
        }
    }

    private static HashSet<string> Words(string words) =>
        [.. words.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)];
}
