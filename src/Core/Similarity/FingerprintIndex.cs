namespace Judge.Core.Similarity;

/// <summary>Tells which programs have a fingerprint, and weighs it by how few of the class do.</summary>
internal sealed class FingerprintIndex
{
    // An entry is a fingerprint whose low bits are replaced by a program's number, so sorting groups them.
    private const int ProgramBits = 20;
    private const ulong ProgramMask = (1ul << ProgramBits) - 1;

    private const int MinHoldersToMerge = 16;

    private readonly ulong[] _entries;
    private readonly float[] _weights;
    private readonly List<int>[] _entriesByProgram;

    /// <summary>
    /// How many fingerprints an entry stands for. The hundreds in a template all have the same holders, so only the
    /// first is listed with its programs, and the time for a large class does not grow with the template.
    /// </summary>
    private readonly int[] _multiples;

    /// <param name="classSizes">For each program, how many of the class use its language. Zero for a solution.</param>
    public FingerprintIndex(ulong[][] fingerprints, int[] classSizes)
    {
        _entries = new ulong[fingerprints.Sum(own => own.Length)];
        var count = 0;
        foreach (var (program, own) in fingerprints.Index())
        {
            foreach (var fingerprint in own)
                _entries[count++] = (fingerprint & ~ProgramMask) | (uint)program;
        }
        Array.Sort(_entries);

        _weights = new float[count];
        _multiples = new int[count];
        _entriesByProgram = Array.ConvertAll(fingerprints, own => new List<int>(own.Length));
        var startsByHolders = new Dictionary<ulong, int>();
        for (int start = 0, end = 0; start < count; start = end)
        {
            var (holders, classSize, holdersHash) = (0, 0, 0ul);
            for (; end < count && HaveSameFingerprint(_entries[start], _entries[end]); end++)
            {
                var program = _entries[end] & ProgramMask;
                holders += Math.Sign(classSizes[program]);
                classSize = Math.Max(classSize, classSizes[program]);
                holdersHash = Fingerprints.Mix(holdersHash, program);
            }
            Array.Fill(_weights, Weigh(holders, Math.Max(holders, classSize)), start, end - start);

            var first =
                holders < MinHoldersToMerge || startsByHolders.TryAdd(holdersHash, start)
                    ? start
                    : startsByHolders[holdersHash];
            for (var entry = first; entry < first + end - start; entry++)
            {
                if (++_multiples[entry] == 1)
                    _entriesByProgram[_entries[entry] & ProgramMask].Add(entry);
            }
        }
    }

    /// <summary>Zero for a fingerprint that no program has.</summary>
    public float WeightOf(ulong fingerprint)
    {
        var found = Array.BinarySearch(_entries, fingerprint & ~ProgramMask);
        var index = found < 0 ? ~found : found;
        return index < _entries.Length && HaveSameFingerprint(_entries[index], fingerprint)
            ? _weights[index]
            : 0;
    }

    public double TotalWeightOf(int program, float minWeight) =>
        _entriesByProgram[program].Sum(entry => WeightAt(entry, minWeight));

    /// <summary>Adds the weight that the program shares with each later one to that one's sum.</summary>
    public void AddSharedWeights(int program, float minWeight, double[] sums)
    {
        var entries = _entries;
        foreach (var entry in _entriesByProgram[program])
        {
            var (last, weight) = (entries[entry] | ProgramMask, WeightAt(entry, minWeight));
            for (var other = entry + 1; other < entries.Length && entries[other] <= last; other++)
                sums[entries[other] & ProgramMask] += weight;
        }
    }

    private double WeightAt(int entry, float minWeight) =>
        _multiples[entry] * (double)Math.Max(minWeight, _weights[entry]);

    private static bool HaveSameFingerprint(ulong first, ulong second) =>
        (first ^ second) <= ProgramMask;

    /// <summary>
    /// 1 for code that only a pair has, falling with its inverse document frequency and with the share of the others
    /// who have it. It never reaches 0, so copies still match when the whole class has copied.
    /// </summary>
    private static float Weigh(int holders, int classSize) =>
        holders <= 2
            ? 1
            : (float)(
                Math.Log((classSize + 1.0) / (holders - 1), classSize + 1)
                * (1 - (holders - 2.0) / (classSize - 1))
            );
}
