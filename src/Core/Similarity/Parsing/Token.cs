namespace Judge.Core.Similarity.Parsing;

internal enum TokenKind
{
    /// <summary>A name that the author may have chosen, and so may have changed.</summary>
    Name,

    /// <summary>A name that the program uses but does not define.</summary>
    LibraryName,
    Keyword,
    Literal,
    Sign,
}

/// <param name="Start">An offset into <see cref="ComparedProgram.JoinFiles"/>.</param>
/// <param name="End">Equal to <paramref name="Start"/> for a token that a rewrite has added or moved.</param>
/// <param name="Indent">The column of the first token of a line, and -1 for the others.</param>
internal readonly record struct Token(
    TokenKind Kind,
    string Text,
    int Start,
    int End,
    int Indent = -1
)
{
    public bool IsName => Kind == TokenKind.Name;

    public bool StartsLine => Indent >= 0;

    /// <summary>1 for an opening bracket, -1 for a closing one.</summary>
    public int Nesting =>
        Text switch
        {
            "(" or "[" or "{" => 1,
            ")" or "]" or "}" => -1,
            _ => 0,
        };

    public static Token Sign(string text) => new(TokenKind.Sign, text, 0, 0);

    public static Token Literal(string text) => new(TokenKind.Literal, text, 0, 0);

    public Token Moved() => this with { Start = 0, End = 0 };
}
