using System.Globalization;
using System.Text.RegularExpressions;

namespace Judge.Core.Studies.Reading;

/// <summary>
/// Evaluates arithmetic as people write it: <c>8((x + 5)n + 2m)</c>, with <c>^</c> and <c>log</c> to base
/// 2.
/// </summary>
internal sealed partial class Formula
{
    /// <summary>Also bounds the depth of the recursion.</summary>
    private const int MaxLength = 200;

    private readonly Queue<string> _tokens;
    private readonly IReadOnlyDictionary<string, double> _values;

    private Formula(string text, IReadOnlyDictionary<string, double> values) =>
        (_tokens, _values) = (new(Token().Matches(text).Select(token => token.Value)), values);

    /// <exception cref="FormatException">Its message continues a sentence about the formula.</exception>
    public static double Evaluate(string text, IReadOnlyDictionary<string, double> values)
    {
        if (text.Length > MaxLength)
            throw new FormatException($"is longer than {MaxLength} characters");
        var formula = new Formula(text, values);
        var result = formula.Sum();
        return formula._tokens.TryPeek(out var rest)
                ? throw new FormatException($"has a stray '{rest}'")
            : double.IsFinite(result) ? result
            : throw new FormatException("does not give a finite number");
    }

    private double Sum()
    {
        var sum = Product();
        while (true)
        {
            if (Take("+"))
                sum += Product();
            else if (Take("-"))
                sum -= Product();
            else
                return sum;
        }
    }

    private double Product()
    {
        var product = Power();
        while (true)
        {
            if (Take("/"))
                product /= Power();
            else if (
                Take("*")
                || Take("·")
                || (_tokens.TryPeek(out var next) && (next == "(" || char.IsAsciiLetter(next[0])))
            )
                product *= Power();
            else
                return product;
        }
    }

    private double Power()
    {
        var operand = Operand();
        return Take("^") ? Math.Pow(operand, Power()) : operand;
    }

    private double Operand()
    {
        if (!_tokens.TryDequeue(out var token))
            throw new FormatException("ends too early");
        if (token == "(")
            return Sum() is var inner && Take(")")
                ? inner
                : throw new FormatException("lacks a ')'");
        return token == "log" ? Math.Log2(Operand())
            : char.IsAsciiDigit(token[0]) ? double.Parse(token, CultureInfo.InvariantCulture)
            : _values.TryGetValue(token, out var value) ? value
            : throw new FormatException(
                $"has '{token}' where a number or one of {string.Join(", ", _values.Keys)} belongs"
            );
    }

    private bool Take(string token) =>
        _tokens.TryPeek(out var next) && next == token && _tokens.TryDequeue(out _);

    [GeneratedRegex(@"[0-9]+(\.[0-9]+)?([eE][0-9]+)?|[A-Za-z][A-Za-z0-9_]*|\S")]
    private static partial Regex Token();
}
