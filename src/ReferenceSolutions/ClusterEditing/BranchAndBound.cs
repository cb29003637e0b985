namespace Judge.ReferenceSolutions.ClusterEditing;

/// <summary>
/// Idea: squeeze the cost between a clustering found by <see cref="LocalSearch"/> and the bound of
/// a <see cref="StarPacking"/>. Meanwhile shrink the graph by <see cref="ReductionRules"/>, and
/// solve components one by one. Only when the gap stops closing, branch on an edge: either its
/// ends are merged into one vertex, or the pair is forbidden.
/// Cost: exponential at worst; a round takes O(n³) and a few passes over the stars.
/// Sources: merging and the rules for heavy pairs are due to Böcker, Briesemeister and Klau; star
/// packings and forced choices to the KaPoCE solver; the inequalities to Grötschel and Wakabayashi.
/// Tested against a table over all subsets of the vertices.
/// </summary>
internal sealed class BranchAndBound(Effort effort)
{
    public static Clustering Solve(Instance instance, Effort effort) =>
        new BranchAndBound(effort).Search(new StarPacking(Graph.Of(instance)), long.MaxValue)!;

    /// <summary>The cheapest clustering of the packing's graph, or null if none is below the limit.</summary>
    private Clustering? Search(StarPacking packing, long limit)
    {
        effort.Step();
        Clustering? best = null;
        var progress = new BoundProgress();
        while (packing.Graph.Paid < limit)
        {
            var graph = packing.Graph;
            if (ReductionRules.HeavyEdges(graph) is [_, ..] heavy)
            {
                packing = packing.Merge(heavy);
                continue;
            }
            if (graph.Components() is { Count: > 1 } components)
                return SearchEach(packing, components, limit) ?? best;
            ReductionRules.ForbidHeavyNonEdges(graph);

            packing.Improve(effort);
            var guess = graph.Expand(LocalSearch.From(graph, packing.Together));
            if (guess.Cost < limit)
                (best, limit) = (guess, guess.Cost);
            var bound = packing.Bound();
            if (LowerBound.Reaches(bound.Value, limit))
                break;

            progress.Record(bound.Value, limit);
            if (ReductionRules.ForceChoices(graph, bound, limit) is [_, ..] inseparable)
            {
                packing = packing.Merge(inseparable);
            }
            else if (progress.HasStalled && MostDoubtfulEdge(packing) is var (u, v))
            {
                if (Search(packing.Merge([(u, v)]), limit) is { } better)
                    (best, limit) = (better, better.Cost);
                // This loop goes on as the second branch.
                effort.Step();
                graph.Forbid(u, v);
                progress = new BoundProgress();
            }
        }
        return best;
    }

    /// <summary>
    /// No cluster gains by spanning two components. The small ones go first, so that the largest
    /// is searched under the tightest limit.
    /// </summary>
    private Clustering? SearchEach(StarPacking packing, Partition components, long limit)
    {
        var cost = (long)packing.Graph.Paid;
        var clusters = new List<int[]>();
        foreach (var vertices in components.Groups().OrderBy(group => group.Length))
        {
            if (Search(packing.Induce(vertices), limit - cost) is not { } part)
                return null;
            cost += part.Cost;
            clusters.AddRange(part.Clusters);
        }
        return new Clustering(cost, [.. clusters]);
    }

    /// <summary>A heavy edge that is about half together raises the bound in both branches.</summary>
    private static (int U, int V)? MostDoubtfulEdge(StarPacking packing)
    {
        const double MinDoubt = 1e-3;
        var graph = packing.Graph;
        (int, int)? edge = null;
        var highestScore = 0.0;
        for (var u = 0; u < graph.Size; u++)
        for (var v = u + 1; v < graph.Size; v++)
        {
            var together = packing.Together[u * graph.Size + v];
            var score = graph[u, v] * (together * (1 - together) + MinDoubt);
            if (score > highestScore)
                (edge, highestScore) = ((u, v), score);
        }
        return edge;
    }
}
