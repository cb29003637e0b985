using System.Text.RegularExpressions;
using Jint;
using Jint.Native;
using Jint.Runtime;
using Judge.Core.Statements.Markup;

namespace Judge.Core.Statements;

/// <summary>
/// Finds formulas that the browser cannot typeset, by running MathJax's TeX parser in a JavaScript
/// interpreter. The script is Web/Client/maths/check.ts. Formulas are only ever its data.
/// </summary>
internal sealed partial class MathsCheck(CancellationToken cancellation) : IDisposable
{
    /// <summary>How much TeX is parsed for one problem. Simple and repeated formulas do not count.</summary>
    public const int MaxCharacters = 20_000;

    private const int MaxStatementsForFormula = 2_000_000;
    private const int MaxBytesForFormula = 256 << 20;

    /// <summary>Formulas that were fine and depend on no definition, as translations repeat them.</summary>
    private readonly HashSet<Formula> _passed = [];
    private Engine? _engine;
    private int _characters;

    /// <summary>Whether it is of a form that always renders. Most statements have no others.</summary>
    public static bool IsSimple(string tex) => tex.Length < 500 && Simple().IsMatch(tex);

    /// <param name="formulas">All those of one text, in order.</param>
    public List<string> FindWarnings(IReadOnlyList<Formula> formulas)
    {
        var warnings = new List<string>();
        var hasDefinitions = formulas.Any(formula => Definition().IsMatch(formula.Tex));
        JsValue? text = null;
        foreach (var formula in formulas.Distinct().Where(formula => !IsSimple(formula.Tex)))
        {
            if (!hasDefinitions && _passed.Contains(formula))
                continue;
            _characters += formula.Tex.Length;
            if (_characters > MaxCharacters)
                return
                [
                    .. warnings,
                    $"The formulas from {RenderedText.Quote(formula.Tex)} on were not checked, "
                        + "because there are too many. Look at them on the page.",
                ];
            text ??= (_engine ??= StartEngine()).Invoke("startText");
            if (FindError(text, formula) is not "" and var error)
                warnings.Add(
                    $"The formula {RenderedText.Quote(formula.Tex)} cannot be typeset: {error.TrimEnd('.')}."
                );
            else if (!hasDefinitions && !formula.Tex.Contains(@"\label"))
                _passed.Add(formula);
        }
        warnings.AddRange(
            formulas
                .SelectMany(formula => Reference().Matches(formula.Tex))
                .Select(reference => reference.Groups[1].Value.Trim())
                .Distinct()
                .Where(label =>
                    text is null || !_engine!.Invoke(text.Get("isNumbered"), label).AsBoolean()
                )
                .Select(label =>
                    $"The reference to {RenderedText.Quote(label)} shows as ???. "
                    + @"Put that \label on a numbered equation, figure, table, section or item."
                )
        );
        return warnings;
    }

    public void Dispose() => _engine?.Dispose();

    private string FindError(JsValue text, Formula formula)
    {
        try
        {
            return _engine!
                .Invoke(text.Get("findError"), formula.Tex, formula.IsDisplay)
                .AsString();
        }
        catch (JintException) when (!cancellation.IsCancellationRequested)
        {
            // One such formula uses up the whole allowance, or many of them would take minutes.
            _characters = MaxCharacters;
            return "It takes too long or too much memory";
        }
    }

    private Engine StartEngine()
    {
        var engine = new Engine(options =>
        {
            options.Constraints.StackOverflowGuard = true;
            options
                .MaxStatements(MaxStatementsForFormula)
                .LimitMemory(MaxBytesForFormula)
                .CancellationToken(cancellation);
        });
        using var script = new StreamReader(
            typeof(MathsCheck).Assembly.GetManifestResourceStream("maths-check.js")!
        );
        return engine.Execute(script.ReadToEnd());
    }

    private const string Symbol = """
        (?:[a-zA-Z0-9\s+\-*/=<>()\[\]|,.:;!]|\\[,;{}%]
          |\\(?:[lg][et]|[lg]eq|neq?|[lc]?dots|cdot|times|in|to|rightarrow|log|min|max|sum)(?![a-zA-Z]))
        """;
    private const string Script = $$"""(?:[a-zA-Z0-9]|\{{{Symbol}}+\})""";

    // Symbols with at most one subscript and one superscript each, and words in \text.
    [GeneratedRegex(
        $$"""
            \A(?>(?:[a-zA-Z0-9)]|\\sum)(?:_{{Script}}(?:\^{{Script}})?|\^{{Script}}(?:_{{Script}})?)
              |{{Symbol}}
              |\\text(?:tt)?\{[a-zA-Z0-9\ ]*\})*\z
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Simple();

    [GeneratedRegex(@"\\(?:def|let|(?:re)?new[a-z]+|Declare|Newext)")]
    private static partial Regex Definition();

    [GeneratedRegex(@"\\(?:eq)?ref\s*\{([^{}]*)\}")]
    private static partial Regex Reference();
}
