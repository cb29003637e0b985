using System.Text.RegularExpressions;

namespace Judge.Core.Statements.Markup;

/// <summary>A formula in TeX, without its delimiters.</summary>
internal sealed partial record Formula(string Tex, bool IsDisplay)
{
    /// <summary>Bounds the search for a closing dollar sign, so that it stays linear.</summary>
    private const int MaxDollarsInBraces = 32;

    /// <summary>The markup that the browser typesets.</summary>
    public static string Wrap(string escapedTex, bool isDisplay) =>
        isDisplay
            ? $"""<span class="math">\[{escapedTex}\]</span>"""
            : $"""<span class="math">\({escapedTex}\)</span>""";

    /// <summary>The formula at the start of a text, or null if none starts there.</summary>
    /// <param name="previous">The character before the text.</param>
    /// <param name="length">How much of the text the formula takes, with its delimiters.</param>
    public static Formula? Read(ReadOnlySpan<char> text, char previous, out int length)
    {
        length = 0;
        if (text is ['\\', 'b' or 'e' or 'r', ..])
            return ReadCommand(text, out length);
        var (opener, closer, isDisplay) = text switch
        {
            ['\\', '(', ..] => (@"\(", @"\)", false),
            ['\\', '[', ..] => (@"\[", @"\]", true),
            // Codeforces triples its dollar signs.
            _ when text.StartsWith("$$$$$$") => ("$$$$$$", "$$$$$$", true),
            ['$', '$', '$', ..] => ("$$$", "$$$", false),
            ['$', '$', ..] => ("$$", "$$", true),
            ['$', ..] => ("$", "$", false),
            _ => ("", "", false),
        };
        if (opener == "")
            return null;
        var rest = text[opener.Length..];
        var end = opener == "$" ? FindDollar(rest) : FindCloser(rest, opener, closer);
        if (end < 0 || rest[..end].IsWhiteSpace())
            return null;
        var tex = rest[..end];
        var next = end + closer.Length < rest.Length ? rest[end + closer.Length] : ' ';
        if (opener == "$" && IsPrice(previous, tex, next))
            return null;
        if (opener == @"\[" && IsInBrackets(previous, tex, isAlone: end + 2 == rest.Length))
            return null;
        length = opener.Length + end + closer.Length;
        return new Formula(tex.ToString(), isDisplay);
    }

    /// <summary>Maths that needs no delimiters: a numbered environment, or a reference to one.</summary>
    private static Formula? ReadCommand(ReadOnlySpan<char> text, out int length)
    {
        length = 0;
        foreach (var match in Reference().EnumerateMatches(text))
            return new Formula(text[..(length = match.Length)].ToString(), IsDisplay: false);
        foreach (var match in DisplayEnvironment().EnumerateMatches(text))
        {
            var opener = text[..match.Length].ToString();
            var closer = opener.Replace(@"\begin", @"\end");
            var end = FindCloser(text[opener.Length..], opener, closer);
            if (end < 0)
                return null;
            length = opener.Length + end + closer.Length;
            return new Formula(text[..length].ToString(), IsDisplay: true);
        }
        return null;
    }

    public static bool IsDisplayEnvironment(string name) =>
        DisplayEnvironment().IsMatch($@"\begin{{{name}}}");

    // Gives up at the next opener, so that no character is searched twice.
    private static int FindCloser(ReadOnlySpan<char> text, string opener, string closer)
    {
        for (var i = 0; i < text.Length; i += text[i] == '\\' ? 2 : 1)
        {
            if (text[i..].StartsWith(closer))
                return i;
            if (text[i..].StartsWith(opener))
                break;
        }
        return -1;
    }

    // Dollar signs within braces, as in \text{if $x$ is odd}, do not end the formula.
    private static int FindDollar(ReadOnlySpan<char> text)
    {
        var (depth, first, skipped) = (0, -1, 0);
        for (var i = 0; i < text.Length && skipped < MaxDollarsInBraces; i++)
        {
            if (text[i] == '\\')
                i++;
            else if (text[i] is '{' or '}')
                depth += text[i] == '{' ? 1 : -1;
            else if (text[i] == '$' && depth <= 0)
                return i;
            else if (text[i] == '$' && skipped++ == 0)
                first = i;
        }
        return first;
    }

    /// <summary>As in "$5 or $10", "$5 for $n$ items" and "5$ or 10$".</summary>
    private static bool IsPrice(char previous, ReadOnlySpan<char> between, char next)
    {
        if (Command().IsMatch(between))
            return false;
        if (char.IsAsciiDigit(previous) && between[0] is ' ' or ',' or '.' or ')')
            return true;
        var closerOpens = char.IsWhiteSpace(between[^1]) || between[^1] is '(' or '`';
        return char.IsAsciiDigit(between[0])
            ? char.IsAsciiDigit(next) || (closerOpens && (char.IsLetter(next) || next == '\\'))
            : closerOpens && char.IsAsciiDigit(next);
    }

    /// <summary>In CommonMark, <c>a\[i\]</c> and <c>\[1, 2\]</c> are text with escaped brackets.</summary>
    private static bool IsInBrackets(char previous, ReadOnlySpan<char> between, bool isAlone) =>
        char.IsLetterOrDigit(previous)
        || previous == ']'
        || !(
            (isAlone && previous is '\0' or '\n')
            || char.IsWhiteSpace(between[0])
            || between.ContainsAny("^_={")
            || Command().IsMatch(between)
        );

    [GeneratedRegex(@"\\[a-zA-Z]")]
    private static partial Regex Command();

    [GeneratedRegex(@"\A\\(?:eq)?ref\{[^{}\\$]{1,200}\}")]
    private static partial Regex Reference();

    [GeneratedRegex(
        @"\A\\begin\{(?:equation|displaymath|align|alignat|flalign|eqnarray|gather|multline)\*?\}"
    )]
    private static partial Regex DisplayEnvironment();
}
