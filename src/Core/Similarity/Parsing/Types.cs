namespace Judge.Core.Similarity.Parsing;

/// <summary>Removes types and modifiers, since <c>var</c> for <c>int</c> changes nothing.</summary>
internal static class Types
{
    private const int MaxArgumentTokens = 40;

    public static List<Token> Remove(List<Token> tokens, Syntax syntax)
    {
        if (syntax.Layout == Layout.Semicolons)
            tokens = WithoutArguments(tokens);
        var kept = new List<Token>(tokens.Count);
        for (var index = 0; index < tokens.Count; index++)
        {
            var token = tokens[index];
            if (
                token.Kind == TokenKind.Keyword
                && (
                    syntax.IgnoredWords.Contains(token.Text)
                    || syntax.DefinitionWords.Contains(token.Text)
                )
            )
                continue;
            if (syntax.HasTypesBeforeNames && token.Text == "[" && tokens.TextAt(index + 1) == "]")
            {
                index++;
                continue;
            }
            if (syntax.HasTypesBeforeNames && token.IsName && kept is [.., { IsName: true }])
            {
                kept.RemoveAt(kept.Count - 1);
                while (kept is [.., { IsName: true }, { Text: "." or "::" }])
                    kept.RemoveRange(kept.Count - 2, 2);
            }
            kept.Add(token);
        }
        if (
            !syntax.HasTypesBeforeNames
            && kept is [{ IsName: true }, { Text: ":" }, ..]
            && kept.FindOutsideBrackets("=") is > 0 and var value
        )
            kept.RemoveRange(1, value - 1);
        return kept;
    }

    /// <summary><c>Map</c> for <c>Map&lt;int, List&lt;int&gt;&gt;</c>.</summary>
    public static List<Token> WithoutArguments(List<Token> tokens)
    {
        var kept = new List<Token>(tokens.Count);
        for (var index = 0; index < tokens.Count; index++)
        {
            if (tokens[index].Text == "<" && FindEndOfArguments(tokens, index) is { } end)
                index = end;
            else if (tokens[index].Text != "<>")
                kept.Add(tokens[index]);
        }
        return kept;
    }

    private static int? FindEndOfArguments(List<Token> tokens, int start)
    {
        var (angles, brackets) = (0, 0);
        for (var index = start; index < Math.Min(tokens.Count, start + MaxArgumentTokens); index++)
        {
            var token = tokens[index];
            brackets += token.Nesting;
            angles += token.Text switch
            {
                "<" => 1,
                ">" => -1,
                ">>" => -2,
                _ => 0,
            };
            var mayBeInType =
                token.Kind != TokenKind.Sign
                || token.Text
                    is "<"
                        or ">"
                        or ">>"
                        or ","
                        or "."
                        or "::"
                        or "*"
                        or "&"
                        or "["
                        or "]"
                        or "("
                        or ")";
            if (!mayBeInType || angles < 0 || brackets < 0)
                break;
            if (angles == 0)
                return brackets == 0 ? index : null;
        }
        return null;
    }
}
