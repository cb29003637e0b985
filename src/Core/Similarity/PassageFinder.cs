using Judge.Core.Similarity.Parsing;

namespace Judge.Core.Similarity;

/// <summary>Code that two programs share, by its lines in each, counted from 0 through all files.</summary>
/// <param name="IsCommon">Whether much of the class has it too.</param>
internal sealed record Passage(
    IReadOnlyList<int> FirstLines,
    IReadOnlyList<int> SecondLines,
    bool IsCommon
);

/// <summary>Covers two programs with matching stretches of tokens that do not overlap, the longest first.</summary>
internal static class PassageFinder
{
    /// <summary>A run that a program repeats is tried in only so many places.</summary>
    private const int MaxPlaces = 16;

    /// <summary>A stretch that repeats itself matches at every shift. The search ends after so many steps.</summary>
    private const int MaxSteps = 2_000_000;

    private const float MaxCommonWeight = 0.15f;

    /// <param name="weightOf">Zero for a run that is to be left out.</param>
    /// <returns>In the order of the first program.</returns>
    public static List<Passage> Find(Side first, Side second, Func<ulong, float> weightOf)
    {
        var weights = first.Runs.ConvertAll(run => run is { } hash ? weightOf(hash) : 0);
        var places = Enumerable.Range(0, second.Runs.Count).ToLookup(index => second.Runs[index]);
        bool Match(int here, int there) =>
            here >= 0
            && there >= 0
            && here < weights.Count
            && there < second.Runs.Count
            && weights[here] > 0
            && first.Runs[here] == second.Runs[there];

        List<(int Here, int There, int Runs)> matches = [];
        for (int here = 0, steps = 0; here < weights.Count && steps < MaxSteps; here++)
        {
            foreach (var there in places[first.Runs[here]].Take(weights[here] > 0 ? MaxPlaces : 0))
            {
                if (Match(here - 1, there - 1))
                    continue;
                var runs = 1;
                while (Match(here + runs, there + runs))
                    runs++;
                matches.Add((here, there, runs));
                steps += runs;
            }
        }

        List<Passage> passages = [];
        foreach (var (here, there, runs) in matches.OrderByDescending(match => match.Runs))
        {
            var end = Math.Min(runs + Fingerprints.RunLength - 1, first.TokensLeftInFunction(here));
            bool IsFree(int offset) =>
                !first.IsUsed[here + offset] && !second.IsUsed[there + offset];
            var start = Enumerable.Range(0, end).FirstOrDefault(IsFree, end);
            var length = Enumerable.Range(start, end - start).TakeWhile(IsFree).Count();
            bool StartsStatements(int offset) =>
                first.StartsStatement(here + offset) && second.StartsStatement(there + offset);
            // A few tokens that agree by chance at either end must not colour their whole lines.
            var margin = Enumerable.Range(0, Math.Min(length, Fingerprints.RunLength));
            var head = margin.FirstOrDefault(count => StartsStatements(start + count));
            var tail = margin.FirstOrDefault(count => StartsStatements(start + length - count));
            (start, length) = (start + head, length - head - tail);
            if (length >= Math.Min(end, Fingerprints.RunLength))
                passages.Add(
                    new Passage(
                        first.Use(here + start, length),
                        second.Use(there + start, length),
                        IsCommon: weights.GetRange(here, runs).Average() < MaxCommonWeight
                    )
                );
        }
        return
        [
            .. passages
                .Where(passage => passage is { FirstLines.Count: > 0, SecondLines.Count: > 0 })
                .OrderBy(passage => passage.FirstLines[0]),
        ];
    }

    /// <summary>One program's tokens, with a gap after each function, so that no match spans two.</summary>
    internal sealed class Side
    {
        private readonly List<Token> _tokens = [];
        private readonly List<int> _functionEnds = [];
        private readonly HashSet<int> _statementStarts = [];
        private readonly int[] _lineFeeds;

        public Side(ParsedProgram program, string text)
        {
            foreach (var function in program.Functions)
            {
                List<Token> tokens = [.. function.SelectMany(statement => statement)];
                foreach (var statement in function)
                {
                    _statementStarts.Add(_tokens.Count);
                    _tokens.AddRange(statement);
                }
                _statementStarts.Add(_tokens.Count);
                _functionEnds.AddRange(Enumerable.Repeat(_tokens.Count, tokens.Count + 1));
                _tokens.Add(Token.Sign(";"));
                Runs.AddRange(Fingerprints.OfRuns(tokens).Select(run => (ulong?)run));
                Runs.AddRange(Enumerable.Repeat<ulong?>(null, _tokens.Count - Runs.Count));
            }
            IsUsed = new bool[_tokens.Count];
            _lineFeeds = [.. Enumerable.Range(0, text.Length).Where(index => text[index] == '\n')];
        }

        /// <summary>The run that starts at each token, if one does.</summary>
        public List<ulong?> Runs { get; } = [];

        public bool[] IsUsed { get; }

        /// <summary>The gap after a function counts as one.</summary>
        public bool StartsStatement(int token) => _statementStarts.Contains(token);

        public int TokensLeftInFunction(int token) => _functionEnds[token] - token;

        /// <returns>The lines of these tokens.</returns>
        public List<int> Use(int start, int length)
        {
            Array.Fill(IsUsed, true, start, length);
            var written = _tokens.GetRange(start, length).Where(token => token.End > token.Start);
            return
            [
                .. written
                    .Select(token => ~Array.BinarySearch(_lineFeeds, token.Start))
                    .Distinct()
                    .Order(),
            ];
        }
    }
}
