using CsvHelper;
using Judge.Core.Sources;

namespace Judge.Core.Rosters;

internal static class SeparatedText
{
    public const string Separators = ",;\t|";

    /// <summary>The file read with each usual separator. The header shows which is right.</summary>
    public static IEnumerable<Table> ReadEachWay(string text)
    {
        if (SourceText.IsBinary(text))
            throw new RefusedException(
                "The file is neither text nor an Excel workbook. Save the list as CSV or xlsx."
            );
        if (string.IsNullOrWhiteSpace(text))
            throw new RefusedException("The file is empty. Save the list again.");
        return Separators.Select(separator =>
            Table.Of("", isText: true, ReadRows(text, separator))
        );
    }

    private static IEnumerable<string[]> ReadRows(string text, char separator)
    {
        using var reader = CsvReader.FromText(
            text,
            new CsvReaderOptions
            {
                Separator = separator,
                HasHeader = false,
                SkipEmptyLines = false,
                TrimWhitespace = true,
            }
        );
        while (reader.Read())
            yield return reader.Current.ToArray();
    }
}
