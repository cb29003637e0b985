using System.Globalization;

namespace Judge.Core.Similarity.Parsing;

/// <summary>Splits any text into tokens, without its comments, in linear time. It never fails.</summary>
internal sealed class Lexer(string text, Syntax syntax, int offset)
{
    private const int TabWidth = 8;
    private const int MaxCharacterLiteralLength = 10;

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> LongSigns =
        new HashSet<string>(
            (
                "=== !== <<= >>= ..= == != <= >= && || ++ -- += -= *= /= %= &= |= ^= "
                + "<< >> -> => :: := .. ** // <- <> |>"
            ).Split(' ')
        ).GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly HashSet<string> _texts = [];
    private int _position;
    private int _endOfUnclosedString;

    public List<Token> ReadAll()
    {
        var tokens = new List<Token>(text.Length / 4);
        var indent = 0;
        while (_position < text.Length)
        {
            var (start, next) = (_position, text[_position]);
            if (next == '\n')
                (indent, _position) = (0, start + 1);
            else if (IsBlank(next))
                (indent, _position) = (
                    indent < 0 ? -1 : indent + (next == '\t' ? TabWidth : 1),
                    start + 1
                );
            else if (IsAt("\\\n"))
                _position += 2;
            // F# has both a.[i] and a[i].
            else if (syntax.IsFunctional && IsAt(".["))
                _position++;
            else if (!SkipComment())
            {
                var (kind, value) = ReadToken();
                tokens.Add(new Token(kind, value, offset + start, offset + _position, indent));
                indent = -1;
            }
        }
        return tokens;
    }

    private static bool IsBlank(char character) =>
        char.IsWhiteSpace(character)
        || char.GetUnicodeCategory(character) == UnicodeCategory.Format;

    private char At(int index) => index < text.Length ? text[index] : '\0';

    private bool IsAt(string wanted) =>
        text[_position] == wanted[0]
        && text.AsSpan(_position).StartsWith(wanted, StringComparison.Ordinal);

    private bool SkipComment()
    {
        foreach (var (start, end) in syntax.BlockComments)
        {
            // (*) is multiplication in F#.
            if (!IsAt(start) || IsAt("(*)"))
                continue;
            _position += start.Length;
            for (var depth = 1; depth > 0 && _position < text.Length; )
            {
                if (IsAt(end))
                    (depth, _position) = (depth - 1, _position + end.Length);
                else if (syntax.HasNestedComments && IsAt(start))
                    (depth, _position) = (depth + 1, _position + start.Length);
                else
                    _position++;
            }
            return true;
        }
        foreach (var start in syntax.LineComments)
        {
            if (!IsAt(start))
                continue;
            _position = text.IndexOf('\n', _position) is >= 0 and var end ? end : text.Length;
            return true;
        }
        return false;
    }

    private (TokenKind, string) ReadToken()
    {
        var (start, first) = (_position, text[_position]);
        if (char.IsAsciiDigit(first))
            return (TokenKind.Literal, ReadNumber());
        if (StartsString(start))
            return (TokenKind.Literal, ReadString(isRaw: first == '`'));
        if (
            first is '@' or '$'
            && (At(start + 1) == '"' || (At(start + 1) is '@' or '$' && At(start + 2) == '"'))
        )
        {
            _position = text.IndexOf('"', start);
            return (TokenKind.Literal, ReadString(isRaw: first == '@' || At(start + 1) == '@'));
        }
        if (IsNamePart(first))
            return ReadWord();

        var length = Math.Min(3, text.Length - start);
        while (length > 1 && !LongSigns.Contains(text.AsSpan(start, length)))
            length--;
        // Elsewhere, a<-1 is a comparison.
        _position += IsAt("<-") && !syntax.IsFunctional ? 1 : length;
        return (TokenKind.Sign, TextFrom(start));
    }

    private (TokenKind, string) ReadWord()
    {
        var start = _position;
        while (IsNamePart(At(_position)) || (syntax.IsFunctional && At(_position) == '\''))
            _position++;
        var word = TextFrom(start);
        if (
            word is "r" or "R" or "f" or "b" or "rb" or "L"
            && !syntax.IsFunctional
            && StartsString(_position)
        )
            return (TokenKind.Literal, ReadString(isRaw: word == "R"));
        var isReserved = syntax.Keywords.Contains(word) || syntax.IgnoredWords.Contains(word);
        return (isReserved ? TokenKind.Keyword : TokenKind.Name, word);
    }

    /// <summary>Beyond ASCII, also accents, and the signs that a name in a misread code page turns into.</summary>
    private bool IsNamePart(char character) =>
        char.IsAsciiLetterOrDigit(character)
        || (character > '~' && !IsBlank(character))
        || character == '_'
        || (character == '$' && !syntax.IsFunctional);

    /// <summary>1000, 1_000, 1000L, 1e3 and 0x3E8 give the same text.</summary>
    private string ReadNumber()
    {
        var start = _position;
        while (
            char.IsAsciiLetterOrDigit(At(_position))
            || At(_position) == '_'
            || (At(_position) is '.' or '\'' && char.IsAsciiDigit(At(_position + 1)))
        )
            _position++;
        if (_position == start + 1)
            return TextFrom(start);
        var digits = text[start.._position].Replace("_", "").Replace("'", "").ToLowerInvariant();
        var invariant = CultureInfo.InvariantCulture;
        if (digits.StartsWith("0x", StringComparison.Ordinal))
            return ulong.TryParse(
                digits[2..].TrimEnd('u', 'l'),
                NumberStyles.HexNumber,
                invariant,
                out var whole
            )
                ? ((double)whole).ToString(invariant)
                : digits;
        var withoutSuffix = string.Concat(
            digits.TakeWhile(digit => digit == 'e' || !char.IsAsciiLetter(digit))
        );
        return
            !digits.StartsWith("0b", StringComparison.Ordinal)
            && double.TryParse(withoutSuffix, invariant, out var value)
            ? value.ToString(invariant)
            : digits;
    }

    private bool StartsString(int index) =>
        At(index) switch
        {
            '"' => true,
            '`' => !syntax.IsFunctional,
            // Otherwise a lifetime or a type's parameter.
            '\'' => syntax.HasSingleQuotedStrings
                || At(index + 2) == '\''
                || (
                    At(index + 1) == '\\'
                    && text.AsSpan(
                            index + 1,
                            Math.Min(MaxCharacterLiteralLength, text.Length - index - 1)
                        )
                        .Contains('\'')
                ),
            _ => false,
        };

    /// <summary>The text starts with a quote, whichever was used, so that it equals no keyword or sign.</summary>
    private string ReadString(bool isRaw)
    {
        var quote = text[_position];
        var delimiter = new string(
            quote,
            At(_position + 1) == quote && At(_position + 2) == quote ? 3 : 1
        );
        var spansLines = isRaw || delimiter.Length > 1;
        var start = _position += delimiter.Length;
        if (start <= _endOfUnclosedString)
            return "\"";
        while (
            _position < text.Length && !IsAt(delimiter) && (spansLines || text[_position] != '\n')
        )
            _position = Math.Min(
                text.Length,
                _position + (text[_position] == '\\' && !isRaw ? 2 : 1)
            );
        var content = text.AsSpan(start.._position);
        if (At(_position) != quote)
        {
            // A quote that is never closed must not hide the code after it.
            (_endOfUnclosedString, _position) = (_position, start);
            return "\"";
        }
        _position += delimiter.Length;
        return string.Concat("\"", content);
    }

    private string TextFrom(int start)
    {
        var span = text.AsSpan(start.._position);
        if (!_texts.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(span, out var known))
            _texts.Add(known = span.ToString());
        return known;
    }
}
