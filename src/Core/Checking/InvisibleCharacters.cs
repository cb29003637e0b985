using System.Buffers;
using System.Globalization;
using System.Text;

namespace Judge.Core.Checking;

/// <summary>Names the characters that show as nothing or as a plain space, so that people can see them.</summary>
internal static class InvisibleCharacters
{
    /// <summary>Null for a visible character, and for spaces, tabs and line feeds.</summary>
    public static string? NameOf(Rune character) =>
        character.Value switch
        {
            ' ' or '\t' or '\n' => null,
            0x00 => "null character",
            0x07 => "bell",
            0x08 => "backspace",
            0x0B => "vertical tab",
            0x0C => "form feed",
            0x0D => "carriage return",
            0x1B => "escape",
            0x7F => "delete",
            0xA0 => "no-break space",
            0xAD => "soft hyphen",
            0x2009 => "thin space",
            0x200B => "zero-width space",
            0x200C => "zero-width non-joiner",
            0x200D => "zero-width joiner",
            0x200E => "left-to-right mark",
            0x200F => "right-to-left mark",
            0x2028 => "line separator",
            0x2029 => "paragraph separator",
            0x202F => "narrow no-break space",
            0x2060 => "word joiner",
            0x3000 => "ideographic space",
            0xFEFF => "byte-order mark",
            _ when IsInvisible(character) => $"U+{character.Value:X4}",
            _ => null,
        };

    /// <summary>Replaces each invisible character by its name in angle brackets. Line breaks stay.</summary>
    public static string Reveal(string text) =>
        Reveal(Encoding.UTF8.GetBytes(text.Replace("\r\n", "\n")));

    /// <summary>Also names each byte that is not part of valid UTF-8.</summary>
    public static string Reveal(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder();
        while (!bytes.IsEmpty)
        {
            var isValid =
                Rune.DecodeFromUtf8(bytes, out var character, out var length)
                == OperationStatus.Done;
            var name = isValid ? NameOf(character) : $"byte 0x{bytes[0]:X2}";
            text.Append(name is null ? character.ToString() : $"⟨{name}⟩");
            bytes = bytes[(isValid ? length : 1)..];
        }
        return text.ToString();
    }

    private static bool IsInvisible(Rune character) =>
        Rune.GetUnicodeCategory(character)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.SpaceSeparator
        // Blank characters that Unicode counts as letters, marks or symbols.
        || character.Value is 0x034F or 0x115F or 0x1160 or 0x2800 or 0x3164 or 0xFFA0;
}
