namespace Judge.Core.Similarity.Parsing;

/// <summary>
/// Finds the code that can matter to a run, as a garbage collector finds objects. A function matters once such code
/// names it, an assignment once such code reads its variable, and a branch or loop once something in it matters.
/// Names are matched by their text alone, so in doubt code is kept.
/// </summary>
internal sealed class DeadCode
{
    /// <summary>Methods that a library calls, and so matter as soon as their type does.</summary>
    private static readonly HashSet<string> Callbacks =
    [
        .. (
            "operator run compare compareTo Compare CompareTo constructor cmp partial_cmp eq fmt "
            + "Len Less Swap Push Pop __init__ __lt__ __eq__ __call__ __iter__ __getitem__"
        ).Split(' '),
    ];

    private readonly HashSet<Node> _live = [];
    private readonly HashSet<string> _usedNames = [];
    private readonly HashSet<string> _functions = [];
    private readonly Dictionary<Node, Node?> _parents = [];
    private readonly Dictionary<string, List<Node>> _waiting = [];
    private readonly Queue<Node> _pending = [];
    private bool _keepsAllFunctions;

    /// <param name="entryPoints">Functions that are called from outside, or null if any may be.</param>
    public static HashSet<Node> FindLive(List<Node> program, IReadOnlySet<string>? entryPoints)
    {
        var search = new DeadCode { _keepsAllFunctions = entryPoints is null };
        foreach (var node in Node.Flatten(program))
        {
            if (node is { Kind: NodeKind.Function, Name: { } name })
                search._functions.Add(name);
        }
        search._usedNames.UnionWith(
            search._functions.Where(name => entryPoints?.Contains(name) == true)
        );
        search.Enter(program, parent: null);
        while (search._pending.TryDequeue(out var node))
            search.Visit(node);
        return search._live;
    }

    private void Enter(List<Node> block, Node? parent)
    {
        foreach (var node in block)
        {
            if (node.Kind == NodeKind.Declaration)
                continue;
            _parents[node] = parent;
            if (node.Kind is NodeKind.Branch or NodeKind.Loop or NodeKind.Type)
            {
                Enter(node.Body, node);
                if (
                    node.Kind != NodeKind.Type
                    && (node.Body.TrueForAll(child => child.IsLoopStep) || CallsOwnFunction(node))
                )
                    Keep(node);
            }
            else if (NameAwaitedBy(node, parent) is { } name && !_usedNames.Contains(name))
            {
                if (!_waiting.TryGetValue(name, out var waiting))
                    _waiting[name] = waiting = [];
                waiting.Add(node);
            }
            else
                Keep(node);
        }
    }

    private string? NameAwaitedBy(Node node, Node? parent)
    {
        if (node.Kind != NodeKind.Function)
            return parent?.Kind != NodeKind.Type && CallsOwnFunction(node) ? null : node.Name;
        if (_keepsAllFunctions)
            return null;
        return Callbacks.Contains(node.Name!)
            ? (parent?.Kind == NodeKind.Type ? parent.Name : null)
            : node.Name;
    }

    private bool CallsOwnFunction(Node node) =>
        node.Tokens.Exists(token =>
            token.IsName && _functions.Contains(token.Text) && token.Text != node.Name
        );

    private void Keep(Node node)
    {
        if (_live.Add(node))
            _pending.Enqueue(node);
    }

    private void Visit(Node node)
    {
        if (!node.IsLoopStep && _parents[node] is { } parent)
            Keep(parent);
        if (node.Kind is NodeKind.Function or NodeKind.Simple)
            Enter(node.Body, node);
        if (node.Kind == NodeKind.Type)
        {
            Use(node.Name ?? "");
            return;
        }
        for (var index = 0; index < node.Tokens.Count; index++)
        {
            var token = node.Tokens[index];
            if (token.IsName && !(node.IsLoopStep && index == 0))
                Use(token.Text);
            else if (token.Text is ['"', ..] && token.Text.Contains('{'))
                UseInterpolatedNames(token.Text);
        }
    }

    private void UseInterpolatedNames(string text)
    {
        foreach (var token in new Lexer(text[text.IndexOf('{')..], Syntax.Of("java"), 0).ReadAll())
            Use(token.Text);
    }

    private void Use(string name)
    {
        if (_usedNames.Add(name) && _waiting.Remove(name, out var waiting))
            waiting.ForEach(Keep);
    }
}
