using Judge.Core.Similarity.Parsing;

namespace Judge.Core.Similarity;

/// <summary>A program without what a copier can change at no cost: its functions, as lists of statements.</summary>
internal sealed class ParsedProgram
{
    /// <summary>A program with fewer reachable tokens is probably called from outside, and is kept whole.</summary>
    private const int MinReachableTokens = 40;
    private const int MinReachableTokensWithMain = 10;

    private readonly List<Node> _nodes = [];
    private readonly Syntax _syntax;

    /// <param name="entryPoints">Functions that may be called from outside, or null if any may be.</param>
    public ParsedProgram(ComparedProgram program, IReadOnlySet<string>? entryPoints)
    {
        _syntax = Syntax.Of(program.Language);
        var (offset, macros) = (0, new Macros());
        List<(string Extension, List<Token> Tokens)> files = [];
        foreach (var file in program.Files)
        {
            files.Add(
                (Path.GetExtension(file.Path), new Lexer(file.Text, _syntax, offset).ReadAll())
            );
            offset += file.Text.Length + 1;
        }
        // Headers come first, because they define macros.
        foreach (var (_, tokens) in files.OrderBy(file => file.Extension is not ['.', 'h', ..]))
        {
            var code = Blocks.MakeExplicit(
                _syntax.HasDirectives ? macros.Expand(tokens) : tokens,
                _syntax
            );
            _nodes.AddRange(new Parser(code, _syntax).ReadAll());
        }
        Names.MarkLibraryNames(_nodes, _syntax);
        Functions = Collect(DeadCode.FindLive(_nodes, entryPoints).Contains);
        var hasMain = Node.Flatten(_nodes)
            .Any(node => node is { Kind: NodeKind.Function, Name: "main" or "Main" });
        var minTokens = hasMain ? MinReachableTokensWithMain : MinReachableTokens;
        if (TokenCount < minTokens)
            Functions = Collect(DeadCode.FindLive(_nodes, entryPoints: null).Contains);
        // Nothing reads the variables of a fragment, or of a program whose end is missing.
        if (TokenCount < minTokens)
            Functions = Collect(node => node.Kind != NodeKind.Declaration);
    }

    /// <summary>The code outside all functions counts as one more.</summary>
    public List<List<List<Token>>> Functions { get; }

    public IEnumerable<string> MentionedNames =>
        Node.Flatten(_nodes)
            .SelectMany(node => node.Tokens)
            .Where(token => token.Kind is TokenKind.Name or TokenKind.LibraryName)
            .Select(token => token.Text);

    private int TokenCount => Functions.Sum(function => function.Sum(statement => statement.Count));

    private List<List<List<Token>>> Collect(Func<Node, bool> isWanted)
    {
        List<List<List<Token>>> functions =
        [
            [],
        ];
        void Add(List<Node> block, List<List<Token>> function)
        {
            foreach (var node in block.Where(isWanted))
            {
                if (node.Kind == NodeKind.Function)
                    functions.Add([]);
                else if (node.Kind != NodeKind.Type && Significant(node.Tokens) is [_, ..] tokens)
                    function.Add(tokens);
                Add(node.Body, node.Kind == NodeKind.Function ? functions[^1] : function);
            }
        }
        Add(_nodes, functions[0]);
        return functions;
    }

    /// <summary>Without punctuation, the texts of strings, and qualifiers such as <c>std::</c>.</summary>
    private List<Token> Significant(List<Token> tokens)
    {
        var kept = new List<Token>(tokens.Count);
        for (var index = 0; index < tokens.Count; index++)
        {
            var token = tokens[index];
            var isQualifier =
                tokens.TextAt(index + 1) == "."
                && (token.Text == "this" || token.Kind == TokenKind.LibraryName);
            if (isQualifier || token.Text is "(" or ")" or "," or "." or ";")
                continue;
            kept.Add(
                token switch
                {
                    { Text: ['"', ..] } => token with { Text = "\"" },
                    // These languages have so few signs that most programs would look alike without such names.
                    { Kind: TokenKind.LibraryName } when _syntax.IsFunctional => token with
                    {
                        Kind = TokenKind.Keyword,
                    },
                    _ => token,
                }
            );
        }
        return kept;
    }
}
