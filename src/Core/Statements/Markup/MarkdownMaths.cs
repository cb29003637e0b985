using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Judge.Core.Statements.Markup;

/// <summary>
/// Finds formulas in Markdown. Markdig's own extension misses <c>$i$th</c>, <c>\(x\)</c> and
/// formulas that cross a line break.
/// </summary>
internal static class MarkdownMaths
{
    public sealed class FormulaInline(Formula formula) : LeafInline
    {
        public Formula Formula => formula;
    }

    public sealed class FormulaParser : InlineParser
    {
        public FormulaParser() => OpeningCharacters = ['$', '\\'];

        public override bool Match(InlineProcessor processor, ref StringSlice slice)
        {
            var previous = slice.PeekCharExtra(-1);
            if (Formula.Read(slice.AsSpan(), previous, out var length) is not { } formula)
                return false;
            processor.Inline = new FormulaInline(formula);
            slice.Start += length;
            return true;
        }
    }

    /// <summary>
    /// Keeps the lines of a displayed formula together. Otherwise a line that starts with a minus
    /// would start a list, and one that holds only "=" would make a heading.
    /// </summary>
    public sealed class DisplayParser : BlockParser
    {
        public DisplayParser() => OpeningCharacters = ['$', '\\'];

        public override BlockState TryOpen(BlockProcessor processor)
        {
            var line = processor.Line;
            var rest = line.Text.AsSpan(line.Start);
            if (
                processor.IsCodeIndent
                || Formula.Read(rest, '\n', out var length) is not { IsDisplay: true } formula
                || length <= line.Length
            )
                return BlockState.None;
            // Within a paragraph, this "$$" may close a formula that began on an earlier line.
            var isClosing =
                processor.CurrentBlock is ParagraphBlock paragraph
                && rest.StartsWith("$$")
                && HasOpenFormula(paragraph);
            if (isClosing || formula.Tex.Contains("```"))
                return BlockState.None;
            processor.NewBlocks.Push(new DisplayBlock(this, line.Start + length));
            return BlockState.Continue;
        }

        public override BlockState TryContinue(BlockProcessor processor, Block block) =>
            processor.Line.End + 1 >= ((DisplayBlock)block).SourceEnd
                ? BlockState.Break
                : BlockState.Continue;

        // Only the latest lines are searched, which keeps this linear.
        private static bool HasOpenFormula(ParagraphBlock paragraph)
        {
            var count = 0;
            for (var i = Math.Max(0, paragraph.Lines.Count - 30); i < paragraph.Lines.Count; i++)
                count += paragraph.Lines.Lines[i].Slice.AsSpan().Count("$$");
            return count % 2 == 1;
        }
    }

    public sealed class FormulaRenderer : HtmlObjectRenderer<FormulaInline>
    {
        protected override void Write(HtmlRenderer renderer, FormulaInline inline)
        {
            var tex = Html.Escape(inline.Formula.Tex);
            // Tags are off within an image's description.
            renderer.Write(
                renderer.EnableHtmlForInline ? Formula.Wrap(tex, inline.Formula.IsDisplay) : tex
            );
        }
    }

    public sealed class DisplayRenderer : HtmlObjectRenderer<DisplayBlock>
    {
        protected override void Write(HtmlRenderer renderer, DisplayBlock block) =>
            renderer.Write("<div>").WriteLeafInline(block).WriteLine("</div>");
    }

    public sealed class DisplayBlock : LeafBlock
    {
        public DisplayBlock(BlockParser parser, int sourceEnd)
            : base(parser) => (SourceEnd, ProcessInlines) = (sourceEnd, true);

        /// <summary>Where the formula ends in the whole text.</summary>
        public int SourceEnd { get; }
    }
}
