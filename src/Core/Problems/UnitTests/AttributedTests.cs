namespace Judge.Core.Problems.UnitTests;

/// <summary>Finds the methods that xUnit's attributes or JUnit's annotations mark as tests.</summary>
internal sealed class AttributedTests
{
    private readonly SourceTokens _tokens;
    private readonly List<TestMethod> _found = [];
    private readonly Stack<(string Name, bool IsSkipped)> _types = [];
    private Declaration _declaration = new();

    private AttributedTests(string source) => _tokens = new SourceTokens(source);

    public static List<TestMethod> Find(string source)
    {
        var finder = new AttributedTests(source);
        for (var index = 0; index < finder._tokens.Count; index++)
            index = finder.Read(index);
        return finder._found;
    }

    /// <returns>The index of the last token that was read. Parameters and method bodies are passed over.</returns>
    private int Read(int index)
    {
        var isSkipped = _declaration.IsSkipped || _types.Any(type => type.IsSkipped);
        switch (_tokens[index])
        {
            case "@":
                return ReadAttribute(index + 1);
            case "[":
                var end = _tokens.EndOf(index);
                while (index < end)
                    index = ReadAttribute(index + 1) + 1;
                return end;
            case "(":
                if (
                    _declaration is { IsTest: true, TypeName: null }
                    && _types.TryPeek(out var owner)
                )
                {
                    var name = $"{owner.Name}.{_declaration.LastWord}";
                    _found.Add(new TestMethod(name, name, isSkipped));
                    _declaration = new();
                }
                return _tokens.EndOf(index);
            case "{":
                var typeName = _declaration.TypeName;
                _declaration = new();
                if (typeName is null)
                    return _tokens.EndOf(index);
                _types.Push((typeName, isSkipped));
                break;
            case "}":
                _types.TryPop(out _);
                break;
            case ";":
                _declaration = new();
                break;
            case "<" or ">":
                _declaration.GenericDepth = Math.Max(
                    0,
                    _declaration.GenericDepth + (_tokens[index] == "<" ? 1 : -1)
                );
                break;
            case "class" or "interface" or "namespace" or "record" when !_declaration.IsTest:
                _declaration.TypeName ??= _tokens[index + 1];
                break;
            case var word when _declaration.GenericDepth == 0 && SourceTokens.IsWord(word):
                _declaration.LastWord = word;
                break;
        }
        return index;
    }

    private int ReadAttribute(int index)
    {
        while (_tokens[index + 1] == ".")
            index += 2;
        var name = _tokens[index].Replace("Attribute", "");
        var hasArguments = _tokens[index + 1] == "(";
        var arguments = hasArguments ? _tokens.Inside(index + 1) : [];
        var isTest =
            name
                is "Test"
                    or "ParameterizedTest"
                    or "RepeatedTest"
                    or "TestFactory"
                    or "TestTemplate"
            || name.EndsWith("Fact", StringComparison.Ordinal)
            || name.EndsWith("Theory", StringComparison.Ordinal);
        var skip = arguments.IndexOf("Skip");
        _declaration.IsTest |= isTest;
        _declaration.IsSkipped |=
            name is "Disabled" or "Ignore"
            || (isTest && skip >= 0 && arguments.ElementAtOrDefault(skip + 2) != "null");
        return hasArguments ? _tokens.EndOf(index + 1) : index;
    }

    /// <summary>What is known so far of the type or member that is being read.</summary>
    private sealed class Declaration
    {
        public bool IsTest { get; set; }
        public bool IsSkipped { get; set; }
        public string? TypeName { get; set; }
        public string LastWord { get; set; } = "";
        public int GenericDepth { get; set; }
    }
}
