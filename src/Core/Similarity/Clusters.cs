namespace Judge.Core.Similarity;

internal static class Clusters
{
    /// <summary>From this score on, a pair joins two programs into one cluster.</summary>
    public const double MinScore = 0.5;

    /// <summary>Groups the pairs that are connected through shared ends. The order of the pairs is kept.</summary>
    public static List<List<TPair>> Of<TPair>(
        IReadOnlyList<TPair> pairs,
        Func<TPair, (int, int)> endsOf
    )
    {
        var parents = new Dictionary<int, int>();
        int RootOf(int end)
        {
            while (parents.TryGetValue(end, out var parent))
                end = parents[end] = parents.GetValueOrDefault(parent, parent);
            return end;
        }
        foreach (var (first, second) in pairs.Select(endsOf))
        {
            if ((RootOf(first), RootOf(second)) is var (kept, joined) && kept != joined)
                parents[joined] = kept;
        }
        return
        [
            .. pairs
                .GroupBy(pair => RootOf(endsOf(pair).Item1))
                .Select(cluster => cluster.ToList()),
        ];
    }
}
