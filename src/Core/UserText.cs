using System.Globalization;
using System.Text;

namespace Judge.Core;

/// <summary>The rules for text that people type.</summary>
internal static class UserText
{
    public const int MaxTitleLength = 200;

    /// <summary>Trims the text, and refuses it if it is too long or shows nothing.</summary>
    /// <param name="label">How a refusal names it, such as "The title".</param>
    public static string Require(string text, string label, int maxLength = MaxTitleLength) =>
        Optional(text, label, maxLength)
        ?? throw new RefusedException($"{label} is empty. Fill it in.");

    /// <summary>The same, but null for text that shows nothing.</summary>
    public static string? Optional(string text, string label, int maxLength = MaxTitleLength) =>
        text.Trim() switch
        {
            var trimmed when trimmed.Length > maxLength => throw new RefusedException(
                $"{label} has {trimmed.Length:N0} characters. Shorten it to {maxLength:N0}."
            ),
            var trimmed => IsBlank(trimmed) ? null : trimmed,
        };

    public static bool IsBlank(string text) => !text.EnumerateRunes().Any(IsVisible);

    /// <summary>
    /// For a name within a sentence, where markup cannot be used. Right-to-left text is wrapped in
    /// Unicode isolates, so that it does not reorder the words and numbers beside it.
    /// </summary>
    public static string Isolated(this string text) =>
        text.EnumerateRunes().Any(AffectsDirection)
            ? $"\u2068{string.Concat(text.Where(letter => letter is < '\u2066' or > '\u2069'))}\u2069"
            : text;

    private static bool IsVisible(Rune rune) =>
        !Rune.IsWhiteSpace(rune)
        && Rune.GetUnicodeCategory(rune)
            is not (
                UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.NonSpacingMark
            )
        // The Hangul fillers and the blank Braille pattern count as letters and symbols.
        && rune.Value is not (0x115F or 0x1160 or 0x3164 or 0xFFA0 or 0x2800);

    // The blocks of right-to-left scripts, and the direction controls.
    private static bool AffectsDirection(Rune rune) =>
        rune.Value
            is (>= 0x0590 and <= 0x08FF)
                or (>= 0xFB1D and <= 0xFDFF)
                or (>= 0xFE70 and <= 0xFEFC)
                or (>= 0x10800 and <= 0x10FFF)
                or (>= 0x1E800 and <= 0x1EFFF)
                or 0x200F
                or (>= 0x202A and <= 0x202E)
                or (>= 0x2066 and <= 0x2069);
}
