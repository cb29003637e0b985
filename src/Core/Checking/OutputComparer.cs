using System.Buffers;
using System.Globalization;

namespace Judge.Core.Checking;

/// <summary>The package format's default validator: it compares tokens, as bytes, while streaming.</summary>
public static class OutputComparer
{
    private static readonly SearchValues<byte> NumberBytes = SearchValues.Create(
        "0123456789+-.eE"u8
    );

    /// <summary>The first difference in words, which quote the answer; null if there is none.</summary>
    public static string? FindDifference(Stream output, Stream answer, ComparisonOptions options)
    {
        using var given = new ByteTokens(output);
        using var expected = new ByteTokens(answer);
        given.SkipByteOrderMark();
        expected.SkipByteOrderMark();
        while (true)
        {
            var lineBeforeWhitespace = given.Line;
            if (FindWhitespaceDifference(given, expected, options) is { } difference)
                return $"Line {lineBeforeWhitespace}: {difference}";

            var givenToken = given.NextToken();
            var expectedToken = expected.NextToken();
            if (givenToken.IsEmpty && expectedToken.IsEmpty)
                return null;
            var matches = TokensMatch(givenToken, expectedToken, options);
            while (
                matches
                && Math.Max(givenToken.Length, expectedToken.Length) == ByteTokens.MaxPieceLength
            )
            {
                givenToken = given.NextToken();
                expectedToken = expected.NextToken();
                matches = TextMatches(givenToken, expectedToken, options);
            }
            if (!matches)
            {
                var differsAt = CountMatchingBytes(givenToken, expectedToken, options);
                return $"Line {given.Line}: {DifferenceText.OfTokens(expectedToken, givenToken, differsAt)}";
            }
        }
    }

    private static string? FindWhitespaceDifference(
        ByteTokens given,
        ByteTokens expected,
        ComparisonOptions options
    )
    {
        if (!options.IsSpaceSensitive)
        {
            given.SkipWhitespace();
            expected.SkipWhitespace();
            return null;
        }
        ReadOnlySpan<byte> expectedRun;
        do
        {
            expectedRun = expected.NextWhitespace();
            var givenRun = given.NextWhitespace();
            if (!expectedRun.SequenceEqual(givenRun))
                return DifferenceText.OfWhitespace(expectedRun, givenRun);
        } while (expectedRun.Length == ByteTokens.MaxPieceLength);
        return null;
    }

    private static bool TokensMatch(
        ReadOnlySpan<byte> given,
        ReadOnlySpan<byte> expected,
        ComparisonOptions options
    )
    {
        if (
            (options.AbsoluteTolerance ?? options.RelativeTolerance) is null
            || ParseNumber(expected) is not { } answer
        )
            return TextMatches(given, expected, options);
        var error = ParseNumber(given) is { } value ? Math.Abs(value - answer) : double.NaN;
        return error <= options.AbsoluteTolerance
            || error <= options.RelativeTolerance * Math.Abs(answer);
    }

    /// <summary>Decimal notation only. NaN, infinities and numbers that overflow are compared as text.</summary>
    private static double? ParseNumber(ReadOnlySpan<byte> token) =>
        token.Length < ByteTokens.MaxPieceLength
        && !token.ContainsAnyExcept(NumberBytes)
        && double.TryParse(token, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;

    private static bool TextMatches(
        ReadOnlySpan<byte> given,
        ReadOnlySpan<byte> expected,
        ComparisonOptions options
    ) =>
        given.Length == expected.Length
        && CountMatchingBytes(given, expected, options) == given.Length;

    private static int CountMatchingBytes(
        ReadOnlySpan<byte> given,
        ReadOnlySpan<byte> expected,
        ComparisonOptions options
    )
    {
        var count = given.CommonPrefixLength(expected);
        var shorter = Math.Min(given.Length, expected.Length);
        while (
            !options.IsCaseSensitive
            && count < shorter
            && FoldCase(given[count]) == FoldCase(expected[count])
        )
            count++;
        return count;
    }

    private static int FoldCase(byte value) =>
        char.IsAsciiLetterUpper((char)value) ? value | 0x20 : value;
}
