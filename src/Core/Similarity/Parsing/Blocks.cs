namespace Judge.Core.Similarity.Parsing;

/// <summary>Writes what lines and indentation mean as braces and semicolons, so that one parser serves all.</summary>
internal static class Blocks
{
    private static readonly Token Open = Token.Sign("{");
    private static readonly Token Close = Token.Sign("}");
    private static readonly Token End = Token.Sign(";");

    public static List<Token> MakeExplicit(List<Token> tokens, Syntax syntax) =>
        syntax.Layout switch
        {
            Layout.Lines => EndLines(tokens),
            Layout.Indentation => FollowIndentation(tokens, syntax),
            _ => tokens,
        };

    private static List<Token> EndLines(List<Token> tokens)
    {
        var result = new List<Token>(tokens.Count * 5 / 4);
        var inBrackets = FindTokensInBrackets(tokens, bracesHoldStatements: true);
        for (var index = 0; index < tokens.Count; index++)
        {
            var token = tokens[index];
            if (
                index > 0
                && token.StartsLine
                && !inBrackets[index]
                && (
                    tokens[index - 1].Kind != TokenKind.Sign
                    || tokens[index - 1].Text is ")" or "]" or "++" or "--"
                )
                && (token.Kind != TokenKind.Sign || token.Text is "++" or "--" or "(" or "[" or "*")
            )
                result.Add(End with { Indent = 0 });
            result.Add(token);
        }
        return result;
    }

    private static List<Token> FollowIndentation(List<Token> tokens, Syntax syntax)
    {
        var result = new List<Token>(tokens.Count * 3 / 2);
        var inBrackets = FindTokensInBrackets(tokens, bracesHoldStatements: false);
        var indents = new Stack<int>([tokens is [var first, ..] ? first.Indent : 0]);
        var (isHeader, blocksInLine) = (false, 0);
        for (var index = 0; index < tokens.Count; index++)
        {
            var token = tokens[index];
            if (token.StartsLine && !inBrackets[index])
            {
                result.AddRange(Enumerable.Repeat(Close, blocksInLine));
                blocksInLine = 0;
                if (token.Indent > indents.Peek())
                {
                    indents.Push(token.Indent);
                    result.Add(Open);
                }
                else
                    result.Add(End);
                for (; indents.Count > 1 && token.Indent < indents.Peek(); indents.Pop())
                    result.Add(Close);
                isHeader =
                    token.Text
                        is "if"
                            or "elif"
                            or "else"
                            or "for"
                            or "while"
                            or "def"
                            or "class"
                            or "try"
                            or "except"
                            or "finally"
                            or "with";
            }
            if (isHeader && token.Text == syntax.BlockOpener && !inBrackets[index])
            {
                isHeader = false;
                if (index + 1 < tokens.Count && !tokens[index + 1].StartsLine)
                {
                    result.Add(Open);
                    blocksInLine++;
                }
            }
            else
                result.Add(
                    token.Text switch
                    {
                        "{" => token with { Text = "[" },
                        "}" => token with { Text = "]" },
                        ";" when inBrackets[index] => token with { Text = "," },
                        _ => token,
                    }
                );
        }
        return result;
    }

    /// <summary>A bracket that is never closed holds nothing, so that one typo leaves the other lines alone.</summary>
    private static bool[] FindTokensInBrackets(List<Token> tokens, bool bracesHoldStatements)
    {
        var isClosed = new bool[tokens.Count];
        var open = new Stack<int>();
        for (var index = 0; index < tokens.Count; index++)
        {
            if (tokens[index].Nesting > 0)
                open.Push(index);
            else if (tokens[index].Nesting < 0 && open.TryPop(out var opening))
                isClosed[opening] = true;
        }
        open.Clear();
        var inBrackets = new bool[tokens.Count];
        for (var index = 0; index < tokens.Count; index++)
        {
            inBrackets[index] =
                open.TryPeek(out var opening)
                && !(bracesHoldStatements && tokens[opening].Text == "{");
            if (isClosed[index])
                open.Push(index);
            else if (tokens[index].Nesting < 0)
                open.TryPop(out _);
        }
        return inBrackets;
    }
}
