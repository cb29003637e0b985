using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace Judge.Core.Packages.Importing;

/// <summary>Reads Polygon's XML files, with refusals that name the place.</summary>
internal static class PolygonXml
{
    private const int MaxDepth = 32;

    public static XElement Read(PackageFiles files, string path)
    {
        // As text, since an editor may have saved it in another encoding than its first line declares.
        var text = files.ReadText(path);
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit };
        try
        {
            using (var scan = XmlReader.Create(new StringReader(text), settings))
            {
                while (scan.Read())
                {
                    if (scan.Depth > MaxDepth)
                        throw new XmlException($"Elements nest more than {MaxDepth} deep.");
                }
            }
            using var reader = XmlReader.Create(new StringReader(text), settings);
            return XElement.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException exception)
        {
            throw new PackageException(
                $"{path} is not valid XML. {exception.Message} Download the package from Polygon again.",
                exception
            );
        }
    }

    /// <summary>The elements at a path such as <c>assets/solutions/solution</c>.</summary>
    public static IEnumerable<XElement> All(this XElement root, string path) =>
        path.Split('/')
            .Aggregate<string, IEnumerable<XElement>>([root], (found, name) =>
                found.Elements(name)
            );

    /// <summary>An attribute, or else the text of a child element. Null if it is absent or empty.</summary>
    public static string? Text(this XElement element, string name) =>
        ((string?)element.Attribute(name) ?? (string?)element.Element(name))?.Trim()
            is { Length: > 0 } text
            ? text
            : null;

    public static string RequiredText(this XElement element, string name) =>
        element.Text(name) ?? throw element.Fault($"has no {name}");

    public static decimal? Number(this XElement element, string name) =>
        element.Text(name) is not { } text ? null
        : decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && number is >= 0 and <= 1e15m
            ? number
        : throw element.Fault($"has '{text}' for {name}, where a number from 0 up belongs");

    public static PackageException Fault(this XElement element, string fault) =>
        new($"problem.xml, line {((IXmlLineInfo)element).LineNumber}: <{element.Name}> {fault}.");
}
