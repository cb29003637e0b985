using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Judge.Core.Statements.Markup;

/// <summary>
/// CommonMark takes much for a tag that an author means as text: <c>1&lt;n and n&gt;0</c>,
/// <c>List&lt;int&gt;</c>, <c>&lt;hh:mm&gt;</c>. Here only real HTML and real addresses count.
/// </summary>
internal static partial class MarkdownTags
{
    /// <summary>Turns tags into text if nothing in their paragraph closes them, as in "Print &lt;a&gt;".</summary>
    public static void RestorePlaceholders(ContainerInline paragraph)
    {
        var inlines = paragraph.Descendants<HtmlInline>().ToList();
        var tags = inlines.Select(inline => HtmlTag.Read(inline.Tag, 0)).ToList();
        HtmlTag.Pair(tags.OfType<HtmlTag>());
        foreach (var (inline, tag) in inlines.Zip(tags))
        {
            if (tag is { IsPlaceholder: true, Name: not ("br" or "hr" or "wbr") })
                inline.ReplaceBy(new LiteralInline(inline.Tag));
        }
    }

    /// <summary>Runs before Markdig's parser for "&lt;", and takes the character if it is text.</summary>
    public sealed class LessThanParser : InlineParser
    {
        private readonly bool _allowsHtml;

        public LessThanParser(bool allowsHtml) =>
            (_allowsHtml, OpeningCharacters) = (allowsHtml, ['<']);

        public override bool Match(InlineProcessor processor, ref StringSlice slice)
        {
            if (Address().IsMatch(slice.AsSpan()) || (_allowsHtml && StartsHtml(slice)))
                return false;
            processor.Inline = new LiteralInline("<");
            slice.SkipChar();
            return true;
        }
    }

    public sealed class KnownBlockParser : HtmlBlockParser
    {
        public override BlockState TryOpen(BlockProcessor processor)
        {
            var line = processor.Line;
            var tag = HtmlTag.Read(line.Text, line.Start);
            // "<address> <port>" is text, unless the tag stands alone in its line.
            var isText =
                tag is { IsClosing: false, Attributes.Count: 0 }
                && !Html.IsLayout(tag.Name)
                && line.AsSpan().TrimEnd().Length > tag.Length
                && !line.AsSpan().Contains($"</{tag.Name}", StringComparison.OrdinalIgnoreCase);
            return StartsHtml(line) && !isText ? base.TryOpen(processor) : BlockState.None;
        }
    }

    /// <summary>Markdown is not parsed within a block of HTML, but formulas are still found there.</summary>
    public sealed class BlockRenderer : HtmlObjectRenderer<HtmlBlock>
    {
        protected override void Write(HtmlRenderer renderer, HtmlBlock block) =>
            renderer.WriteLine(Html.MarkFormulas(block.Lines.ToString()));
    }

    private static bool StartsHtml(StringSlice text) =>
        text.AsSpan().StartsWith("<!--") || HtmlTag.Read(text.Text, text.Start) is not null;

    [GeneratedRegex(
        @"\A<(?:https?://|mailto:|[\w.+-]+@[\w-]+\.)[^\s<>]+>",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Address();
}
