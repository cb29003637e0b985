using Judge.ReferenceSolutions.Common;

namespace Judge.ReferenceSolutions.ClusterEditing;

/// <summary>One input: a symmetric matrix. Vertices count from 0 here and from 1 in the text.</summary>
internal sealed record Instance(int[,] Weights)
{
    public const int MaxVertices = 200;
    public const int HeaviestWeight = 1000;

    public int Size => Weights.GetLength(0);

    /// <summary>Asks for the weight of each pair u &lt; v once, in the order of the input.</summary>
    public static Instance Of(int size, Func<int, int, int> weightOf)
    {
        var weights = new int[size, size];
        for (var u = 0; u < size; u++)
        for (var v = u + 1; v < size; v++)
            weights[u, v] = weights[v, u] = weightOf(u, v);
        return new Instance(weights);
    }

    public static Instance Read(TokenReader input)
    {
        var size = input.NextInt();
        var weights = new int[size, size];
        for (var line = 0; line < size * (size - 1) / 2; line++)
        {
            var (u, v) = (input.NextInt() - 1, input.NextInt() - 1);
            weights[u, v] = weights[v, u] = input.NextInt();
        }
        return new Instance(weights);
    }

    public void Write(TextWriter output)
    {
        output.WriteLine(Size);
        for (var u = 0; u < Size; u++)
        for (var v = u + 1; v < Size; v++)
            output.WriteLine($"{u + 1} {v + 1} {Weights[u, v]}");
    }

    /// <summary>The pairs to flip so that the given clusters become the cliques.</summary>
    public IEnumerable<(int U, int V)> FlipsFor(IEnumerable<int[]> clusters)
    {
        var clusterOf = new int[Size][];
        foreach (var cluster in clusters)
        foreach (var vertex in cluster)
            clusterOf[vertex] = cluster;

        for (var u = 0; u < Size; u++)
        for (var v = u + 1; v < Size; v++)
        {
            if ((Weights[u, v] > 0) != (clusterOf[u] == clusterOf[v]))
                yield return (u, v);
        }
    }
}
