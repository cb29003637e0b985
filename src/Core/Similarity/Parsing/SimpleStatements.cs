namespace Judge.Core.Similarity.Parsing;

/// <summary>Gives one form to declarations, assignments and increments.</summary>
internal static class SimpleStatements
{
    /// <param name="body">The block that follows, such as that of a lambda or a switch.</param>
    public static List<Node> Rewrite(List<Token> tokens, List<Node>? body, Syntax syntax)
    {
        var start = tokens is [var first, ..] ? first.Start : 0;
        tokens = Expressions.Rewrite(tokens, syntax);
        var isDeclaration =
            syntax.HasTypesBeforeNames
            && tokens is [{ IsName: true } name, ..]
            && name.Start != start;
        List<Node> nodes = [];
        var hasSeveral = syntax.HasConditionsInParentheses && tokens.FindOutsideBrackets(",") > 0;
        var parts = hasSeveral ? tokens.SplitOutsideBrackets(",") : [tokens];
        foreach (var part in parts)
        {
            var block = ReferenceEquals(part, parts[^1]) ? body : null;
            if (part.TrueForAll(token => token.Kind == TokenKind.Sign))
                nodes.AddRange(block ?? []);
            else if (block is null && DoesNothing(part, syntax))
                nodes.Add(new Node(NodeKind.Declaration, part));
            else
            {
                var rewritten = AsCompoundAssignment(part);
                var assigns =
                    rewritten
                    is [
                        { IsName: true },
                        { Text: "=" or "+=" or "-=" or "*=" or "/=" or "%=" or "^=" },
                        ..,
                    ];
                nodes.Add(
                    new Node(NodeKind.Simple, rewritten, block)
                    {
                        Name =
                            assigns || (isDeclaration && part.IsNameAt(0))
                                ? rewritten[0].Text
                                : null,
                        IsDeclaration = isDeclaration,
                    }
                );
            }
        }
        return nodes;
    }

    /// <summary>A declaration without a value, a docstring, or <c>x = x</c>.</summary>
    private static bool DoesNothing(List<Token> tokens, Syntax syntax) =>
        tokens switch
        {
            // There, a block's last expression is its value.
            _ when syntax.IsFunctional
                    || syntax is { HasConditionsInParentheses: false, Layout: Layout.Semicolons } =>
                false,
            [{ IsName: true }] => syntax.IsKnown,
            [{ Text: ['"', ..] }] => !syntax.HasTypesBeforeNames,
            [var target, { Text: "=" }, var value] => target.Text == value.Text,
            _ => false,
        };

    /// <summary><c>i++</c>, <c>++i</c> and <c>i = i + 1</c> become <c>i += 1</c>.</summary>
    private static List<Token> AsCompoundAssignment(List<Token> tokens)
    {
        var equals = tokens.FindOutsideBrackets("=", "+=", "-=", "return");
        if (equals < 0 && tokens is [{ Text: "++" or "--" } prefix, ..])
            return
            [
                .. tokens[1..],
                prefix with
                {
                    Text = $"{prefix.Text[0]}=",
                },
                Token.Literal("1"),
            ];
        if (equals < 0 && tokens is [.., { Text: "++" or "--" } suffix])
            return
            [
                .. tokens[..^1],
                suffix with
                {
                    Text = $"{suffix.Text[0]}=",
                },
                Token.Literal("1"),
            ];
        if (equals <= 0 || tokens[equals].Text != "=")
            return tokens;

        bool RepeatsTargetAt(int start) =>
            Enumerable
                .Range(0, equals)
                .All(index => tokens[index].Text == tokens.TextAt(start + index));
        var sign = 2 * equals + 1;
        if (
            tokens.TextAt(sign)
                is "+"
                    or "-"
                    or "*"
                    or "/"
                    or "%"
                    or "^"
                    or "|"
                    or "&"
                    or "<<"
                    or ">>"
            && RepeatsTargetAt(equals + 1)
        )
            return
            [
                .. tokens[..equals],
                tokens[sign] with
                {
                    Text = $"{tokens[sign].Text}=",
                },
                .. tokens[(sign + 1)..],
            ];
        sign = tokens.Count - equals - 1;
        if (sign > equals && tokens[sign].Text == "+" && RepeatsTargetAt(sign + 1))
            return
            [
                .. tokens[..equals],
                tokens[sign] with
                {
                    Text = "+=",
                },
                .. tokens[(equals + 1)..sign],
            ];
        return tokens;
    }
}
