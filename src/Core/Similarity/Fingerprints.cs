using System.IO.Hashing;
using System.Runtime.InteropServices;
using Judge.Core.Similarity.Parsing;

namespace Judge.Core.Similarity;

/// <summary>
/// Hashes the small pieces by which programs are compared. In a piece, a name is replaced by the distance to its
/// previous use there, so <c>a = a + b</c> equals <c>x = x + y</c> and differs from <c>x = y + y</c>.
/// </summary>
internal static class Fingerprints
{
    public const int RunLength = 8;

    /// <summary>How many tokens on each side describe the use of a name.</summary>
    private const int UseRadius = 2;

    /// <summary>Every run of tokens within a function. A shorter function is one run.</summary>
    public static ulong[] OfRuns(List<Token> function)
    {
        var (symbols, distances) = Encode(function);
        var runs = new ulong[function.Count == 0 ? 0 : Math.Max(1, function.Count - RunLength + 1)];
        for (var start = 0; start < runs.Length; start++)
            runs[start] = Hash(
                symbols,
                distances,
                start,
                Math.Min(function.Count, start + RunLength)
            );
        return runs;
    }

    /// <summary>Each use of a name with the use before it. Statements put between the two change nothing.</summary>
    public static IEnumerable<ulong> OfUses(List<List<Token>> function)
    {
        var lastUses = new Dictionary<(TokenKind, string), ulong>();
        foreach (var statement in function)
        {
            var (symbols, distances) = Encode(statement);
            for (var index = 0; index < statement.Count; index++)
            {
                if (!IsAnyName(statement[index]))
                    continue;
                var (start, end) = (
                    Math.Max(0, index - UseRadius),
                    Math.Min(statement.Count, index + UseRadius + 1)
                );
                var use = Mix(Hash(symbols, distances, start, end), (ulong)(index - start));
                var name = (statement[index].Kind, statement[index].Text);
                if (lastUses.TryGetValue(name, out var last))
                    yield return Mix(Mix(last, 0), use);
                lastUses[name] = use;
            }
        }
    }

    /// <summary>Gives each repetition of a fingerprint a value of its own, so that once matches only once.</summary>
    public static ulong[] NumberRepeats(IEnumerable<ulong> fingerprints)
    {
        var sorted = fingerprints.ToArray();
        Array.Sort(sorted);
        for (int index = 1, first = 0; index < sorted.Length; index++)
        {
            if (sorted[index] == sorted[first])
                sorted[index] = Mix(sorted[first], (ulong)(index - first));
            else
                first = index;
        }
        return sorted;
    }

    public static ulong OfText(string text) =>
        XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text.AsSpan()));

    private static bool IsAnyName(Token token) =>
        token.Kind is TokenKind.Name or TokenKind.LibraryName;

    private static (ulong[] Symbols, int[] Distances) Encode(List<Token> tokens)
    {
        var (symbols, distances) = (new ulong[tokens.Count], new int[tokens.Count]);
        for (var index = 0; index < tokens.Count; index++)
        {
            var token = tokens[index];
            if (!IsAnyName(token))
            {
                symbols[index] = OfText(token.Text);
                continue;
            }
            for (var back = Math.Min(index, RunLength - 1); back > 0; back--)
            {
                if (
                    tokens[index - back].Kind == token.Kind
                    && tokens[index - back].Text == token.Text
                )
                    distances[index] = back;
            }
        }
        return (symbols, distances);
    }

    private static ulong Hash(ulong[] symbols, int[] distances, int start, int end)
    {
        var hash = 0ul;
        for (var index = start; index < end; index++)
            hash = Mix(
                hash,
                symbols[index] + (ulong)(distances[index] <= index - start ? distances[index] : 0)
            );
        return hash;
    }

    public static ulong Mix(ulong hash, ulong value)
    {
        hash = ((hash ^ value) + 1) * 0x9E3779B97F4A7C15;
        return hash ^ (hash >> 29);
    }
}
