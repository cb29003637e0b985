using System.Net;
using System.Text.RegularExpressions;

namespace Judge.Core.Statements.Markup;

/// <summary>An opening or closing tag of an element that HTML has, or a comment.</summary>
internal sealed partial class HtmlTag
{
    public const string Comment = "!--";

    public required string Name { get; init; }
    public required int Start { get; init; }
    public required int Length { get; init; }
    public bool IsClosing { get; private init; }

    /// <summary>With their values decoded.</summary>
    public IReadOnlyList<(string Name, string Value)> Attributes { get; private init; } = [];

    /// <summary>Set by <see cref="Pair"/>.</summary>
    public HtmlTag? Closer { get; private set; }

    public int End => Start + Length;

    /// <summary>A bare name in angle brackets that nothing closes.</summary>
    public bool IsPlaceholder =>
        Name != Comment && !IsClosing && Closer is null && Attributes.Count == 0;

    public string? this[string attribute] =>
        Attributes.FirstOrDefault(pair => pair.Name == attribute).Value;

    /// <summary>The tag at that position, or null if what stands there is text.</summary>
    public static HtmlTag? Read(string text, int start)
    {
        var match = Tag().Match(text, start);
        var name = match.Groups["name"].Value.ToLowerInvariant();
        if (!match.Success || !Html.IsElement(name))
            return null;
        var attributes = new List<(string, string)>();
        foreach (
            var (key, value) in match.Groups["key"].Captures.Zip(match.Groups["value"].Captures)
        )
        {
            var attribute = key.Value.ToLowerInvariant();
            // "a<b and c>d" has no attributes "and" and "c".
            if (value.Length == 0 && !Html.IsFlag(attribute))
                return null;
            var written = value.Value.TrimStart().TrimStart('=').TrimStart();
            var unquoted = written is ['"' or '\'', .. var inner, _] ? inner : written;
            attributes.Add((attribute, WebUtility.HtmlDecode(unquoted)));
        }
        return new HtmlTag
        {
            Name = name,
            Start = start,
            Length = match.Length,
            IsClosing = text[start + 1] == '/',
            Attributes = attributes,
        };
    }

    /// <summary>All tags and comments of a text, paired. What lies between them is text.</summary>
    public static List<HtmlTag> FindAll(string html)
    {
        var tags = new List<HtmlTag>();
        var lastCommentEnd = html.LastIndexOf("-->", StringComparison.Ordinal);
        for (var i = html.IndexOf('<'); i >= 0; i = html.IndexOf('<', i))
        {
            var tag = Read(html, i) ?? ReadComment(html, i, canBeClosed: lastCommentEnd > i + 1);
            if (tag is not null)
                tags.Add(tag);
            i += tag?.Length ?? 1;
        }
        Pair(tags);
        return tags;
    }

    /// <summary>Gives each closing tag to the latest open tag of its name.</summary>
    public static void Pair(IEnumerable<HtmlTag> tags)
    {
        foreach (var sameName in tags.GroupBy(tag => tag.Name))
        {
            var open = new Stack<HtmlTag>();
            foreach (var tag in sameName)
            {
                if (!tag.IsClosing)
                    open.Push(tag);
                else if (open.TryPop(out var opener))
                    opener.Closer = tag;
            }
        }
    }

    private static HtmlTag? ReadComment(string html, int start, bool canBeClosed)
    {
        var length =
            canBeClosed && html.AsSpan(start).StartsWith("<!--")
                ? html.IndexOf("-->", start + 2, StringComparison.Ordinal) + 3 - start
                : Declaration().Match(html, start).Length;
        return length == 0
            ? null
            : new HtmlTag
            {
                Name = Comment,
                Start = start,
                Length = length,
            };
    }

    // The atomic groups and the limit on attributes keep failed matches short.
    [GeneratedRegex(
        """
            \G</?(?<name>(?>[a-zA-Z][a-zA-Z0-9:]*))
            (?>\s+(?<key>[a-zA-Z_:][\w:.-]*)(?<value>(?:\s*=\s*(?>"[^"]*"|'[^']*'|[^\s"'<>]+))?)){0,32}
            \s*/?>
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Tag();

    [GeneratedRegex(@"\G<(?:!doctype|\?xml)[^<>]*>", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();
}
