namespace Judge.Core.Similarity.Parsing;

internal enum NodeKind
{
    Simple,

    /// <summary>Does nothing, but may introduce a name.</summary>
    Declaration,
    Branch,
    Loop,
    Function,
    Type,
}

/// <summary>A statement or definition, with the block that belongs to it.</summary>
/// <param name="tokens">Without the block. For a branch or loop, its keyword and condition.</param>
internal sealed class Node(NodeKind kind, List<Token> tokens, List<Node>? body = null)
{
    public NodeKind Kind { get; } = kind;

    public List<Token> Tokens { get; } = tokens;

    public List<Node> Body { get; } = body ?? [];

    /// <summary>The function or type that it defines, or the variable that it assigns.</summary>
    public string? Name { get; init; }

    /// <summary>Whether it came from the header of a <c>for</c> loop, and only advances that.</summary>
    public bool IsLoopStep { get; init; }

    /// <summary>Whether a type stood before it, as in <c>vector&lt;int&gt; v(n)</c>, which looks like a call.</summary>
    public bool IsDeclaration { get; init; }

    public static IEnumerable<Node> Flatten(List<Node> nodes)
    {
        var remaining = new Stack<Node>(Enumerable.Reverse(nodes));
        while (remaining.TryPop(out var node))
        {
            yield return node;
            for (var index = node.Body.Count - 1; index >= 0; index--)
                remaining.Push(node.Body[index]);
        }
    }
}
