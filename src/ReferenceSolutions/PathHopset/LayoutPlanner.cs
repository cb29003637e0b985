namespace Judge.ReferenceSolutions.PathHopset;

/// <summary>Evenly spaced hubs on a path, and the shortcuts that the path then needs in all.</summary>
/// <param name="Lead">The vertices before the first hub.</param>
/// <param name="Gap">The vertices between one hub and the next.</param>
internal readonly record struct Layout(int Lead, int Hubs, int Gap, int Shortcuts)
{
    public int[] HubPositions()
    {
        var (lead, step) = (Lead, Gap + 1);
        return [.. Enumerable.Range(0, Hubs).Select(i => lead + i * step)];
    }
}

/// <summary>
/// Finds the cheapest layout by dynamic programming over the path's length. The two outer blocks
/// touch one hub only, so they are cheaper than the inner ones and get a length of their own.
/// </summary>
internal sealed class LayoutPlanner
{
    // Bounds the search with three hops or more, where good blocks are far shorter than the path.
    private const int MaxBlockLength = 256;

    private readonly Dictionary<(int Vertices, int Hops), Layout> _best = [];

    public Layout Best(int vertices, int hops)
    {
        if (_best.TryGetValue((vertices, hops), out var best))
            return best;

        // Two hops leave none for travel between hubs, so there is only one, in the middle.
        best = Evaluate(vertices, hops, hubs: 1, gap: 0);
        for (var gap = 0; hops > 2 && gap <= MaxBlockLength; gap++)
        {
            for (var hubs = 2; Outside(vertices, hubs, gap) >= 0; hubs++)
            {
                if (Outside(vertices, hubs, gap) > 2 * MaxBlockLength)
                    continue;
                var layout = Evaluate(vertices, hops, hubs, gap);
                if (layout.Shortcuts < best.Shortcuts)
                    best = layout;
            }
        }
        return _best[(vertices, hops)] = best;
    }

    private static int Outside(int vertices, int hubs, int gap) =>
        vertices - hubs - (hubs - 1) * gap;

    private Layout Evaluate(int vertices, int hops, int hubs, int gap)
    {
        // The edge between a hub and the vertex next to it is free.
        int OuterBlock(int length) => Math.Max(length - 1, 0) + Shortcuts(length, hops);
        var innerBlock = gap == 0 ? 0 : 2 * (gap - 1) + 1 + Shortcuts(gap, hops);

        var outside = Outside(vertices, hubs, gap);
        var lead = outside / 2;
        var total =
            OuterBlock(lead)
            + OuterBlock(outside - lead)
            + (hubs - 1) * innerBlock
            + Shortcuts(hubs, hops - 2);
        return new Layout(lead, hubs, gap, total);
    }

    private int Shortcuts(int vertices, int hops) =>
        vertices <= hops + 1 ? 0
        : hops == 1 ? (vertices - 1) * (vertices - 2) / 2
        : Best(vertices, hops).Shortcuts;
}
