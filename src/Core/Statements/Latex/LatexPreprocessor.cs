using System.Text;

namespace Judge.Core.Statements.Latex;

/// <summary>
/// Expands a statement's own commands and environments, in text and in maths alike, and reads the
/// files that it includes. The work is bounded in proportion to the length of those files.
/// </summary>
/// <param name="readFile">The text of a file beside the statement; null if there is none.</param>
internal sealed class LatexPreprocessor(Func<string, string?> readFile, Action<string> unsupported)
{
    private const int InitialBudget = 50_000;
    private const int MaxGrowth = 10;

    private readonly Dictionary<string, Macro> _macros = new()
    {
        ["tabularnewline"] = new(@"\\"),
        ["xspace"] = new(""),
    };
    private readonly Dictionary<string, string?> _files = [];

    /// <summary>The source, with the expansions that are still being read on top.</summary>
    private readonly Stack<LatexScanner> _input = [];
    private long _budget = InitialBudget;

    private sealed record Macro(string Body, int Parameters = 0, string? Default = null);

    private LatexScanner Input
    {
        get
        {
            while (_input.Count > 1 && _input.Peek().IsAtEnd)
                _input.Pop();
            return _input.Peek();
        }
    }

    public string Expand(string latex)
    {
        _budget += (long)MaxGrowth * latex.Length;
        var source = new LatexScanner(LatexVerbatim.Protect(latex, unsupported));
        _input.Push(source);
        var output = new StringBuilder();
        var followsCommand = false;
        while (!Input.IsAtEnd)
        {
            if (!Input.Skip(@"\"))
            {
                if (followsCommand && char.IsAsciiLetter(Input.Peek()))
                    output.Append(' ');
                output.Append(Input.Next());
                followsCommand = false;
            }
            else if (Command(_input.Peek().CommandName()) is { } kept)
            {
                output.Append(kept);
                followsCommand = char.IsAsciiLetter(kept[^1]);
            }
        }
        if (source.MissingCloser is { } closer)
            unsupported($"a macro without its closing {closer}");
        return output.ToString();
    }

    /// <summary>The text to keep; null if the command has been carried out.</summary>
    private string? Command(string name)
    {
        if (_macros.TryGetValue(name, out var macro))
            return Call(macro) ? null : $@"\{name}";
        if (name is "begin" or "end")
        {
            var environment = $"{name}{{{Input.Argument()}}}";
            return _macros.TryGetValue(environment, out macro) && Call(macro)
                ? null
                : $@"\{environment}";
        }
        if (name is "input" or "include" or "verbatiminput" or "lstinputlisting")
            Include(isCode: name is not ("input" or "include"));
        else if (name == "iffalse")
            SkipFalseBranch();
        else if (!Define(name))
            return $@"\{name}";
        return null;
    }

    private bool Define(string command)
    {
        switch (command)
        {
            case "newcommand" or "renewcommand" or "providecommand":
                _macros[DefinedName()] = ReadMacro();
                return true;
            case "newenvironment" or "renewenvironment":
                var environment = DefinedName();
                var begin = ReadMacro();
                _macros[$"begin{{{environment}}}"] = begin with { Body = "{" + begin.Body };
                _macros[$"end{{{environment}}}"] = new Macro(Input.Argument() + "}");
                return true;
            case "DeclareMathOperator":
                var star = Input.Peek() == '*' ? "*" : "";
                _macros[DefinedName()] = new Macro($@"\operatorname{star}{{{Input.Argument()}}}");
                return true;
            case "def" or "gdef":
                var name = DefinedName();
                var parameters = Input.Until("{");
                if (
                    parameters.Any(mark =>
                        !char.IsWhiteSpace(mark) && mark is not ('#' or (>= '1' and <= '9'))
                    )
                )
                    unsupported($@"delimited parameters in \def\{name}");
                _macros[name] = new Macro(
                    Input.Balanced("{", "}"),
                    Math.Min(parameters.Count('#'), 9)
                );
                return true;
            default:
                return false;
        }
    }

    private string DefinedName()
    {
        Input.Skip("*");
        return Input.Argument().Trim().TrimStart('\\');
    }

    private Macro ReadMacro()
    {
        var count = int.TryParse(Input.OptionalArgument(), out var given)
            ? Math.Clamp(given, 0, 9)
            : 0;
        var defaultValue = count > 0 ? Input.OptionalArgument() : null;
        return new Macro(Input.Argument(), count, defaultValue);
    }

    private bool Call(Macro macro)
    {
        if (!Spend(macro.Body.Length + 1))
            return false;
        var arguments = new List<string>();
        if (macro.Default is not null)
            arguments.Add(Input.OptionalArgument() ?? macro.Default);
        while (arguments.Count < macro.Parameters)
            arguments.Add(Input.Argument());

        var body = new LatexScanner(macro.Body);
        var expansion = new StringBuilder();
        while (!body.IsAtEnd)
        {
            if (body.Skip(@"\"))
                expansion.Append('\\').Append(body.Next());
            else if (body.Skip("##"))
                expansion.Append('#');
            else if (!body.Skip("#"))
                expansion.Append(body.Next());
            else if (arguments.ElementAtOrDefault(body.Peek() - '1') is not { } argument)
                expansion.Append('#');
            else if (Spend(argument.Length))
            {
                body.Next();
                Separate(expansion, argument.FirstOrDefault()).Append(argument);
                Separate(expansion, body.Peek());
            }
        }
        _input.Push(new LatexScanner(expansion.ToString()));
        return true;
    }

    private static StringBuilder Separate(StringBuilder latex, char next) =>
        char.IsAsciiLetter(next) && LatexVerbatim.EndsWithCommand(latex)
            ? latex.Append(' ')
            : latex;

    private void Include(bool isCode)
    {
        Input.OptionalArgument();
        var name = Input.Argument().Trim();
        if (!_files.TryGetValue(name, out var text))
        {
            _files[name] = text = readFile(name) ?? readFile($"{name}.tex");
            _budget += 2L * (text?.Length ?? 0);
        }
        if (text is null)
            unsupported($"the missing file {name}");
        else if (Spend(text.Length + 1))
            _input.Push(
                new LatexScanner(
                    isCode
                        ? LatexVerbatim.CodeBlock(text)
                        : LatexVerbatim.Protect(text, unsupported)
                )
            );
    }

    private void SkipFalseBranch()
    {
        while (!Input.IsAtEnd)
        {
            if (Input.Next() == '\\' && Input.CommandName() is "fi" or "else")
                return;
        }
        unsupported(@"\iffalse without \fi");
    }

    private bool Spend(int characters)
    {
        _budget -= characters;
        if (_budget < 0)
            unsupported("macros that expand too far");
        return _budget >= 0;
    }
}
