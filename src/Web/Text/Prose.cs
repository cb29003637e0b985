using System.Text;
using AngleSharp.Dom;
using Ganss.Xss;
using Judge.Core.Statements;
using Judge.Core.Statements.Markup;

namespace Judge.Web.Text;

/// <summary>Turns people's Markdown and HTML into markup that can do nothing but be read.</summary>
internal static class Prose
{
    // The renderer has already left out what cannot be shown. Safety rests on this parser-based pass.
    private static readonly HtmlSanitizer Sanitiser = new(
        new HtmlSanitizerOptions
        {
            AllowedTags = Html.Blocks.Concat(Html.Inlines).ToHashSet(),
            AllowedAttributes = Html
                .Attributes.Concat([
                    "class",
                    "href",
                    "id",
                    "src",
                    "tabindex",
                    "data-width",
                    "data-height",
                ])
                .ToHashSet(),
            AllowedClasses = Html.Classes.ToHashSet(),
            AllowedSchemes = new HashSet<string> { "http", "https", "mailto" },
            UriAttributes = new HashSet<string> { "href" },
        }
    );

    /// <summary>For what is typed on the site, where tags are text.</summary>
    public static MarkupString FromMarkdown(string text) => Join(TextRenderer.RenderPost(text));

    /// <summary>The same for one line, without a paragraph around it.</summary>
    public static MarkupString FromLine(string text) =>
        new(
            FromMarkdown(text).Value.Trim() is ['<', 'p', '>', .. var line, '<', '/', 'p', '>']
                ? line
                : System.Net.WebUtility.HtmlEncode(text)
        );

    /// <param name="findImage">The address of a picture that the text names; null if it is missing.</param>
    public static MarkupString FromPackageMarkdown(string text, Func<string, string?> findImage) =>
        Join(TextRenderer.RenderStatement(text, StatementFormat.Markdown, findImage));

    /// <summary>The statement's markup in parts, between which stand the markers for samples.</summary>
    public static IReadOnlyList<string> PartsOf(
        Statement statement,
        Func<string, string?> findImage
    ) => [.. Sanitise(TextRenderer.RenderStatement(statement.Text, statement.Format, findImage))];

    private static MarkupString Join(RenderedText text) => new(string.Concat(Sanitise(text)));

    private static IEnumerable<string> Sanitise(RenderedText text) =>
        text.Parts.Select(part =>
        {
            using var document = Sanitiser.SanitizeDom(part);
            return AppendChildren(new StringBuilder(), document.Body!).ToString();
        });

    // AngleSharp's own serialiser takes time in proportion to the square of the number of siblings.
    private static StringBuilder AppendChildren(StringBuilder html, INode parent)
    {
        var formatter = Sanitiser.OutputFormatter;
        foreach (var node in parent.ChildNodes)
        {
            if (node is IText text)
                html.Append(formatter.Text(text));
            else if (node is IElement element)
            {
                var isVoid = element.Flags.HasFlag(NodeFlags.SelfClosing);
                html.Append(formatter.OpenTag(element, isVoid));
                AppendChildren(html, element).Append(formatter.CloseTag(element, isVoid));
            }
        }
        return html;
    }
}
