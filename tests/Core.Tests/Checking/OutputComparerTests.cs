using System.Text;
using CsCheck;
using Judge.Core.Checking;

namespace Judge.Core.Tests.Checking;

public class OutputComparerTests
{
    [Theory]
    [InlineData("1 2\n", "1\r\n\t2", "", true)]
    [InlineData("", "\n \n", "", true)]
    [InlineData("1 2", "1", "", false)]
    [InlineData("1", "1 2", "", false)]
    [InlineData("12", "1 2", "", false)]
    [InlineData("Yes", "yES", "", true)]
    [InlineData("Yes", "yES", "case_sensitive", false)]
    [InlineData("\u00C4", "\u00E4", "", false)]
    [InlineData("[", "{", "", false)]
    [InlineData("a", "a\0", "", false)]
    [InlineData("a b", "a\u00A0b", "", false)]
    [InlineData("\u00FF", "\u00FE", "", false)]
    [InlineData("1", "1.0", "", false)]
    [InlineData("a b\n", "a b\n", "space_change_sensitive", true)]
    [InlineData("a b\n", "a b", "space_change_sensitive", false)]
    [InlineData("a b", " a b", "space_change_sensitive", false)]
    [InlineData("a b", "a\tb", "space_change_sensitive", false)]
    [InlineData("1", "1.05", "float_absolute_tolerance 0.1", true)]
    [InlineData("1000", "1001", "float_absolute_tolerance 0.1", false)]
    [InlineData("-1000", "-1001", "float_relative_tolerance 0.01", true)]
    [InlineData("0", "0.001", "float_relative_tolerance 0.01", false)]
    [InlineData("0 1000", "0.001 1001", "float_tolerance 0.01", true)]
    [InlineData("0.5 5 1000", ".5 5. +1E3", "float_tolerance 0", true)]
    [InlineData("1", "nan", "float_tolerance 1e9", false)]
    [InlineData("1", "inf", "float_tolerance 1e9", false)]
    [InlineData("16", "0x10", "float_tolerance 0.1", false)]
    [InlineData("1.5", "1,5", "float_tolerance 0.1", false)]
    [InlineData("1", "1x", "float_tolerance 0.1", false)]
    [InlineData("1", "1\0", "float_tolerance 0.1", false)]
    [InlineData("0", "", "float_tolerance 0.1", false)]
    [InlineData("inf", "INF", "float_tolerance 0.1", true)]
    [InlineData("1e999", "2e999", "float_tolerance 0.1", false)]
    public void Compares_as_the_format_prescribes(
        string answer,
        string output,
        string flags,
        bool matches
    ) => Assert.Equal(matches, Difference(answer, output, flags) is null);

    [Fact]
    public void Names_the_line_and_both_tokens() =>
        Assert.Equal("Line 3: expected '4' but found '5'.", Difference("1 2 3 4", "1\n2\n3 5"));

    [Theory]
    [InlineData(-1)]
    [InlineData(0)]
    [InlineData(1)]
    public void Tokens_and_gaps_longer_than_the_buffer_are_compared_whole(int offset)
    {
        var token = new string('a', 2 * ByteTokens.MaxPieceLength + offset);
        var gap = new string(' ', token.Length);
        Assert.Null(Difference($"{token} b", $"{gap}{token.ToUpperInvariant()}{gap}b{gap}"));
        Assert.NotNull(Difference(token + "b", token + "c"));
        Assert.NotNull(Difference(token + "b", token + " b"));
        Assert.NotNull(Difference(token + " b", token + "b"));
        Assert.NotNull(Difference($"a{gap}b", $"a{gap} b", "space_change_sensitive"));
    }

    [Fact]
    public void Agrees_with_splitting_both_texts_in_memory()
    {
        var text = Gen.String[Gen.Char["aA1 \n\r"], 0, 4];
        var matches = 0;
        Gen.Select(text, text)
            .ForAll(5000, pair =>
            {
                static string[] Tokens(string value) =>
                    value.Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries);
                var (answer, output) = pair;
                var expected = Tokens(answer)
                    .SequenceEqual(Tokens(output), StringComparer.OrdinalIgnoreCase);
                Assert.Equal(expected, Difference(answer, output) is null);
                Assert.Equal(
                    answer == output,
                    Difference(answer, output, "case_sensitive space_change_sensitive") is null
                );
                matches += expected ? 1 : 0;
            });
        Assert.InRange(matches, 200, 4800);
    }

    [Fact]
    public void A_number_passes_inside_the_tolerance_and_fails_outside() =>
        Gen.Select(Gen.Double[-1e6, 1e6], Gen.OneOf(-1, 1))
            .ForAll(1000, pair =>
            {
                var (answer, sign) = pair;
                var allowed = 1e-4 * Math.Max(1, Math.Abs(answer)) * sign;
                Assert.Null(
                    Difference(
                        $"{answer:R}",
                        $"{answer + 0.99 * allowed:E15}",
                        "float_tolerance 1e-4"
                    )
                );
                Assert.NotNull(
                    Difference(
                        $"{answer:R}",
                        $"{answer + 1.01 * allowed:E15}",
                        "float_tolerance 1e-4"
                    )
                );
            });

    private static string? Difference(string answer, string output, string flags = "") =>
        OutputComparer.FindDifference(
            new MemoryStream(Encoding.Latin1.GetBytes(output)),
            new MemoryStream(Encoding.Latin1.GetBytes(answer)),
            ComparisonOptions.Parse(flags.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        );
}
