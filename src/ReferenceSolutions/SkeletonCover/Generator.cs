using Judge.ReferenceSolutions.Common;
using Judge.ReferenceSolutions.Roads;

namespace Judge.ReferenceSolutions.SkeletonCover;

internal static class Generator
{
    private const int MaxRoadLength = 1_000_000;
    private const int MaxRadius = 1_000_000_000;
    private const int MaxDraws = 10_000;

    public static void Main(string[] arguments)
    {
        using var output = BufferedOutput.Open();
        Generate(new GeneratorArguments(arguments)).Write(output);
    }

    public static CoverInput Generate(GeneratorArguments arguments)
    {
        var (random, vertices) = (arguments.Random, arguments.Int("n"));
        var roads = DrawWithUniquePaths(arguments, vertices);
        var network = new RoadNetwork(vertices, roads);
        var names = random.Permutation(vertices);

        // Around a star's centre, the smallest radii pass every threshold of the cover in turn.
        List<Ball> balls = [new(0, 1), new(0, 2), new(0, 3), new(0, MaxRadius)];
        while (balls.Count < arguments.Int("q"))
            balls.Add(OnAThreshold(random, network));
        return new CoverInput(
            vertices,
            roads.Disguised(random, names),
            [.. balls.Select(ball => ball with { Centre = names[ball.Centre] })]
        );
    }

    /// <summary>A ball that puts some vertex at, or just beside, r/3, r/2, 3r/4 or r.</summary>
    private static Ball OnAThreshold(SeededRandom random, RoadNetwork network)
    {
        var centre = random.Below(network.Vertices);
        var distance = random.Pick(network.From(centre).Distances);
        var radius =
            random.Pick([3 * distance, 2 * distance, 4 * distance / 3, distance])
            + random.Between(-1, 1);
        return new Ball(centre, (int)Math.Clamp(radius, 1, MaxRadius));
    }

    private static Road[] DrawWithUniquePaths(GeneratorArguments arguments, int vertices)
    {
        for (var draw = 0; draw < MaxDraws; draw++)
        {
            var roads = Draw(arguments, vertices);
            if (UniquePaths.HoldIn(vertices, roads))
                return roads;
        }
        throw new ArgumentException("Shortest paths keep tying. Allow a wider range of lengths.");
    }

    private static Road[] Draw(GeneratorArguments arguments, int vertices)
    {
        var random = arguments.Random;
        Road[] Measured(Road[] roads) =>
            roads.WithLengths(
                random,
                arguments.Int("shortest", 1),
                arguments.Int("longest", MaxRoadLength)
            );
        return arguments.Family switch
        {
            "random" => Measured(RoadShapes.Scattered(random, vertices, arguments.Int("m"))),
            "path" => Measured(RoadShapes.Path(vertices)),
            "ring" => Measured(RoadShapes.Cycle(vertices)),
            "star" => Measured(RoadShapes.Star(vertices)),
            "comb" => Comb(vertices),
            "highways" => Highways(random, vertices, arguments.Int("width")),
            _ => throw arguments.UnknownFamily(),
        };
    }

    /// <summary>A long road with short dead ends, which widen the tree but not its skeleton.</summary>
    private static Road[] Comb(int vertices)
    {
        var spine = (vertices + 1) / 2;
        var teeth = Enumerable
            .Range(spine, vertices - spine)
            .Select(tip => new Road(tip - spine, tip));
        return [.. RoadShapes.Path(spine).Select(road => road with { Length = 10 }), .. teeth];
    }

    /// <summary>A street grid in which every fifth street is several times as fast.</summary>
    private static Road[] Highways(SeededRandom random, int vertices, int width)
    {
        if (vertices % width != 0)
            throw new ArgumentException("A grid's n must be a multiple of its width.");
        bool IsHighway(Road road) =>
            (road.B == road.A + 1 ? road.A / width : road.A % width) % 5 == 2;
        var streets = RoadShapes
            .Grid(width, vertices / width)
            .WithLengths(random, MaxRoadLength / 2, MaxRoadLength);
        return
        [
            .. streets.Select(road =>
                IsHighway(road) ? road with { Length = road.Length / 4 } : road
            ),
        ];
    }
}
