namespace Judge.Core.Similarity.Parsing;

/// <summary>Searches in lists of tokens whose brackets need not match.</summary>
internal static class TokenLists
{
    /// <summary>Empty outside the list.</summary>
    public static string TextAt(this List<Token> tokens, int index) =>
        (uint)index < (uint)tokens.Count ? tokens[index].Text : "";

    public static bool IsNameAt(this List<Token> tokens, int index) =>
        (uint)index < (uint)tokens.Count && tokens[index].IsName;

    /// <summary>The first of the texts outside all brackets, or -1.</summary>
    public static int FindOutsideBrackets(
        this List<Token> tokens,
        params ReadOnlySpan<string> texts
    )
    {
        for (int index = 0, depth = 0; index < tokens.Count; depth += tokens[index++].Nesting)
        {
            if (depth <= 0 && texts.Contains(tokens[index].Text))
                return index;
        }
        return -1;
    }

    /// <summary>The bracket that closes the given one, or the end of the list.</summary>
    public static int FindClosing(this List<Token> tokens, int opening)
    {
        var index = opening;
        for (var depth = 0; index < tokens.Count; index++)
        {
            if ((depth += tokens[index].Nesting) == 0)
                break;
        }
        return index;
    }

    public static List<List<Token>> SplitOutsideBrackets(this List<Token> tokens, string separator)
    {
        List<List<Token>> parts =
        [
            [],
        ];
        var depth = 0;
        foreach (var token in tokens)
        {
            depth += token.Nesting;
            if (depth <= 0 && token.Text == separator)
                parts.Add([]);
            else
                parts[^1].Add(token);
        }
        return parts;
    }

    public static List<Token> WithoutOuterParentheses(this List<Token> tokens) =>
        tokens is [{ Text: "(" }, .., { Text: ")" }] && tokens.FindClosing(0) == tokens.Count - 1
            ? tokens[1..^1]
            : tokens;
}
