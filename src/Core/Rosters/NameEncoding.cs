using System.Text;
using System.Text.RegularExpressions;
using Judge.Core.Sources;

namespace Judge.Core.Rosters;

/// <summary>
/// Guesses a file's code page by trying each, and taking the one whose result looks most like names.
/// </summary>
internal static partial class NameEncoding
{
    // What Excel writes for CSV, CSV (MS-DOS) and CSV (Macintosh); and UTF-8 with a stray byte in it.
    private static readonly Encoding[] Candidates =
    [
        .. new[] { 1252, 850, 10000 }.Select(page =>
            CodePagesEncodingProvider.Instance.GetEncoding(page)!
        ),
        Encoding.UTF8,
    ];

    /// <summary>Where the code page had to be chosen, letters that still look wrong become U+FFFD.</summary>
    public static string Decode(byte[] file) =>
        TextDecoding.UnicodeEncodingOf(file) is not null
            ? TextDecoding.Decode(file)
            : Oddity()
                .Replace(
                    Candidates
                        .Select(encoding => TextDecoding.Decode(file, encoding))
                        .MinBy(text => Oddity().Count(text))!,
                    "\uFFFD"
                );

    public static bool IsGarbled(string name) => name.Contains('\uFFFD');

    // A symbol, a capital within a word, or more accented letters in a row than Latin names have.
    [GeneratedRegex(
        @"[^\x00-\x7F\p{L}’´–\u00A0]|[ƒªº]|(?<=\p{Ll})[\p{Lu}-[A-Z]]|(?<=[\p{L}-[A-Za-z]]{3})[\p{L}-[A-Za-z]]"
    )]
    private static partial Regex Oddity();
}
