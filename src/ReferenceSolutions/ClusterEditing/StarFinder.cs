namespace Judge.ReferenceSolutions.ClusterEditing;

/// <summary>Finds stars whose inequality a fractional clustering breaks.</summary>
internal static class StarFinder
{
    // Stars that are barely broken, or very large, cost more time than they add to the bound.
    private const double MinExcess = 0.05;
    private const int MaxLeaves = 6;

    /// <summary>
    /// Starts a star on every spoke, and greedily adds the leaf that raises
    /// "spokes together - rim pairs together" most, for as long as one does.
    /// </summary>
    /// <param name="together">A symmetric matrix of values from 0 to 1, with a zero diagonal.</param>
    public static List<Star> BrokenStars(Graph graph, double[] together, Effort effort)
    {
        var stars = new List<Star>();
        for (var centre = 0; centre < graph.Size; centre++)
        {
            var near = new List<int>();
            for (var vertex = 0; vertex < graph.Size; vertex++)
            {
                if (together[centre * graph.Size + vertex] > MinExcess)
                    near.Add(vertex);
            }
            effort.Spend(near.Count * near.Count);
            var gain = new double[near.Count];
            for (var first = 0; first < near.Count; first++)
            {
                for (var i = 0; i < gain.Length; i++)
                    gain[i] = together[centre * graph.Size + near[i]];
                if (Grow(graph.Size, together, near, gain, first) is { } leaves)
                    stars.Add(new Star(graph, centre, leaves));
            }
        }
        return stars;
    }

    /// <param name="gain">What each of the near vertices would add as the next leaf.</param>
    private static int[]? Grow(int size, double[] together, List<int> near, double[] gain, int next)
    {
        var leaves = new List<int>();
        var excess = -1.0;
        while (next >= 0 && leaves.Count < MaxLeaves)
        {
            var leaf = near[next];
            leaves.Add(leaf);
            excess += gain[next];
            gain[next] = 0;
            next = -1;
            var bestGain = MinExcess;
            for (var i = 0; i < gain.Length; i++)
            {
                gain[i] -= together[leaf * size + near[i]];
                if (gain[i] > bestGain)
                    (next, bestGain) = (i, gain[i]);
            }
        }
        if (excess <= MinExcess)
            return null;
        leaves.Sort();
        return [.. leaves];
    }
}
