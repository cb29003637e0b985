using Judge.ReferenceSolutions.Roads;

namespace Judge.ReferenceSolutions.HubLabels;

/// <summary>Sizes the labels without building them, so a ruinous order is refused quickly.</summary>
internal static class LabelSizes
{
    public const int MaxInOneLabel = 100;
    public const int MaxInAll = 500_000;

    public static bool AreWithinLimits(Road[] roads, int[] order)
    {
        var sizes = Of(roads, order);
        return sizes.Max() <= MaxInOneLabel && sizes.Sum() <= MaxInAll;
    }

    /// <summary>
    /// The size of each label, in contraction order. A vertex is the parent of the latest vertex
    /// in each component of earlier vertices that it touches.
    /// </summary>
    public static int[] Of(Road[] roads, int[] order)
    {
        var ranks = new int[order.Length];
        for (var rank = 0; rank < order.Length; rank++)
            ranks[order[rank]] = rank;
        var arcs = roads
            .Select(road => road.Renamed(ranks))
            .Select(road => (Earlier: Math.Min(road.A, road.B), Later: Math.Max(road.A, road.B)));

        var parents = Enumerable.Range(0, order.Length).ToArray();
        var towardLatest = parents.ToArray();
        foreach (var (earlier, later) in arcs.OrderBy(arc => arc.Later))
        {
            var latest = earlier;
            while (towardLatest[latest] != latest)
                latest = towardLatest[latest] = towardLatest[towardLatest[latest]];
            parents[latest] = towardLatest[latest] = later;
        }

        var sizes = new int[order.Length];
        for (var rank = order.Length - 1; rank >= 0; rank--)
            sizes[rank] = sizes[parents[rank]] + 1;
        return sizes;
    }
}
