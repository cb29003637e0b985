using System.Text;
using System.Text.RegularExpressions;
using Judge.Core.Sources;

namespace Judge.Core.Rosters;

/// <summary>
/// Guesses a file's code page by trying each, and taking the one whose result looks most like names.
/// </summary>
internal static partial class NameEncoding
{
    /// <summary>
    /// What Excel writes for CSV, CSV (MS-DOS) and CSV (Macintosh), and UTF-8 with a stray byte in it.
    /// </summary>
    private static readonly int[] Guessed = [1252, 850, 10000, 65001, 1250];

    /// <summary>The code pages that a tutor can choose from.</summary>
    public static IReadOnlyDictionary<int, string> Choices { get; } =
        new OrderedDictionary<int, string>
        {
            [1252] = "Western European",
            [1250] = "Central European",
            [1251] = "Cyrillic",
            [1253] = "Greek",
            [1254] = "Turkish",
            [1255] = "Hebrew",
            [1256] = "Arabic",
            [1257] = "Baltic",
            [932] = "Japanese",
            [936] = "Chinese, simplified",
            [950] = "Chinese, traditional",
            [949] = "Korean",
            [850] = "Western European, DOS",
            [10000] = "Western European, Mac",
            [65001] = "UTF-8",
        };

    /// <param name="chosen">
    /// One of <see cref="Choices"/>, or null to guess. After a guess, letters that still look wrong become
    /// U+FFFD.
    /// </param>
    /// <returns>With the code page, which is null for Unicode.</returns>
    public static (string Text, int? CodePage) Decode(byte[] file, int? chosen)
    {
        string In(int page) =>
            TextDecoding.Decode(
                file,
                CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.UTF8
            );

        if (TextDecoding.UnicodeEncodingOf(file) is not null)
            return (TextDecoding.Decode(file), null);
        if (chosen is { } given && Choices.ContainsKey(given))
            return (In(given), given);
        var guess = Guessed.MinBy(page => Oddity().Count(In(page)));
        return (Oddity().Replace(In(guess), "\uFFFD"), guess);
    }

    public static bool IsGarbled(string name) => name.Contains('\uFFFD');

    // A symbol, a capital within a word, more accented letters in a row than Latin names have, or the pairs
    // that Czech letters become in the Western code page.
    [GeneratedRegex(
        @"(?!(?<=[Nn])°)[^\x00-\x7F\p{L}’´–\u00A0]|[ƒª]|(?<![Nn])º|ø[íá]|[íá]ø|ì[a-z]|"
            + @"[øèù](?<=[šžŠŽ][^,;\t\r\n]*)|"
            + @"(?<=\p{Ll})[\p{Lu}-[A-Z]]|(?<=[\p{L}-[A-Za-z]]{3})(?<!ół)[\p{L}-[A-Za-z]]"
    )]
    private static partial Regex Oddity();
}
