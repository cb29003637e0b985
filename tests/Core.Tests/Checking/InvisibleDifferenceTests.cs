using System.Text;
using Judge.Core.Checking;

namespace Judge.Core.Tests.Checking;

public class InvisibleDifferenceTests
{
    [Theory]
    [InlineData("\uFEFF12 5\n", "12 5\n")]
    [InlineData("12 5\n", "\uFEFF12 5\n")]
    [InlineData("\uFEFF 12\n", "\uFEFF 12\n")]
    [InlineData("\uFEFF", "")]
    public void A_leading_byte_order_mark_is_skipped_under_every_flag(
        string answer,
        string output
    ) =>
        Assert.All(["", "space_change_sensitive case_sensitive", "float_tolerance 1e-6"], flags =>
            Assert.Null(Difference(answer, Encoding.UTF8.GetBytes(output), flags))
        );

    [Theory]
    [InlineData("1\n2", "1\n\uFEFF2", "Line 2: expected '2' but found '⟨byte-order mark⟩2'.")]
    [InlineData("1 2", "1\u00A02", "Line 1: expected '1' but found '1⟨no-break space⟩2'.")]
    [InlineData("ab", "ab\0", "Line 1: expected 'ab' but found 'ab⟨null character⟩'.")]
    [InlineData("ab", "a\u2063b", "Line 1: expected 'ab' but found 'a⟨U+2063⟩b'.")]
    [InlineData(
        "no",
        "n\u043E",
        "Line 1: expected 'no' but found 'n\u043E'. They first differ in U+006F and U+043E."
    )]
    public void Tokens_that_look_alike_are_told_apart(
        string answer,
        string output,
        string message
    ) => Assert.Equal(message, Difference(answer, Encoding.UTF8.GetBytes(output)));

    [Fact]
    public void A_byte_that_is_not_UTF8_is_given_by_its_value() =>
        Assert.EndsWith(
            "found 'caf⟨byte 0xE9⟩'.",
            Difference("café", Encoding.Latin1.GetBytes("café"))
        );

    [Fact]
    public void Long_tokens_are_quoted_around_their_first_difference()
    {
        var start = new string('7', 500);
        Assert.Matches(
            "'…7+1' but found '…7+2'",
            Difference($"{start}1", Encoding.UTF8.GetBytes($"{start}2"))
        );
    }

    [Theory]
    [InlineData("1\r\n", "expected a line feed but found a carriage return.")]
    [InlineData("1\n\t", "found a tab too many.")]
    [InlineData("1", "a line feed is missing.")]
    public void A_difference_in_whitespace_is_named(string output, string message) =>
        Assert.EndsWith(
            message,
            Difference("1\n", Encoding.UTF8.GetBytes(output), "space_change_sensitive")
        );

    private static string? Difference(string answer, byte[] output, string flags = "") =>
        OutputComparer.FindDifference(
            new MemoryStream(output),
            new MemoryStream(Encoding.UTF8.GetBytes(answer)),
            ComparisonOptions.Parse(flags.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        );
}
