using System.Buffers;
using System.Text;

namespace Judge.Core.Checking;

/// <summary>Puts the difference between an answer and an output into words, so that the two never read alike.</summary>
internal static class DifferenceText
{
    private const int QuotedBytes = 40;

    /// <summary>How much of a long token is quoted before the first byte that differs.</summary>
    private const int ContextBytes = 20;

    public static string OfTokens(
        ReadOnlySpan<byte> expected,
        ReadOnlySpan<byte> given,
        int differsAt
    )
    {
        var start = differsAt < QuotedBytes ? 0 : differsAt - ContextBytes;
        var text = $"expected {Quote(expected, start)} but found {Quote(given, start)}.";
        // Letters of different scripts can look the same, and so can the two spellings of an accent.
        return
            (VisibleCharacterAt(expected, differsAt), VisibleCharacterAt(given, differsAt))
                is ({ } wanted, { } found)
            && !(wanted.IsAscii && found.IsAscii)
            ? $"{text} They first differ in U+{wanted.Value:X4} and U+{found.Value:X4}."
            : text;
    }

    /// <summary>Compares two runs of whitespace, either of which may be empty.</summary>
    public static string OfWhitespace(ReadOnlySpan<byte> expected, ReadOnlySpan<byte> given)
    {
        var same = expected.CommonPrefixLength(given);
        var difference =
            same == expected.Length ? $"found {NameOfWhitespace(given[same])} too many"
            : same == given.Length ? $"{NameOfWhitespace(expected[same])} is missing"
            : $"expected {NameOfWhitespace(expected[same])} but found {NameOfWhitespace(given[same])}";
        return $"the spaces or line breaks differ from the answer's: {difference}.";
    }

    private static string NameOfWhitespace(byte value) =>
        (char)value switch
        {
            ' ' => "a space",
            '\t' => "a tab",
            '\n' => "a line feed",
            var other => $"a {InvisibleCharacters.NameOf(new Rune(other))}",
        };

    private static string Quote(ReadOnlySpan<byte> token, int start)
    {
        if (token.IsEmpty)
            return "the end of the output";
        start = StartOfCharacter(token, start);
        var end = StartOfCharacter(token, Math.Min(token.Length, start + QuotedBytes + 3));
        var part = InvisibleCharacters.Reveal(token[start..end]);
        return $"'{(start > 0 ? "…" : "")}{part}{(end < token.Length ? "…" : "")}'";
    }

    private static Rune? VisibleCharacterAt(ReadOnlySpan<byte> token, int index) =>
        Rune.DecodeFromUtf8(token[StartOfCharacter(token, index)..], out var character, out _)
            == OperationStatus.Done
        && InvisibleCharacters.NameOf(character) is null
            ? character
            : null;

    /// <summary>Steps back over UTF-8's continuation bytes, of which a character has at most three.</summary>
    private static int StartOfCharacter(ReadOnlySpan<byte> token, int index)
    {
        var lowest = Math.Max(0, index - 3);
        while (index > lowest && index < token.Length && (token[index] & 0xC0) == 0x80)
            index--;
        return index;
    }
}
