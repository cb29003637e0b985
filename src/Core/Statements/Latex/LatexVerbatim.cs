using System.Text;

namespace Judge.Core.Statements.Latex;

/// <summary>
/// The first pass over a LaTeX file. It removes comments, and percent-encodes code and addresses,
/// so that no later pass needs to know where <c>%</c>, <c>$</c> or a brace is literal.
/// </summary>
internal static class LatexVerbatim
{
    public static string Protect(string latex, Action<string> unsupported)
    {
        var scanner = new LatexScanner(latex + "\n");
        var output = new StringBuilder();
        while (!scanner.IsAtEnd)
        {
            if (scanner.Skip("%"))
            {
                scanner.Until("\n");
                scanner.SkipSpaces();
                // A comment takes its line break along, but an empty line still ends the paragraph.
                if (scanner.Peek() == '\n')
                    output.Append('\n');
                else if (char.IsAsciiLetter(scanner.Peek()) && EndsWithCommand(output))
                    output.Append(' ');
            }
            else if (scanner.Skip(@"\"))
                output.Append(Command(scanner.CommandName(), scanner));
            else
                output.Append(scanner.Next());
        }
        if (scanner.MissingCloser is { } closer)
            unsupported($"code or an address without its closing {closer}");
        return output.ToString();
    }

    /// <summary>A block of code, as the converter expects it.</summary>
    public static string CodeBlock(string code) => $@"\verbatim{{{Encode(code)}}}";

    public static string Decode(string encoded) => Uri.UnescapeDataString(encoded);

    /// <summary>Whether a letter that is appended would become part of a command's name.</summary>
    public static bool EndsWithCommand(StringBuilder latex)
    {
        const int MaxNameLength = 40;
        var start = latex.Length;
        while (
            start > 0
            && latex.Length - start < MaxNameLength
            && char.IsAsciiLetter(latex[start - 1])
        )
            start--;
        return start > 0 && start < latex.Length && latex[start - 1] == '\\';
    }

    // "#" stays, since a macro may pass its argument to \url.
    private static string Encode(string text) => Uri.EscapeDataString(text).Replace("%23", "#");

    private static string Command(string name, LatexScanner scanner)
    {
        switch (name)
        {
            case "verb" or "lstinline" or "mintinline":
                if (name == "verb")
                    scanner.Skip("*");
                else
                    scanner.OptionalArgument();
                if (name == "mintinline")
                    scanner.Argument();
                var mark = scanner.Next();
                var code = mark == '{' ? scanner.Balanced("{", "}") : scanner.Until($"{mark}");
                return $@"\verb{{{Encode(code)}}}";
            case "url" or "href" or "nolinkurl":
                var address = scanner.Argument();
                // An address that starts with a backslash is a macro.
                return $@"\{name}{{{(address.StartsWith('\\') ? address : Encode(address))}}}";
            case "begin":
                return Environment(scanner.Argument(), scanner);
            default:
                return $@"\{name}";
        }
    }

    private static string Environment(string name, LatexScanner scanner)
    {
        if (
            name.TrimEnd('*')
            is not ("verbatim" or "Verbatim" or "lstlisting" or "minted" or "comment")
        )
            return $@"\begin{{{name}}}";
        if (!name.StartsWith("verbatim", StringComparison.Ordinal) && scanner.Peek() == '[')
            scanner.OptionalArgument();
        if (name == "minted")
            scanner.Argument();
        var code = scanner.Until($@"\end{{{name}}}");
        return name == "comment" ? "" : CodeBlock(code);
    }
}
