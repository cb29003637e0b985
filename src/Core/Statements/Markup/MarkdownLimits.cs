using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Markdig;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;

namespace Judge.Core.Statements.Markup;

/// <summary>Its message completes the sentence "It is shown as typed, because …".</summary>
internal sealed class TooComplexException(string reason) : Exception(reason);

/// <summary>
/// Keeps rendering linear. Several of Markdig's steps take time in proportion to the square of
/// some count, so each of those counts has a limit far above what people write.
/// </summary>
internal sealed class MarkdownLimits : MarkdownParserContext
{
    public const int MaxNesting = 32;
    public const int MaxColumns = 64;
    public const int MaxMarksInParagraph = 500;
    public const int MaxDefinitions = 1000;

    private Block? _paragraph;
    private int _marks;
    private int _definitions;

    public static int MaxOutputLength(int textLength) => 4096 + 40 * textLength;

    public static void CheckColumns(int count)
    {
        if (count > MaxColumns)
            Refuse($"a table has more than {MaxColumns} columns");
    }

    /// <summary>Markdig opens a footnote that follows another without asking <see cref="BlockCounter"/>.</summary>
    public static void CheckFootnotes(string text)
    {
        if (text.AsSpan().Count("\n[^") + text.AsSpan().Count("\r[^") > MaxDefinitions)
            Refuse($"it defines more than {MaxDefinitions:N0} footnotes");
    }

    [DoesNotReturn]
    private static void Refuse(string reason) => throw new TooComplexException(reason);

    /// <summary>Runs before the parsers of quotes, lists and definitions. It only counts.</summary>
    public sealed class BlockCounter : BlockParser
    {
        public BlockCounter() => OpeningCharacters = [.. ">-+*0123456789["];

        public override BlockState TryOpen(BlockProcessor processor)
        {
            var depth = 0;
            for (var block = processor.CurrentContainer; block is not null; block = block.Parent)
                depth += block is ListBlock or MarkdownDocument ? 0 : 1;
            if (depth > MaxNesting)
                Refuse($"its lists or quotes nest more than {MaxNesting} deep");
            if (
                processor.CurrentChar == '['
                && IsDefinition(processor.Line.Text.AsSpan(processor.Start + 1))
                && ++((MarkdownLimits)processor.Context!)._definitions > MaxDefinitions
            )
                Refuse($"it defines more than {MaxDefinitions:N0} links and footnotes");
            return BlockState.None;
        }

        // A label may go on in the next line.
        private static bool IsDefinition(ReadOnlySpan<char> label)
        {
            var i = 0;
            while (i < label.Length && label[i] is not ('[' or ']'))
                i += label[i] == '\\' ? 2 : 1;
            return i < label.Length && label[i..].StartsWith("]:");
        }
    }

    /// <summary>Runs before the parsers of emphasis, code, links and tags. It only counts.</summary>
    public sealed class MarkCounter : InlineParser
    {
        public MarkCounter() => OpeningCharacters = [.. "*_`[]<hwfmt"];

        public override bool Match(InlineProcessor processor, ref StringSlice slice)
        {
            if (char.IsAsciiLetter(slice.CurrentChar) && !StartsAddress(slice.AsSpan()))
                return false;
            var limits = (MarkdownLimits)processor.Context!;
            if (limits._paragraph != processor.Block)
                (limits._paragraph, limits._marks) = (processor.Block, 0);
            if (++limits._marks > MaxMarksInParagraph)
                Refuse($"a paragraph has more than {MaxMarksInParagraph} marks such as * and [");
            return false;
        }

        private static bool StartsAddress(ReadOnlySpan<char> text) =>
            text.StartsWith("http")
            || text.StartsWith("www.")
            || text.StartsWith("ftp:")
            || text.StartsWith("mailto:")
            || text.StartsWith("tel:");
    }

    /// <summary>Stops a text that repeats a long address by many short references to it.</summary>
    public sealed class LimitedWriter(int textLength) : StringWriter(CultureInfo.InvariantCulture)
    {
        public override void Write(string? value) => Write(value.AsSpan());

        public override void Write(ReadOnlySpan<char> buffer)
        {
            if (GetStringBuilder().Append(buffer).Length > MaxOutputLength(textLength))
                Refuse("its markup would be many times as long as the text");
        }
    }
}
