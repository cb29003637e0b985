using System.Text.RegularExpressions;

namespace Judge.Core.Statements.Markup;

internal sealed partial class HtmlFilter
{
    private IEnumerable<(string Name, string? Value)> AttributesOf(HtmlTag tag)
    {
        if (tag.Name == "a" && tag["href"]?.Trim() is { } address)
            yield return ("href", CheckAddress(address));
        foreach (
            var (name, value) in tag.Attributes.Where(pair => Html.Attributes.Contains(pair.Name))
        )
            yield return (name, value);
        if (tag["id"] is { } id && FootnoteId().IsMatch(id))
            yield return ("id", id);
        var classes = tag["class"]?.Split(' ').Where(name => Html.Classes.Contains(name)).ToList();
        if (classes is [_, ..] && !classes.Contains("math") && !classes.Contains("pdf-picture"))
            yield return ("class", string.Join(' ', classes));
        if (tag.Name == "center")
            yield return ("align", "center");
        else if (Alignment().Match(tag["style"] ?? "") is { Success: true } alignment)
            yield return ("align", alignment.Groups[1].Value);
        // A keyboard must be able to scroll what is too wide.
        if (tag.Name is "pre" or "table")
            yield return ("tabindex", "0");
    }

    private string? CheckAddress(string address)
    {
        if (AllowedAddress().IsMatch(address))
            return address;
        Warn(
            $"The link to {RenderedText.Quote(address)} leads nowhere. Give a full address, "
                + "or put the file into attachments/."
        );
        return null;
    }

    private static bool HasStyleBesidesAlignment(HtmlTag tag) =>
        tag["style"] is { } style && Alignment().Replace(style, "").Any(char.IsLetter);

    private void AddPicture(HtmlTag tag)
    {
        var (source, description) = (tag["src"]?.Trim() ?? "", tag["alt"] ?? "");
        var address =
            findPicture is null ? null
            : EmbeddedPicture().IsMatch(source) ? source
            : findPicture(source);
        if (address is null)
        {
            AddMissing(description == "" ? source : $"{description} ({source})");
            Warn(
                $"The picture {RenderedText.Quote(source)} cannot be shown. Put it into the text's "
                    + "folder as PNG, JPEG, GIF, WebP, SVG or PDF, and check its name."
            );
        }
        else if (address.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase))
        {
            AppendTag(
                "a",
                [
                    ("href", address),
                    ("class", "pdf-picture"),
                    ("title", description),
                    ("data-width", tag["width"]),
                    ("data-height", tag["height"]),
                ]
            );
            _part.Append(Html.Escape(source)).Append("</a>");
        }
        else
            AppendTag(
                "img",
                [
                    ("src", address),
                    ("alt", description),
                    .. AttributesOf(tag).Where(pair => pair.Name != "alt"),
                ]
            );
    }

    private void AddMissing(string what) =>
        _part
            .Append("<span class=\"missing\">[not shown: ")
            .Append(Html.Escape(what))
            .Append("]</span>");

    [GeneratedRegex(@"\A(?:https?://|mailto:|[/#?])", RegexOptions.IgnoreCase)]
    private static partial Regex AllowedAddress();

    [GeneratedRegex(@"\Adata:image/(?:png|jpeg|gif|webp);base64,", RegexOptions.IgnoreCase)]
    private static partial Regex EmbeddedPicture();

    [GeneratedRegex(@"\Afn(?:ref)?:[0-9]+\z")]
    private static partial Regex FootnoteId();

    [GeneratedRegex(@"text-align: ?(left|center|right|justify)")]
    private static partial Regex Alignment();
}
