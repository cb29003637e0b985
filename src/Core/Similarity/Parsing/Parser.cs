namespace Judge.Core.Similarity.Parsing;

/// <summary>
/// Finds the statements, blocks and definitions of any language by its brackets and a few keywords. What it does
/// not understand becomes a simple statement, so code with syntax errors loses nothing.
/// </summary>
internal sealed class Parser(List<Token> tokens, Syntax syntax)
{
    /// <summary>Deeper blocks are read as part of the one around them, which bounds all recursion.</summary>
    private const int MaxDepth = 100;

    private int _position;
    private int _depth;

    private string Next => tokens.TextAt(_position);

    public List<Node> ReadAll()
    {
        List<Node> nodes = [];
        while (_position < tokens.Count)
        {
            if (Next == "}")
                _position++;
            else
                ReadStatement(nodes);
        }
        return nodes;
    }

    /// <summary>A block in braces, or else one statement.</summary>
    private List<Node> ReadBody()
    {
        List<Node> body = [];
        if (Next == ";" && tokens[_position].StartsLine)
            _position++;
        var isBlock = Next == "{";
        _position += isBlock ? 1 : 0;
        if (_depth == MaxDepth)
            return body;
        _depth++;
        do
        {
            if (Next is not ("}" or ""))
                ReadStatement(body);
        } while (isBlock && Next is not ("}" or ""));
        _position += isBlock && Next == "}" ? 1 : 0;
        _depth--;
        return syntax.IsKnown ? WithoutUnreachable(body) : body;
    }

    /// <summary>What follows a jump never runs, unless a label leads to it or it is a definition.</summary>
    private static List<Node> WithoutUnreachable(List<Node> block)
    {
        var jump = block.FindIndex(node =>
            node.Tokens
                is [{ Kind: TokenKind.Keyword, Text: "return" or "break" or "continue" }, ..]
        );
        if (jump < 0 || block[jump].Body.Count > 0)
            return block;
        var rest = block[(jump + 1)..];
        var isReached = rest.Exists(node =>
            node.Kind is NodeKind.Function or NodeKind.Type
            || node.Tokens.Exists(token => token.Text is ":" or "catch" or "except")
        );
        return isReached ? block : block[..(jump + 1)];
    }

    private void ReadStatement(List<Node> into)
    {
        var first = tokens[_position];
        switch (first.Kind == TokenKind.Keyword ? first.Text : "")
        {
            case "else" when tokens.TextAt(_position + 1) == "if":
                _position++;
                if (_depth < MaxDepth)
                    ReadStatement(into);
                break;
            case "else":
                _position++;
                into.Add(new Node(NodeKind.Branch, [], ReadBody()));
                break;
            case "if" or "elif":
                ReadBranch(first, into);
                break;
            case "while" or "for" or "foreach" or "loop":
                _position++;
                into.AddRange(Loops.Rewrite(first, ReadHeader(), ReadBody(), syntax));
                break;
            case "do" when syntax.HasConditionsInParentheses:
                ReadDoLoop(first, into);
                break;
            default:
                ReadOther(into);
                break;
        }
    }

    private void ReadBranch(Token keyword, List<Node> into)
    {
        _position++;
        var condition = Expressions.Rewrite(ReadHeader(), syntax);
        var body = ReadBody();
        if (condition is [{ Text: "true" or "1" }] or [{ Text: "__name__" }, ..])
            into.AddRange(body);
        else if (!Expressions.IsAlwaysFalse(condition))
            into.Add(new Node(NodeKind.Branch, [keyword with { Text = "if" }, .. condition], body));
    }

    private void ReadDoLoop(Token keyword, List<Node> into)
    {
        _position++;
        var body = ReadBody();
        if (Next != "while")
        {
            into.AddRange(body);
            return;
        }
        _position++;
        into.AddRange(
            Loops.Rewrite(keyword, ReadHeader().ConvertAll(token => token.Moved()), body, syntax)
        );
    }

    private List<Token> ReadHeader()
    {
        var start = _position;
        var isEnclosed = syntax.HasConditionsInParentheses && Next == "(";
        var mayHaveSemicolons = isEnclosed || (syntax.Layout == Layout.Lines && syntax.IsKnown);
        for (var depth = 0; Next is not ("" or "{" or "}") && (mayHaveSemicolons || Next != ";"); )
        {
            depth += tokens[_position++].Nesting;
            if (isEnclosed && depth == 0)
                break;
        }
        return tokens[start.._position].WithoutOuterParentheses();
    }

    private void ReadOther(List<Node> into)
    {
        var start = _position;
        // Rust has a semicolon in [0; n].
        for (
            var squares = 0;
            Next is not ("" or "{" or "}")
                && (
                    Next != ";"
                    || (
                        squares > 0
                        && !syntax.HasConditionsInParentheses
                        && syntax.Layout == Layout.Semicolons
                    )
                );
            _position++
        )
            squares +=
                Next == "[" ? 1
                : Next == "]" ? -1
                : 0;
        var head = tokens[start.._position];
        var body = Next == "{" ? ReadBody() : null;
        _position += body is null && Next == ";" ? 1 : 0;

        // C# also has a using statement, and a typedef may define a struct.
        var isImport =
            syntax.ImportWords.Contains(head.TextAt(0))
            && head
                is not (
                    [{ Text: "using" }, { Text: "(" or "var" }, ..]
                    or [_, { Text: "struct" }, ..]
                )
            && !(
                head[0].Text == "using"
                && head.TextAt(2) != "="
                && head.FindOutsideBrackets("=") > 0
            );
        if (
            isImport
            || (body is null && head is [{ Kind: TokenKind.Keyword, Text: "namespace" }, ..])
        )
            return;
        if (Definitions.Read(head, body, syntax, isTopLevel: _depth == 0) is { } definition)
            into.Add(definition);
        else
            into.AddRange(SimpleStatements.Rewrite(head, body, syntax));
    }
}
