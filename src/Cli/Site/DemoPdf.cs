using System.Text;

namespace Judge.Cli.Site;

/// <summary>Stands in for a student's typeset answer.</summary>
internal static class DemoPdf
{
    /// <param name="lines">In ASCII, without brackets or backslashes.</param>
    public static byte[] Of(params string[] lines)
    {
        var content =
            $"BT /F 13 Tf 20 TL 40 250 Td {string.Concat(lines.Select(line => $"({line}) Tj T* "))}ET";
        string[] objects =
        [
            "<</Type/Catalog/Pages 2 0 R>>",
            "<</Type/Pages/Kids[3 0 R]/Count 1>>",
            "<</Type/Page/Parent 2 0 R/MediaBox[0 0 420 298]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>>>>>",
            $"<</Length {content.Length}>>stream\n{content}\nendstream",
            "<</Type/Font/Subtype/Type1/BaseFont/Times-Roman>>",
        ];
        var (body, offsets) = ("%PDF-1.4\n", "");
        foreach (var (index, text) in objects.Index())
        {
            offsets += $"{body.Length:D10} 00000 n \n";
            body += $"{index + 1} 0 obj\n{text}\nendobj\n";
        }
        return Encoding.ASCII.GetBytes(
            $"{body}xref\n0 6\n0000000000 65535 f \n{offsets}"
                + $"trailer<</Size 6/Root 1 0 R>>\nstartxref\n{body.Length}\n%%EOF\n"
        );
    }
}
