using System.Globalization;

namespace Judge.Core.Similarity.Parsing;

/// <summary>Gives one form to expressions that can be written in several.</summary>
internal static class Expressions
{
    /// <summary>Longer operands are not swapped, which keeps the time linear.</summary>
    private const int MaxOperandTokens = 60;

    public static List<Token> Rewrite(List<Token> tokens, Syntax syntax)
    {
        tokens = Types.Remove(tokens, syntax);
        for (var index = 0; index < tokens.Count; index++)
        {
            if (
                tokens[index].Kind != TokenKind.Name
                && SynonymOf(tokens[index].Text) is { } synonym
            )
                tokens[index] = tokens[index] with { Text = synonym };
        }
        for (var index = 0; index < tokens.Count; index++)
        {
            var isLiteralFirst =
                tokens[index].Text is "==" or "!="
                && index > 0
                && tokens[index - 1].Kind == TokenKind.Literal
                && FindOperandEnd(tokens, index, -1) == index - 1;
            if (tokens[index].Text is ">" or ">=" || isLiteralFirst)
                SwapOperands(tokens, index);
        }
        return FindOnlyComparison(tokens) is { } sign ? WithoutOffByOne(tokens, sign) : tokens;
    }

    /// <param name="condition">Already rewritten.</param>
    public static List<Token> Negate(List<Token> condition)
    {
        if (condition is [{ Text: "!" }, ..] && condition.FindOutsideBrackets("&&", "||") < 0)
            return condition[1..].WithoutOuterParentheses();
        if (FindOnlyComparison(condition) is not { } index)
            return [Token.Sign("!"), .. condition];
        var (left, sign, right) = (condition[..index], condition[index], condition[(index + 1)..]);
        return sign.Text is "==" or "!="
            ? [.. left, sign with { Text = sign.Text == "==" ? "!=" : "==" }, .. right]
            : [.. right, sign with { Text = sign.Text == "<" ? "<=" : "<" }, .. left];
    }

    /// <param name="condition">Already rewritten.</param>
    public static bool IsAlwaysFalse(List<Token> condition) =>
        condition switch
        {
            [{ Text: "false" or "0" }] => true,
            [{ Text: "false" }, { Text: "&&" }, ..] => condition.FindOutsideBrackets("||") < 0,
            [var left, var sign, var right]
                when NumberOf(left) is { } a && NumberOf(right) is { } b => sign.Text switch
            {
                "<" => a >= b,
                "<=" => a > b,
                "==" => a != b,
                "!=" => a == b,
                _ => false,
            },
            _ => false,
        };

    private static List<Token> WithoutOffByOne(List<Token> tokens, int sign) =>
        (tokens[sign].Text, tokens) switch
        {
            ("<=", [.., { Text: "-" }, { Text: "1" }]) =>
            [
                .. tokens[..sign],
                tokens[sign] with
                {
                    Text = "<",
                },
                .. tokens[(sign + 1)..^2],
            ],
            ("<", [.., { Text: "+" }, { Text: "1" }]) =>
            [
                .. tokens[..sign],
                tokens[sign] with
                {
                    Text = "<=",
                },
                .. tokens[(sign + 1)..^2],
            ],
            ("<", [{ Text: "-" }, { Text: "1" } one, { Text: "<" }, ..]) =>
            [
                one with
                {
                    Text = "0",
                },
                tokens[sign] with
                {
                    Text = "<=",
                },
                .. tokens[(sign + 1)..],
            ],
            _ => tokens,
        };

    private static double? NumberOf(Token token) =>
        token.Kind == TokenKind.Literal
        && double.TryParse(token.Text, CultureInfo.InvariantCulture, out var value)
            ? value
            : null;

    private static string? SynonymOf(string text) =>
        text switch
        {
            "and" => "&&",
            "or" => "||",
            "not" => "!",
            "True" => "true",
            "False" => "false",
            "None" or "nil" => "null",
            "===" => "==",
            "!==" or "<>" => "!=",
            ":=" or "<-" => "=",
            "::" => ".",
            _ => null,
        };

    private static int? FindOnlyComparison(List<Token> tokens) =>
        tokens.FindOutsideBrackets("&&", "||") < 0
        && tokens.FindOutsideBrackets("<", "<=", "==", "!=") is > 0 and var index
            ? index
            : null;

    private static void SwapOperands(List<Token> tokens, int sign)
    {
        if (
            FindOperandEnd(tokens, sign, -1) is not { } first
            || FindOperandEnd(tokens, sign, 1) is not { } last
        )
            return;
        tokens[sign] = tokens[sign] with { Text = tokens[sign].Text.Replace('>', '<') };
        List<Token> swapped =
        [
            .. tokens[(sign + 1)..(last + 1)],
            tokens[sign],
            .. tokens[first..sign],
        ];
        for (var index = first; index <= last; index++)
            tokens[index] = swapped[index - first];
    }

    /// <summary>The operand's token that is furthest from the comparison.</summary>
    private static int? FindOperandEnd(List<Token> tokens, int sign, int direction)
    {
        for (
            int index = sign + direction, depth = 0;
            Math.Abs(index - sign) < MaxOperandTokens;
            index += direction
        )
        {
            if (index < 0 || index == tokens.Count)
                return index - direction;
            depth += direction * tokens[index].Nesting;
            var bindsLooser =
                tokens[index]
                    is { Kind: TokenKind.Keyword, Text: not ("true" or "false" or "null") }
                || tokens[index].Text
                    is "&&"
                        or "||"
                        or "?"
                        or ":"
                        or ","
                        or ";"
                        or "|"
                        or "->"
                        or "=>"
                        or "<"
                        or ">"
                        or [.., '='];
            if (depth < 0 || (depth == 0 && bindsLooser))
                return index - direction;
        }
        return null;
    }
}
