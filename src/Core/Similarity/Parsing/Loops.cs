namespace Judge.Core.Similarity.Parsing;

/// <summary>Rewrites every loop as <c>start; while (condition) { body; step }</c>.</summary>
internal static class Loops
{
    public static List<Node> Rewrite(
        Token keyword,
        List<Token> header,
        List<Node> body,
        Syntax syntax
    )
    {
        var (start, condition, step) = header.SplitOutsideBrackets(";")
            is [var first, var second, var third]
            ? (first, second, third)
            : ReadRange(header, includesEnd: syntax.IsFunctional) ?? ([], header, []);
        condition = Expressions.Rewrite(condition, syntax);
        if (Expressions.IsAlwaysFalse(condition))
            return keyword.Text == "do" ? body : [];
        if (condition is [{ Text: "true" or "1" }])
            condition = [];
        if (
            condition.Count == 0
            && body
                is [
                    {
                        Kind: NodeKind.Branch,
                        Tokens.Count: > 1,
                        Body: [{ Tokens: [{ Text: "break" }] }]
                    } exit,
                    ..,
                ]
        )
            (condition, body) = (Expressions.Negate(exit.Tokens[1..]), body[1..]);

        var steps = SimpleStatements.Rewrite(step.ConvertAll(token => token.Moved()), null, syntax);
        body.AddRange(
            steps.Select(node => new Node(node.Kind, node.Tokens)
            {
                Name = node.Name,
                IsLoopStep = true,
            })
        );
        return
        [
            .. SimpleStatements.Rewrite(start, null, syntax),
            new Node(NodeKind.Loop, [keyword with { Text = "while" }, .. condition], body),
        ];
    }

    /// <summary>Python's <c>i in range(a, b)</c>, Rust's <c>i in a..b</c>, and F#'s <c>i = a to b</c>.</summary>
    private static (List<Token> Start, List<Token> Condition, List<Token> Step)? ReadRange(
        List<Token> header,
        bool includesEnd
    )
    {
        if (header is not [{ IsName: true } counter, { Text: "in" or "=" }, _, ..])
            return null;
        var range = header[2..].WithoutOuterParentheses();
        List<Token> from,
            to,
            by = [Token.Literal("1")];
        string comparison;
        if (
            range is [{ Text: "range" }, { Text: "(" }, .., { Text: ")" }]
            && range.FindClosing(1) == range.Count - 1
        )
        {
            var arguments = range[2..^1].SplitOutsideBrackets(",");
            (from, to) =
                arguments.Count == 1
                    ? ([Token.Literal("0")], arguments[0])
                    : (arguments[0], arguments[1]);
            by = arguments.Count > 2 ? arguments[2] : by;
            comparison = by.TextAt(0) == "-" ? ">" : "<";
        }
        else if (range.FindOutsideBrackets("..", "..=", "to", "downto") is > 0 and var sign)
        {
            (from, to) = (range[..sign], range[(sign + 1)..]);
            comparison = range[sign].Text switch
            {
                "downto" => ">=",
                ".." when !includesEnd => "<",
                _ => "<=",
            };
        }
        else
            return null;

        var advance = Token.Sign(comparison[0] == '>' ? "-=" : "+=");
        return (
            [counter, Token.Sign("="), .. from],
            [counter, Token.Sign(comparison), .. to],
            [counter, advance, .. by.SkipWhile(token => token.Text == "-")]
        );
    }
}
