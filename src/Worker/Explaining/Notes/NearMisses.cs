using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Judge.Worker.Explaining.Notes;

/// <summary>
/// Recognises a wrong output that is the right one in the wrong form. Only for inputs that the student may
/// see.
/// </summary>
internal static partial class NearMisses
{
    /// <returns>Null if the output is simply wrong.</returns>
    public static string? Describe(string expected, string output)
    {
        var (wanted, given) = (TokensOf(expected), TokensOf(output));
        bool Matches(string text) => AreEqual(wanted, TokensOf(text));

        if (wanted.Length == 0 || wanted.SequenceEqual(given))
            return null;
        if (given.Length == 0)
            return "The program prints nothing. Write the answer to standard output, and flush what you buffer.";
        if (wanted.SequenceEqual(given, StringComparer.OrdinalIgnoreCase))
            return "The output differs only in capital and small letters.";
        if (Matches(output))
            return "The numbers are right or nearly so, but written differently. "
                + "Check the number of decimals, and print whole numbers without a point or an exponent.";
        if (Matches(DecimalComma.Replace(output, ".")))
            return "The output has a decimal comma. Print a point, as the invariant culture does.";
        if (Matches(ListSigns.Replace(output, " ")))
            return "The output has brackets, commas or quotes, as a printed list does. "
                + "Print only the values, with spaces between them.";
        if (string.Concat(wanted) == string.Concat(given))
            return "Spaces or line breaks between the values are missing or misplaced.";
        if (
            wanted.Length == given.Length
            && wanted
                .Zip(given)
                .All(pair => pair.First == pair.Second || IsWrapped(pair.First, pair.Second))
        )
            return "The output is the right number cut to 32 or 64 bits. Use a wider type, for the calculation too.";
        if (wanted.Order(StringComparer.Ordinal).SequenceEqual(given.Order(StringComparer.Ordinal)))
            return "The output has the right values in another order.";
        if (wanted.Length > given.Length && wanted.Take(given.Length).SequenceEqual(given))
            return "The output is right as far as it goes, but ends too early.";
        return DescribeExtraText(wanted, output);
    }

    private static string? DescribeExtraText(string[] wanted, string output)
    {
        // A prompt without a line break runs into the answer.
        var given = TokensOf(PromptEnd.Replace(output, "$0 "));
        var (matched, extra) = (0, new List<string>());
        foreach (var token in given.Reverse())
        {
            if (matched < wanted.Length && token == wanted[^(matched + 1)])
                matched++;
            else
                extra.Add(token);
        }
        // Further numbers alone are more likely a wrong answer.
        if (
            matched < wanted.Length
            || !extra.Any(token => !wanted.Contains(token) && token.Any(char.IsLetter))
        )
            return null;
        return Prompt.IsMatch(string.Join(' ', extra))
            ? "The answer is there, but the program also prints a prompt. Nobody reads it here; print only the answer."
            : "The answer is there, but so is other text, such as a label or debugging output. "
                + "Print only the answer; debugging output can go to standard error.";
    }

    private static string[] TokensOf(string text) =>
        text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static bool AreEqual(string[] wanted, string[] given) =>
        wanted.Length == given.Length
        && wanted
            .Zip(given)
            .All(pair => pair.First == pair.Second || IsSameNumber(pair.First, pair.Second));

    // Two whole numbers that differ are never the same number written differently.
    private static bool IsSameNumber(string wanted, string given) =>
        (wanted + given).AsSpan().ContainsAny(".eE")
        && double.TryParse(wanted, NumberStyles.Float, CultureInfo.InvariantCulture, out var right)
        && double.TryParse(given, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && Math.Abs(right - value)
            <= 1e-5 * Math.Abs(right)
                + (
                    wanted.Contains('.') && given.Contains('.') && wanted.Length != given.Length
                        ? 0.005
                        : 0
                );

    private static bool IsWrapped(string wanted, string given) =>
        BigInteger.TryParse(wanted, CultureInfo.InvariantCulture, out var right)
        && BigInteger.TryParse(given, CultureInfo.InvariantCulture, out var value)
        && right != value
        && (right - value) % (1L << 32) == 0;

    [GeneratedRegex(@"(?<=\d),(?=\d)")]
    private static partial Regex DecimalComma { get; }

    [GeneratedRegex("""[\[\](){},'"]""")]
    private static partial Regex ListSigns { get; }

    [GeneratedRegex("[:?>=]")]
    private static partial Regex PromptEnd { get; }

    [GeneratedRegex(@"(?i)enter|input|please|type|give|eingabe|geben|gib|entre|introdu|\?")]
    private static partial Regex Prompt { get; }
}
