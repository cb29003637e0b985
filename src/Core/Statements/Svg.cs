using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Judge.Core.Statements;

/// <summary>Reduces an SVG file to its drawing: no scripts, no embedded documents, no outside addresses.</summary>
internal static partial class Svg
{
    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";
    private static readonly HashSet<string> Elements =
    [
        .. """
            svg g a defs symbol use title desc style path rect circle ellipse line polyline polygon text
            tspan textPath marker clipPath mask pattern linearGradient radialGradient stop image switch
            filter feBlend feColorMatrix feComposite feDropShadow feFlood feGaussianBlur feMerge
            feMergeNode feOffset
            """.Split(' ', '\n'),
    ];

    /// <summary>Null if it is not SVG.</summary>
    /// <param name="removed">Receives the names of removed parts that a reader could miss.</param>
    public static string? Sanitise(Stream file, ISet<string>? removed = null)
    {
        try
        {
            using var reader = XmlReader.Create(
                file,
                new XmlReaderSettings
                {
                    // Drawing programs declare entities. With no resolver, none can come from outside.
                    DtdProcessing = DtdProcessing.Parse,
                    XmlResolver = null,
                    MaxCharactersFromEntities = 1 << 20,
                    MaxCharactersInDocument = 16 << 20,
                    IgnoreProcessingInstructions = true,
                    IgnoreComments = true,
                }
            );
            var root = XDocument.Load(reader).Root!;
            var elements = root.Descendants().Where(element => !IsDrawing(element)).ToList();
            // Drawing programs keep their own notes in other namespaces.
            removed?.UnionWith(
                elements
                    .Where(element => element.Name.Namespace == Namespace)
                    .Select(element => $"<{element.Name.LocalName}>")
                    .Where(name => name != "<metadata>")
            );
            elements.Remove();
            var attributes = root.DescendantsAndSelf().Attributes().Where(IsActive).ToList();
            if (
                attributes.Any(link =>
                    link.Name.LocalName == "href" && link.Parent!.Name.LocalName != "a"
                )
            )
                removed?.Add("the other files that it links to");
            attributes.Remove();
            return root.Name == Namespace + "svg"
                ? root.ToString(SaveOptions.DisableFormatting)
                : null;
        }
        catch (XmlException)
        {
            return null;
        }
    }

    private static bool IsDrawing(XElement element) =>
        element.Name.Namespace == Namespace
        && Elements.Contains(element.Name.LocalName)
        && !(element.Name.LocalName == "style" && OutsideAddress().IsMatch(element.Value));

    private static bool IsActive(XAttribute attribute) =>
        attribute.Name.LocalName.StartsWith("on", StringComparison.OrdinalIgnoreCase)
        || (
            attribute.Name.LocalName == "href"
                ? !InsideAddress().IsMatch(attribute.Value)
                : OutsideAddress().IsMatch(attribute.Value)
        );

    [GeneratedRegex(@"\A(#|data:image/(png|jpeg|gif|webp);)")]
    private static partial Regex InsideAddress();

    [GeneratedRegex("""@import|\\|url\((?![\s"']*(#|data:))""", RegexOptions.IgnoreCase)]
    private static partial Regex OutsideAddress();
}
