using Markdig;
using Markdig.Extensions.Footnotes;
using Markdig.Extensions.Tables;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Renderers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Judge.Core.Statements.Markup;

/// <summary>
/// Renders people's Markdown and HTML, in time and memory proportional to its length. The pages
/// and the statement check share it, so the check warns of what the pages would really do.
/// </summary>
internal static class TextRenderer
{
    private static readonly MarkdownPipeline WithHtml = BuildPipeline(allowsHtml: true);
    private static readonly MarkdownPipeline WithoutHtml = BuildPipeline(allowsHtml: false);

    /// <summary>For what is typed on the site, where tags are text and there are no pictures.</summary>
    public static RenderedText RenderPost(string markdown) => RenderMarkdown(markdown, null);

    /// <param name="findPicture">The address of a picture that the text names; null if it is missing.</param>
    public static RenderedText RenderStatement(
        string text,
        StatementFormat format,
        Func<string, string?> findPicture
    ) =>
        format == StatementFormat.Html
            ? new HtmlFilter(new RenderedText(), findPicture).Filter(Html.MarkFormulas(text))
            : RenderMarkdown(text, findPicture);

    private static RenderedText RenderMarkdown(string text, Func<string, string?>? findPicture)
    {
        try
        {
            var rendered = new RenderedText();
            var html = ToHtml(
                text,
                findPicture is null ? WithoutHtml : WithHtml,
                rendered.Warnings
            );
            return new HtmlFilter(rendered, findPicture).Filter(html);
        }
        // Markdig throws ArgumentException at its own limit on nesting.
        catch (Exception exception) when (exception is TooComplexException or ArgumentException)
        {
            var reason = (exception as TooComplexException)?.Message ?? "its marks nest too deeply";
            var note = $"This text is shown as typed, because {reason}.";
            return new RenderedText
            {
                Parts =
                {
                    $"""<p class="missing">{note}</p><pre tabindex="0">{Html.Escape(text)}</pre>""",
                },
                Warnings = { $"{note} Simplify it." },
            };
        }
    }

    private static string ToHtml(string text, MarkdownPipeline pipeline, List<string> warnings)
    {
        MarkdownLimits.CheckFootnotes(text);
        var document = Markdown.Parse(text, pipeline, new MarkdownLimits());
        foreach (var block in document.Descendants<LeafBlock>())
        {
            if (block.Inline is not { } paragraph)
                continue;
            MarkdownTags.RestorePlaceholders(paragraph);
            RestoreProducts(paragraph);
        }
        warnings.AddRange(
            FindUnusedDefinitions(document)
                .Select(label =>
                    $"The line that starts with {RenderedText.Quote($"[{label}]:")} is not shown, "
                    + "because nothing refers to it. Refer to it, or remove the colon."
                )
        );

        using var writer = new MarkdownLimits.LimitedWriter(text.Length);
        var renderer = new HtmlRenderer(writer);
        pipeline.Setup(renderer);
        renderer.ObjectRenderers.InsertRange(
            0,
            [
                new MarkdownMaths.FormulaRenderer(),
                new MarkdownMaths.DisplayRenderer(),
                new MarkdownTags.BlockRenderer(),
                new HtmlTableRenderer(),
            ]
        );
        renderer.Render(document);
        return writer.ToString();
    }

    /// <summary>CommonMark reads <c>2*3*4</c> as "234" with the 3 in italics.</summary>
    private static void RestoreProducts(ContainerInline paragraph)
    {
        foreach (var emphasis in paragraph.Descendants<EmphasisInline>().ToList())
        {
            if (
                emphasis.PreviousSibling is LiteralInline { Content.IsEmpty: false } before
                && emphasis.NextSibling is LiteralInline { Content.IsEmpty: false } after
                && char.IsAsciiLetterOrDigit(before.Content.AsSpan()[^1])
                && char.IsAsciiLetterOrDigit(after.Content.CurrentChar)
            )
            {
                var stars = new string(emphasis.DelimiterChar, emphasis.DelimiterCount);
                emphasis.AppendChild(new LiteralInline(stars));
                emphasis.ReplaceBy(new LiteralInline(stars));
            }
        }
    }

    private static IEnumerable<string> FindUnusedDefinitions(MarkdownDocument document)
    {
        var used = document.Descendants<LinkInline>().Select(link => link.Reference).ToHashSet();
        return document
            .GetLinkReferenceDefinitions(addGroup: false)
            .Links.Where(pair =>
                pair.Value is FootnoteLinkReferenceDefinition note
                    ? note.Footnote.Order < 0
                    // "[//]: # (note)" is the usual way to write a comment.
                    : !used.Contains(pair.Value) && pair.Value.Url is not ("#" or "")
            )
            .Select(pair => pair.Key);
    }

    private static MarkdownPipeline BuildPipeline(bool allowsHtml)
    {
        var builder = new MarkdownPipelineBuilder().UseFootnotes().UseAutoLinks();
        builder.Extensions.Add(new OwnParsers(allowsHtml));
        return builder.Build();
    }

    /// <summary>The last extension, so that its parsers come first.</summary>
    private sealed class OwnParsers(bool allowsHtml) : IMarkdownExtension
    {
        public void Setup(MarkdownPipelineBuilder pipeline)
        {
            var blocks = pipeline.BlockParsers;
            blocks.InsertRange(
                0,
                [new MarkdownLimits.BlockCounter(), new MarkdownMaths.DisplayParser()]
            );
            blocks.Find<ParagraphBlockParser>()!.Closed += MarkdownTables.Convert;
            if (allowsHtml)
                blocks.Replace<HtmlBlockParser>(new MarkdownTags.KnownBlockParser());
            else
                blocks.TryRemove<HtmlBlockParser>();
            pipeline.InlineParsers.Find<AutolinkInlineParser>()!.Options.EnableHtmlParsing =
                allowsHtml;
            pipeline.InlineParsers.InsertRange(
                0,
                [
                    new MarkdownMaths.FormulaParser(),
                    new MarkdownTags.LessThanParser(allowsHtml),
                    new MarkdownLimits.MarkCounter(),
                ]
            );
        }

        public void Setup(MarkdownPipeline pipeline, IMarkdownRenderer renderer) { }
    }
}
