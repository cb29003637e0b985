using Judge.ReferenceSolutions.Common;
using Judge.ReferenceSolutions.Roads;

namespace Judge.ReferenceSolutions.HubLabels;

internal static class InputValidator
{
    public static int Main() => StrictReader.Run(Validate);

    public static void Validate(StrictReader input)
    {
        var vertices = input.Int("n", 1, 40_000);
        var roadCount = input.Int("m", vertices - 1, 100_000);
        var queries = input.Int("q", 1, 10_000);
        input.EndLine();
        var roads = RoadRules.ReadConnected(input, vertices, roadCount, readLength: () => 1);

        var order = new int[vertices];
        for (var i = 0; i < vertices; i++)
            order[i] = input.Int("a vertex of the order", 1, vertices) - 1;
        input.Require(
            order.Distinct().Count() == vertices,
            "the order should name each vertex once"
        );
        input.Require(
            LabelSizes.AreWithinLimits(roads, order),
            $"a label should hold at most {LabelSizes.MaxInOneLabel} hubs, "
                + $"and all together at most {LabelSizes.MaxInAll}"
        );
        input.EndLine();

        for (var i = 0; i < queries; i++)
        {
            input.Int("u", 1, vertices);
            input.Int("v", 1, vertices);
            input.EndLine();
        }
    }
}
