using Judge.ReferenceSolutions.Common;
using Judge.ReferenceSolutions.Roads;

namespace Judge.ReferenceSolutions.HubLabels;

internal static class Generator
{
    private const int MaxDraws = 100;

    public static void Main(string[] arguments)
    {
        using var output = BufferedOutput.Open();
        Generate(new GeneratorArguments(arguments)).Write(output);
    }

    public static LabelInput Generate(GeneratorArguments arguments)
    {
        var (random, vertices) = (arguments.Random, arguments.Int("n"));
        var (roads, order) = DrawWithinLimits(arguments, vertices);
        var queries = new (int, int)[arguments.Int("q")];
        for (var i = 0; i < queries.Length; i++)
        {
            var u = random.Below(vertices);
            queries[i] = (u, i == 0 ? u : random.Below(vertices));
        }
        var names = random.Permutation(vertices);
        return new LabelInput(
            roads.Disguised(random, names),
            [.. order.Select(v => names[v])],
            queries
        );
    }

    private static (Road[] Roads, int[] Order) DrawWithinLimits(
        GeneratorArguments arguments,
        int vertices
    )
    {
        for (var draw = 0; draw < MaxDraws; draw++)
        {
            var (roads, order) = Draw(arguments, vertices);
            if (LabelSizes.AreWithinLimits(roads, order))
                return (roads, order);
        }
        throw new ArgumentException(
            "These labels exceed the problem's limits. Choose a smaller n."
        );
    }

    private static (Road[] Roads, int[] Order) Draw(GeneratorArguments arguments, int vertices)
    {
        var random = arguments.Random;
        var rising = Enumerable.Range(0, vertices).ToArray();
        return arguments.Family switch
        {
            "random" => (
                RoadShapes.Scattered(random, vertices, arguments.Int("m")),
                random.Permutation(vertices)
            ),
            "ring" => (RoadShapes.Cycle(vertices), random.Permutation(vertices)),
            // Contracted in turn around the ring: the short way to many hubs leads down again.
            "ring-in-turn" => (RoadShapes.Cycle(vertices), rising),
            // The centre goes first and leaves a clique of shortcuts.
            "star" => (RoadShapes.Star(vertices), rising),
            "grid" => Grid(vertices, arguments.Int("width")),
            "hierarchy" => (Hierarchy(arguments, vertices), [.. Enumerable.Reverse(rising)]),
            _ => throw arguments.UnknownFamily(),
        };
    }

    private static (Road[] Roads, int[] Order) Grid(int vertices, int width) =>
        vertices % width == 0
            ? (
                RoadShapes.Grid(width, vertices / width),
                NestedDissection.OfGrid(width, vertices / width)
            )
            : throw new ArgumentException("A grid's n must be a multiple of its width.");

    /// <summary>
    /// A random tree of limited depth, with further roads from vertices to their ancestors. When
    /// children go before their parents, every hub is an ancestor, which bounds the labels.
    /// </summary>
    private static Road[] Hierarchy(GeneratorArguments arguments, int vertices)
    {
        var (random, depth) = (arguments.Random, arguments.Int("depth"));
        List<int[]> chains =
        [
            [0],
        ];
        List<int> withRoom = [0];
        var (roads, spare) = (new List<Road>(), new List<Road>());
        for (var vertex = 1; vertex < vertices; vertex++)
        {
            // Preferring recent vertices makes the tree deep.
            var above = chains[
                withRoom[random.Between(withRoom.Count * 3 / 4, withRoom.Count - 1)]
            ];
            roads.Add(new Road(vertex, above[^1]));
            spare.AddRange(above[..^1].Select(ancestor => new Road(vertex, ancestor)));
            chains.Add([.. above, vertex]);
            if (above.Length + 1 < depth)
                withRoom.Add(vertex);
        }
        random.Shuffle(spare);
        return [.. roads, .. spare.Take(arguments.Int("m") - roads.Count)];
    }
}
