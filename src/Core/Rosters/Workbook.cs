using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Judge.Core.Rosters;

/// <summary>Reads xlsx and xls files.</summary>
internal static class Workbook
{
    private const long MaxUnpackedBytes = 50 << 20;
    private const int MaxColumns = 200;

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool Recognises(byte[] file) =>
        IsZip(file) || file is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The sheets that are not hidden.</summary>
    public static List<Table> ReadSheets(byte[] file)
    {
        try
        {
            if (IsZip(file))
                CheckUnpackedSize(file);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(file));
            var sheets = new List<Table>();
            do
            {
                if (reader.VisibleState == "visible")
                    sheets.Add(Table.Of(reader.Name, isText: false, ReadRows(reader)));
            } while (reader.NextResult());
            return sheets;
        }
        // The library reports damage with whatever exception it runs into.
        catch (Exception exception) when (exception is not RefusedException)
        {
            throw new RefusedException(
                "The file cannot be read as an Excel workbook: it is of another kind, damaged or has a password. "
                    + "Save the list as xlsx or CSV."
            );
        }
    }

    private static bool IsZip(byte[] file) => file is [(byte)'P', (byte)'K', 3, 4, ..];

    private static void CheckUnpackedSize(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        if (zip.Entries.Sum(entry => entry.Length) > MaxUnpackedBytes)
            throw new RefusedException(
                $"The workbook unpacks to more than {MaxUnpackedBytes >> 20} MiB. Save only the class list."
            );
    }

    private static IEnumerable<string[]> ReadRows(IExcelDataReader reader)
    {
        while (reader.Read())
        {
            // One stray cell far down makes a million empty rows, which must cost next to nothing.
            var width = Math.Min(reader.FieldCount, MaxColumns);
            while (width > 0 && reader.IsDBNull(width - 1))
                width--;
            yield return width == 0
                ? []
                : [.. Enumerable.Range(0, width).Select(column => TextOf(reader, column))];
        }
    }

    // A number with the format 0000000 is shown with leading zeros that its value lacks.
    private static string TextOf(IExcelDataReader reader, int column) =>
        reader.GetValue(column) is double number
            ? number.ToString(
                reader.GetNumberFormatString(column) is ['0', ..] format
                && format.All(digit => digit == '0')
                    ? format
                    : "0.##########",
                CultureInfo.InvariantCulture
            )
            : Convert.ToString(reader.GetValue(column), CultureInfo.InvariantCulture) ?? "";
}
