using System.Text.RegularExpressions;

namespace Judge.Core.Problems.UnitTests;

/// <summary>The words, literals and signs of a source in C#, Java or C++, without its comments.</summary>
internal sealed partial class SourceTokens(string source)
{
    private readonly List<string> _tokens =
    [
        .. Token
            .Matches(source)
            .Select(match => match.Value)
            .Where(token => token is not ['/', '/' or '*', ..]),
    ];

    public int Count => _tokens.Count;

    /// <summary>Empty past the end.</summary>
    public string this[int index] => index < Count ? _tokens[index] : "";

    public static bool IsWord(string token) =>
        token is [var first, ..] && (char.IsLetter(first) || first == '_');

    /// <summary>The index of the bracket that closes the one at the given index.</summary>
    public int EndOf(int opening)
    {
        var (index, depth) = (opening, 0);
        for (; index < Count; index++)
        {
            depth += this[index] switch
            {
                "(" or "[" or "{" => 1,
                ")" or "]" or "}" => -1,
                _ => 0,
            };
            if (depth == 0)
                break;
        }
        return index;
    }

    /// <summary>What stands between the bracket at the given index and the one that closes it.</summary>
    public List<string> Inside(int opening) => _tokens[(opening + 1)..EndOf(opening)];

    // Comments and literals are matched whole, so that brackets in them do not count.
    [GeneratedRegex(
        """"
            //[^\n]* | /\*.*?\*/ | """.*?""" | R"\(.*?\)" | @\$?"(?:[^"]|"")*" | "(?:[^"\\\n]|\\.)*"
            | '(?:[^'\\\n]|\\[^\n]\w*)' | \w+ | \S
            """",
        RegexOptions.Singleline
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.NonBacktracking
    )]
    private static partial Regex Token { get; }
}
