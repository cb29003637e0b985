namespace Judge.Core.Statements.Latex;

/// <summary>A cursor over LaTeX source. Whatever is left open runs to the end.</summary>
internal sealed class LatexScanner(string source)
{
    private int _position;

    public bool IsAtEnd => _position >= source.Length;

    /// <summary>The first closing delimiter that was looked for and not found.</summary>
    public string? MissingCloser { get; private set; }

    public char Peek() => IsAtEnd ? '\0' : source[_position];

    public char Next() => IsAtEnd ? ' ' : source[_position++];

    public string Rest()
    {
        var rest = source[_position..];
        _position = source.Length;
        return rest;
    }

    public bool Skip(string expected)
    {
        var isThere = source.AsSpan(_position).StartsWith(expected, StringComparison.Ordinal);
        _position += isThere ? expected.Length : 0;
        return isThere;
    }

    public void SkipSpaces()
    {
        while (Peek() is ' ' or '\t')
            _position++;
    }

    /// <summary>Skips spaces and one line break, but not the empty line that ends a paragraph.</summary>
    public void SkipWhitespace()
    {
        SkipSpaces();
        var lineEnd = _position;
        if (!Skip("\n"))
            return;
        SkipSpaces();
        if (Peek() == '\n')
            _position = lineEnd;
    }

    /// <summary>After a backslash: a run of letters, or one other character.</summary>
    public string CommandName()
    {
        var start = _position;
        while (char.IsAsciiLetter(Peek()))
            _position++;
        return _position == start ? $"{Next()}" : source[start.._position];
    }

    /// <summary>The text before the terminator, which is consumed too.</summary>
    public string Until(string terminator)
    {
        var end = source.IndexOf(terminator, _position, StringComparison.Ordinal);
        if (end < 0)
            return Unclosed(_position, terminator);
        var text = source[_position..end];
        _position = end + terminator.Length;
        return text;
    }

    /// <summary>Like <see cref="Until"/>, but passes over escaped characters and nested pairs.</summary>
    public string Balanced(string opener, string closer)
    {
        var start = _position;
        for (var depth = 0; !IsAtEnd; )
        {
            if (Skip(closer))
            {
                if (depth-- == 0)
                    return source[start..(_position - closer.Length)];
            }
            else if (Skip(opener))
                depth++;
            else if (Next() == '\\')
                Next();
        }
        return Unclosed(start, closer);
    }

    /// <summary>Like <see cref="Until"/>, but passes over escaped characters and groups in braces.</summary>
    public string OutsideBraces(string closer)
    {
        var start = _position;
        while (!IsAtEnd)
        {
            if (Skip(closer))
                return source[start..(_position - closer.Length)];
            if (Skip("{"))
                Balanced("{", "}");
            else if (Next() == '\\')
                Next();
        }
        return Unclosed(start, closer);
    }

    public string Argument()
    {
        SkipWhitespace();
        return Skip("{") ? Balanced("{", "}")
            : Skip("\\") ? "\\" + CommandName()
            : $"{Next()}";
    }

    public string? OptionalArgument() => SkipOpener("[") ? OutsideBraces("]") : null;

    /// <summary>An argument in braces that may be absent.</summary>
    public string? OptionalGroup() => SkipOpener("{") ? Balanced("{", "}") : null;

    /// <summary>Cuts at a separator that stands outside all braces, maths and environments.</summary>
    public List<string> Split(string separator)
    {
        var parts = new List<string>();
        var start = _position;
        while (!IsAtEnd)
        {
            var end = _position;
            if (Skip(separator))
            {
                if (char.IsAsciiLetter(separator[^1]) && char.IsAsciiLetter(Peek()))
                    continue;
                parts.Add(source[start..end]);
                start = _position;
            }
            else if (Skip(@"\begin{"))
                Balanced(@"\begin{", @"\end{");
            else if (Skip("{"))
                Balanced("{", "}");
            else if (Skip("$"))
                OutsideBraces("$");
            else if (Next() == '\\')
                Next();
        }
        return [.. parts, source[start..]];
    }

    private bool SkipOpener(string opener)
    {
        var start = _position;
        SkipWhitespace();
        if (Skip(opener))
            return true;
        _position = start;
        return false;
    }

    private string Unclosed(int start, string closer)
    {
        MissingCloser ??= closer;
        _position = source.Length;
        return source[start..];
    }
}
