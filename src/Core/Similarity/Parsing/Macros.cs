namespace Judge.Core.Similarity.Parsing;

/// <summary>Removes preprocessor lines and <c>#if 0</c> sections, and expands the program's own macros.</summary>
internal sealed class Macros
{
    private const int MaxDepth = 8;

    private readonly Dictionary<string, (List<string>? Parameters, List<Token> Body)> _macros = [];
    private readonly HashSet<string> _expanding = [];

    // Macros that use each other can grow exponentially. Past this many tokens they stay as they are.
    private int _budget;

    public List<Token> Expand(List<Token> tokens)
    {
        var code = new List<Token>(tokens.Count);
        var disabledDepth = 0;
        for (var index = 0; index < tokens.Count; index++)
        {
            if (tokens[index] is not { Text: "#", StartsLine: true })
            {
                if (disabledDepth == 0)
                    code.Add(tokens[index]);
                continue;
            }
            var end = tokens.FindIndex(index + 1, token => token.StartsLine);
            var line = tokens[(index + 1)..(end < 0 ? tokens.Count : end)];
            index += line.Count;
            if (disabledDepth > 0)
                disabledDepth += line.TextAt(0) switch
                {
                    "if" or "ifdef" or "ifndef" => 1,
                    "endif" => -1,
                    "else" or "elif" when disabledDepth == 1 => -1,
                    _ => 0,
                };
            else if (line is [{ Text: "if" }, { Text: "0" or "false" }])
                disabledDepth = 1;
            else if (line is [{ Text: "define" }, { IsName: true }, ..])
                Define(line);
        }
        _budget = 10 * tokens.Count;
        return _macros.Count == 0 ? code : Substitute(code);
    }

    private void Define(List<Token> line)
    {
        var hasParameters = line.TextAt(2) == "(" && line[2].Start == line[1].End;
        var body = hasParameters ? Math.Min(line.FindClosing(2) + 1, line.Count) : 2;
        _macros[line[1].Text] = (
            hasParameters
                ? [.. line[2..body].Where(token => token.IsName).Select(token => token.Text)]
                : null,
            line[body..]
        );
    }

    private List<Token> Substitute(List<Token> tokens)
    {
        var result = new List<Token>(tokens.Count);
        for (var index = 0; index < tokens.Count; index++)
        {
            var use = tokens[index];
            if (
                !_macros.TryGetValue(use.Text, out var macro)
                || (macro.Parameters is not null && tokens.TextAt(index + 1) != "(")
                || _budget <= 0
                || _expanding.Count == MaxDepth
                || !_expanding.Add(use.Text)
            )
            {
                result.Add(use);
                continue;
            }
            List<List<Token>> arguments = [];
            if (macro.Parameters is not null)
            {
                var end = tokens.FindClosing(index + 1);
                arguments = tokens[(index + 2)..end].SplitOutsideBrackets(",");
                index = end;
            }
            List<Token> replacement = [];
            foreach (var token in macro.Body.TakeWhile(_ => replacement.Count < _budget))
            {
                if (
                    macro.Parameters?.IndexOf(token.Text) is >= 0 and var number
                    && number < arguments.Count
                )
                    replacement.AddRange(arguments[number]);
                else
                    replacement.Add(token with { Start = use.Start, End = use.End });
            }
            _budget -= replacement.Count + macro.Body.Count;
            result.AddRange(Substitute(replacement));
            _expanding.Remove(use.Text);
        }
        return result;
    }
}
