using System.Text;
using System.Text.RegularExpressions;

namespace Judge.Core.Sources;

/// <summary>Turns a submitted file into the text that is compiled.</summary>
public static partial class SourceText
{
    /// <summary>How much of a file to read before <see cref="Decode"/> is sure to refuse it.</summary>
    public static int BytesWorthReading(int limitBytes) => 4 * limitBytes + 8;

    /// <param name="limitBytes">Applies to the text in UTF-8, however the file was saved.</param>
    /// <exception cref="SourceRefusedException">The file is empty, binary or too large.</exception>
    public static string Decode(ReadOnlySpan<byte> bytes, int limitBytes)
    {
        if (bytes.Length >= BytesWorthReading(limitBytes))
            throw TooLarge(limitBytes);
        var text = Normalise(bytes);
        if (IsBinary(text))
            throw new SourceRefusedException(
                "The file is binary, not source code. Submit the source file itself, not a compiled program, "
                    + "archive or document."
            );
        if (string.IsNullOrWhiteSpace(text))
            throw new SourceRefusedException(
                "The source is empty. Save your program, then submit it again."
            );
        return Encoding.UTF8.GetByteCount(text) > limitBytes ? throw TooLarge(limitBytes) : text;
    }

    /// <summary>
    /// Compilers get UTF-8, so a Python file is decoded as it declares, and its declaration is then
    /// rewritten.
    /// </summary>
    internal static string Normalise(ReadOnlySpan<byte> bytes)
    {
        var text = TextDecoding.Decode(bytes);
        if (EncodingDeclaration().Match(text) is not { Success: true } declaration)
            return text;
        var declared = CodePagesEncodingProvider.Instance.GetEncoding(
            declaration.Groups["name"].Value
        );
        return EncodingDeclaration().Replace(TextDecoding.Decode(bytes, declared), "${start}utf-8");
    }

    internal static bool IsBinary(string text) =>
        text.Contains('\0')
        || text.StartsWith("%PDF-", StringComparison.Ordinal)
        || text.Count(character => character < ' ' && !char.IsWhiteSpace(character))
            > 2 + text.Length / 20;

    private static SourceRefusedException TooLarge(int limitBytes) =>
        new(
            $"The source is larger than the limit of {limitBytes >> 10} KiB. "
                + "Remove unused code or data and submit it again."
        );

    [GeneratedRegex(
        @"\A(?<start>(?:.*\n)??[ \t]*#(?!include|define|pragma|region).{0,200}?coding[:=][ \t]*)(?<name>[-\w.]+)"
    )]
    private static partial Regex EncodingDeclaration();
}
