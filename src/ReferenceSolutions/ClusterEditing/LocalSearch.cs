namespace Judge.ReferenceSolutions.ClusterEditing;

/// <summary>
/// The upper bound: rounds a fractional clustering to a real one, then moves single vertices and
/// whole clusters while that saves anything. Never puts a forbidden pair together.
/// </summary>
internal static class LocalSearch
{
    public static Partition From(Graph graph, double[] together)
    {
        var clusterOf = Enumerable.Range(0, graph.Size).ToArray();
        // First cluster by the fractions alone: above one half attracts, below it repels.
        var leaning = new double[together.Length];
        for (var pair = 0; pair < leaning.Length; pair++)
        {
            var isForbidden = graph.Weights[pair] == Graph.Forbidden;
            leaning[pair] = isForbidden ? Graph.Forbidden : together[pair] - 0.5;
        }
        MoveVertices(leaning, clusterOf);
        return Descend(graph, clusterOf);
    }

    private static Partition Descend(Graph graph, int[] clusterOf)
    {
        while (true)
        {
            MoveVertices(graph.Weights, clusterOf);
            var clusters = new Partition(clusterOf);
            // With each cluster merged into a vertex, the same moves unite whole clusters.
            var unionOf = Enumerable.Range(0, clusters.Count).ToArray();
            if (!MoveVertices(graph.Merge(clusters).Weights, unionOf))
                return clusters;
            for (var vertex = 0; vertex < graph.Size; vertex++)
                clusterOf[vertex] = unionOf[clusters[vertex]];
        }
    }

    /// <summary>Moves vertices to the cluster that draws them most. Tells whether any moved.</summary>
    private static bool MoveVertices(double[] weights, int[] clusterOf)
    {
        const double MinGain = 1e-6;
        var size = clusterOf.Length;
        var draw = new double[size];
        var anyMoved = false;
        for (int vertex = 0, settled = 0; settled < size; vertex = (vertex + 1) % size, settled++)
        {
            Array.Clear(draw);
            for (var other = 0; other < size; other++)
            {
                if (other != vertex)
                    draw[clusterOf[other]] += weights[vertex * size + other];
            }
            // An unused number draws with 0, and stands for a new cluster.
            for (var cluster = 0; cluster < size; cluster++)
            {
                if (draw[cluster] > draw[clusterOf[vertex]] + MinGain)
                    (clusterOf[vertex], settled, anyMoved) = (cluster, 0, true);
            }
        }
        return anyMoved;
    }
}
