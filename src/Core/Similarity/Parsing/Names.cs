namespace Judge.Core.Similarity.Parsing;

/// <summary>Tells the names that the author chose from those of libraries, which renaming cannot change.</summary>
internal static class Names
{
    public static void MarkLibraryNames(List<Node> program, Syntax syntax)
    {
        var nodes = Node.Flatten(program).ToList();
        var (defined, variables) = (new HashSet<string>(), new HashSet<string> { "this" });
        foreach (var node in nodes)
        {
            if (node is { Kind: NodeKind.Function or NodeKind.Type, Name: { } name })
                defined.Add(name);
            if (node.Kind != NodeKind.Type)
                AddVariables(node, syntax, variables);
        }
        foreach (
            var tokens in nodes
                .Where(node => node.Kind is not (NodeKind.Function or NodeKind.Type))
                .Select(node => node.Tokens)
        )
        {
            for (var index = 0; index < tokens.Count; index++)
            {
                if (!tokens[index].IsName)
                    continue;
                var (text, isMember) = (tokens[index].Text, tokens.TextAt(index - 1) == ".");
                var isOwn = isMember
                    ? !(index > 1 && tokens[index - 2].Kind == TokenKind.LibraryName)
                        && (
                            defined.Contains(text)
                            || !(syntax.IsFunctional || IsCalled(tokens, index))
                        )
                    : defined.Contains(text) || variables.Contains(text);
                if (!isOwn)
                    tokens[index] = tokens[index] with { Kind = TokenKind.LibraryName };
            }
        }
    }

    private static bool IsCalled(List<Token> tokens, int index) =>
        tokens.TextAt(index + 1) == "("
        || (tokens.TextAt(index + 1) == "!" && tokens.TextAt(index + 2) is "(" or "[");

    private static void AddVariables(Node node, Syntax syntax, HashSet<string> variables)
    {
        var tokens =
            node.Kind == NodeKind.Function ? Types.Remove(node.Tokens, syntax) : node.Tokens;
        // Without parentheses a call looks like a variable, so only names that are bound count.
        var end =
            !syntax.IsFunctional || node.Kind == NodeKind.Function
                ? tokens.Count
                : tokens.FindLastIndex(token => token.Text is "=" or "->" or "in");
        var isBound = true;
        for (var index = end - 1; index >= 0; index--)
        {
            if (syntax.IsFunctional && tokens[index].Text is "=" or "->" or "\\" or "fun" or "|")
                isBound = tokens[index].Text is "=" or "->";
            if (
                isBound
                && tokens[index].IsName
                && tokens.TextAt(index - 1) is not ("." or "new")
                && tokens.TextAt(index + 1) is not ("." or "::")
                && (
                    syntax.IsFunctional
                    || !IsCalled(tokens, index)
                    || (index == 0 && node.IsDeclaration)
                )
            )
                variables.Add(tokens[index].Text);
        }
    }
}
