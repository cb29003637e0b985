namespace Judge.Core.Similarity.Parsing;

/// <summary>Recognises functions and types by their headers.</summary>
internal static class Definitions
{
    /// <param name="body">Null if no block follows.</param>
    public static Node? Read(List<Token> head, List<Node>? body, Syntax syntax, bool isTopLevel)
    {
        if (syntax.IsFunctional)
            return ReadEquation(head, body ?? [], syntax, isTopLevel);
        if (body is null)
            return ReadArrowFunction(head, syntax);

        head = Types.WithoutArguments(head);
        var assignment = head.FindOutsideBrackets("=", ":=");
        if (assignment >= 0 && !head.Exists(token => token.Text == "operator"))
            return head.IsNameAt(assignment - 1) && IsLambda(head[(assignment + 1)..])
                ? new Node(NodeKind.Function, head, body) { Name = head[assignment - 1].Text }
                : null;
        if (head.FindOutsideBrackets("record") is >= 0 and var record && head.IsNameAt(record + 1))
            return new Node(NodeKind.Type, head, body) { Name = head[record + 1].Text };
        if (FindFunctionName(head, syntax) is { } function)
            return new Node(NodeKind.Function, head, body) { Name = function };

        var keyword = head.FindOutsideBrackets(
            "class",
            "struct",
            "interface",
            "enum",
            "union",
            "namespace",
            "impl",
            "trait",
            "mod"
        );
        if (keyword < 0 || head[keyword].Kind != TokenKind.Keyword)
            return null;
        // Go names a struct before the keyword, and Rust names a trait before the type.
        var name =
            head[keyword].Text == "impl" ? head.Count - 1
            : head.IsNameAt(keyword + 1) ? keyword + 1
            : keyword - 1;
        return new Node(NodeKind.Type, head, body) { Name = head.TextAt(name) };
    }

    private static bool IsLambda(List<Token> value) =>
        value
            is [{ Text: "function" or "func" or "|" or "||" }, ..]
                or [{ Text: "[" }, { Text: "&" or "=" or "]" }, ..]
                or [.., { Text: "=>" or "->" }];

    private static string? FindFunctionName(List<Token> head, Syntax syntax)
    {
        if (head.Exists(token => token is { Kind: TokenKind.Keyword, Text: "operator" }))
            return "operator";
        var keyword = head.FindOutsideBrackets("def", "fn", "fun", "func", "function", "sub");
        if (keyword >= 0 && head[keyword].Kind == TokenKind.Keyword)
        {
            // A method in Go has its receiver first.
            var name =
                head.TextAt(keyword + 1) == "(" ? head.FindClosing(keyword + 1) + 1 : keyword + 1;
            return head.IsNameAt(name) || head.TextAt(name) == "new" ? head[name].Text : null;
        }
        // In an unknown language, name(…) { may be any statement.
        if (!syntax.HasConditionsInParentheses || (!syntax.IsKnown && head.TextAt(1) == "("))
            return null;
        for (var index = 0; index < head.Count; index++)
        {
            if (
                head[index] is
                { Kind: TokenKind.Keyword, Text: "new" or "return" or "class" or "case" }
            )
                break;
            // An attribute or annotation may have arguments, and a returned tuple has parentheses.
            if (
                head[index].Text == "["
                || (
                    head[index].Text == "("
                    && (!head.IsNameAt(index - 1) || head.TextAt(index - 2) == "@")
                )
            )
                index = head.FindClosing(index);
            else if (head[index].Text == "(")
                return head.TextAt(index - 2) != "." && head.FindClosing(index) < head.Count
                    ? head[index - 1].Text
                    : null;
        }
        return null;
    }

    /// <summary><c>int Twice(int x) => 2 * x</c>, or <c>twice = x => 2 * x</c>.</summary>
    private static Node? ReadArrowFunction(List<Token> head, Syntax syntax)
    {
        var arrow = syntax.HasConditionsInParentheses ? head.FindOutsideBrackets("=>") : -1;
        if (arrow <= 0)
            return null;
        var header = Types.WithoutArguments(head[..arrow]);
        var assignment = header.FindOutsideBrackets("=");
        var name = assignment > 0 ? header[assignment - 1].Text : FindFunctionName(header, syntax);
        var result = head[arrow] with { Kind = TokenKind.Keyword, Text = "return" };
        return name is null
            ? null
            : new Node(
                NodeKind.Function,
                header,
                SimpleStatements.Rewrite([result, .. head[(arrow + 1)..]], null, syntax)
            )
            {
                Name = name,
            };
    }

    /// <summary><c>twice x = 2 * x</c>, in Haskell or after F#'s <c>let</c>.</summary>
    private static Node? ReadEquation(
        List<Token> head,
        List<Node> body,
        Syntax syntax,
        bool isTopLevel
    )
    {
        head = head.FindAll(token => !syntax.IgnoredWords.Contains(token.Text));
        var hasKeyword = syntax.DefinitionWords.Count > 0;
        if (
            hasKeyword
            && head
                is [{ Text: "module" }, ..]
                    or [{ Text: "[" }, { Text: "<" }, .., { Text: ">" }, { Text: "]" }]
        )
            return new Node(NodeKind.Type, head, body);
        if (
            !hasKeyword
            && head.FindOutsideBrackets("::", "=", "<-") is > 0 and var colons
            && head[colons].Text == "::"
        )
            return new Node(NodeKind.Type, []);
        if (hasKeyword && !syntax.DefinitionWords.Contains(head.TextAt(0)))
            return null;

        var name =
            !hasKeyword ? 0
            : head.TextAt(2) == "." ? 3
            : 1;
        var end = head.FindOutsideBrackets("=", "|");
        var isFunction =
            (isTopLevel && !hasKeyword)
            || (end > name + 1 && head[name + 1].Text is not (":" or ","));
        if (!head.IsNameAt(name) || !isFunction)
            return null;
        if (end > 0)
            body.InsertRange(
                0,
                SimpleStatements.Rewrite(
                    head[(head[end].Text == "=" ? end + 1 : end)..],
                    null,
                    syntax
                )
            );
        return new Node(NodeKind.Function, end > 0 ? head[..end] : head, body)
        {
            Name = head[name].Text,
        };
    }
}
