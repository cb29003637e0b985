using Judge.Core.Similarity.Parsing;

namespace Judge.Core.Similarity;

/// <summary>Two programs by their places in the list, the earlier first, and their similarity from 0 to 1.</summary>
internal readonly record struct ScoredPair(int First, int Second, double Score);

/// <summary>
/// Compares all programs for one problem. Each is parsed into a form that disguises do not change and cut into
/// <see cref="Fingerprints"/>. A pair's score is the share of their fingerprints that both have, by weight.
/// </summary>
internal sealed class Comparison
{
    /// <summary>Below this, pairs are rarely worth a look.</summary>
    public const double NotableScore = 0.3;

    /// <summary>With fewer runs of tokens beyond the starter code, honest programs often coincide.</summary>
    private const int MinRuns = 30;

    /// <summary>A solution is no less copied because many have copied it.</summary>
    private const float MinWeightInSolutions = 0.3f;

    /// <summary>The smaller program counts for more, so that padding a copy hides little.</summary>
    private const double SmallerProgramShare = 0.75;

    private readonly IReadOnlyList<ComparedProgram> _programs;
    private readonly HashSet<string> _entryPoints = ["main", "Main"];
    private readonly HashSet<ulong> _given = [];
    private readonly bool[] _isTooShort;
    private readonly ulong[] _texts;
    private readonly FingerprintIndex _index;

    /// <param name="programs">Solutions first.</param>
    /// <param name="givenCode">Starter code, drivers and tests. It counts for nothing, and may call functions.</param>
    /// <param name="onRead">Gets the number of programs read so far.</param>
    public Comparison(
        IReadOnlyList<ComparedProgram> programs,
        IEnumerable<ComparedProgram> givenCode,
        Action<int>? onRead = null
    )
    {
        foreach (var given in givenCode.Select(code => new ParsedProgram(code, entryPoints: null)))
        {
            _entryPoints.UnionWith(given.MentionedNames);
            _given.UnionWith(RunsOf(given).Concat(UsesOf(given)));
        }

        (_programs, _isTooShort, _texts) = (
            programs,
            new bool[programs.Count],
            new ulong[programs.Count]
        );
        var fingerprints = new ulong[programs.Count][];
        foreach (var (number, program) in programs.Index())
        {
            var parsed = new ParsedProgram(program, _entryPoints);
            var runs = Array.FindAll(RunsOf(parsed), run => !_given.Contains(run));
            fingerprints[number] = [.. runs, .. UsesOf(parsed).Where(use => !_given.Contains(use))];
            _isTooShort[number] = runs.Length < MinRuns;
            _texts[number] = Fingerprints.OfText(program.JoinFiles());
            onRead?.Invoke(number + 1);
        }

        var sizes = programs
            .Where(program => !program.IsSolution)
            .CountBy(program => Syntax.Of(program.Language))
            .ToDictionary();
        _index = new FingerprintIndex(
            fingerprints,
            [
                .. programs.Select(program =>
                    program.IsSolution ? 0 : sizes[Syntax.Of(program.Language)]
                ),
            ]
        );
    }

    /// <summary>Rounded down, so that only a full match shows as 100.</summary>
    public static int PercentOf(double score) => (int)(score * 100 + 1e-9);

    public bool IsTooShort(int program) => _isTooShort[program];

    public bool IsTooShort(ScoredPair pair) => _isTooShort[pair.First] || _isTooShort[pair.Second];

    /// <summary>Every pair that shares anything, other than two solutions.</summary>
    /// <param name="onCompared">Gets the number of programs that have been compared with all others.</param>
    public IEnumerable<ScoredPair> FindPairs(Action<int>? onCompared = null)
    {
        var (shared, sizes) = (
            new double[_programs.Count],
            Array.Empty<(double AsSmaller, double AsLarger)>()
        );
        for (var first = 0; first < _programs.Count; first++)
        {
            var isSolution = _programs[first].IsSolution;
            var minWeight = isSolution ? MinWeightInSolutions : 0;
            if (first == 0 || isSolution != _programs[first - 1].IsSolution)
                sizes = [.. _programs.Select((_, program) => SizeOf(program, minWeight))];
            Array.Clear(shared);
            _index.AddSharedWeights(first, minWeight, shared);
            for (var second = first + 1; second < _programs.Count; second++)
            {
                if (isSolution && _programs[second].IsSolution)
                    continue;
                if (_texts[first] == _texts[second])
                    yield return new(first, second, 1);
                else if (shared[second] > 0)
                {
                    var size = Math.Min(
                        sizes[first].AsSmaller * sizes[second].AsLarger,
                        sizes[second].AsSmaller * sizes[first].AsLarger
                    );
                    yield return new(
                        first,
                        second,
                        Math.Clamp(Math.Round(shared[second] / size, 6), 1e-6, 1)
                    );
                }
            }
            onCompared?.Invoke(first + 1);
        }
    }

    public List<Passage> FindPassages(int first, int second)
    {
        PassageFinder.Side SideOf(int program) =>
            new(
                new ParsedProgram(_programs[program], _entryPoints),
                _programs[program].JoinFiles()
            );
        return PassageFinder.Find(SideOf(first), SideOf(second), run =>
            _given.Contains(run)
                ? 0
                : Math.Max(
                    _index.WeightOf(run),
                    _programs[first].IsSolution ? MinWeightInSolutions : 0
                )
        );
    }

    private static ulong[] RunsOf(ParsedProgram program) =>
        Fingerprints.NumberRepeats(
            program.Functions.SelectMany(function =>
                Fingerprints.OfRuns([.. function.SelectMany(tokens => tokens)])
            )
        );

    private static ulong[] UsesOf(ParsedProgram program) =>
        Fingerprints.NumberRepeats(program.Functions.SelectMany(Fingerprints.OfUses));

    /// <summary>The program's two possible factors in the weighted geometric mean of a pair's sizes.</summary>
    private (double, double) SizeOf(int program, float minWeight)
    {
        var total = _index.TotalWeightOf(program, minWeight);
        return (Math.Pow(total, SmallerProgramShare), Math.Pow(total, 1 - SmallerProgramShare));
    }
}
