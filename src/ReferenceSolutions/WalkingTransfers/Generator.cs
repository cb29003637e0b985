using Judge.ReferenceSolutions.Common;
using Judge.ReferenceSolutions.HubLabels;
using Judge.ReferenceSolutions.Roads;
using Judge.ReferenceSolutions.Timetables;

namespace Judge.ReferenceSolutions.WalkingTransfers;

internal static class Generator
{
    public static void Main(string[] arguments)
    {
        using var output = BufferedOutput.Open();
        Generate(new GeneratorArguments(arguments)).Write(output);
    }

    public static WalkingInput Generate(GeneratorArguments arguments)
    {
        var (labels, travel) = arguments.Family switch
        {
            "town" => Town(arguments),
            "random" => Scattered(arguments),
            "relay" => Relay(arguments),
            _ => throw arguments.UnknownFamily(),
        };
        if (arguments.Int("pruned", 0) == 1)
            labels = Pruned(labels);

        var names = arguments.Random.Permutation(labels.Length);
        var renamed = new Hub[labels.Length][];
        for (var stop = 0; stop < labels.Length; stop++)
        {
            renamed[names[stop]] =
            [
                .. labels[stop].Select(hub => hub with { Vertex = names[hub.Vertex] }),
            ];
            arguments.Random.Shuffle(renamed[names[stop]]);
        }
        return new WalkingInput(renamed, travel.Renamed(names));
    }

    /// <summary>
    /// Drops each hub that a later one makes needless. Hubs of hubs are then no longer always hubs,
    /// which the statement does not promise either.
    /// </summary>
    public static Hub[][] Pruned(Hub[][] labels)
    {
        bool IsNeeded(Hub[] label, Hub hub) =>
            labels[hub.Vertex] is not [_, _, ..] hubLabel
            || ContractionLabels.Distance(label, hubLabel[1..]) > hub.Distance;
        return [.. labels.Select(label => label.Where(hub => IsNeeded(label, hub)).ToArray())];
    }

    /// <summary>A street grid with bus lines. Labels grow with its width, so large towns are narrow.</summary>
    private static WalkingInput Town(GeneratorArguments arguments)
    {
        var (random, width, rows) = (
            arguments.Random,
            arguments.Int("width"),
            arguments.Int("rows")
        );
        var footpaths = RoadShapes.Grid(width, rows).WithLengths(random, 90, 240);
        var buses = new BusNetwork(
            width * rows,
            width,
            arguments.Int("spacing"),
            arguments.Int("headway", 10)
        );
        var queries = new Query[arguments.Int("q")];
        for (var i = 0; i < queries.Length; i++)
        {
            var start = random.Between(
                BusNetwork.FirstBus,
                (BusNetwork.FirstBus + BusNetwork.LastBus) / 2
            );
            queries[i] = new Query(random.Below(buses.Stops), random.Below(buses.Stops), start);
        }
        return new WalkingInput(
            ContractionLabels.Build(footpaths, NestedDissection.OfGrid(width, rows)),
            new TravelInput(buses.Generate(random, arguments.Int("m")), queries)
        );
    }

    private static WalkingInput Scattered(GeneratorArguments arguments)
    {
        var (random, stops) = (arguments.Random, arguments.Int("n"));
        var footpaths = RoadShapes
            .Scattered(random, stops, arguments.Int("footpaths"))
            .WithLengths(random, 1, arguments.Int("walk"));
        return new WalkingInput(
            ContractionLabels.Build(footpaths, random.Permutation(stops)),
            TimetableFamilies.Scattered(arguments)
        );
    }

    /// <summary>
    /// One long street, on which the best journey walks two blocks, rides two, and so on, and ends
    /// on foot. It never waits, no bus stop is a hub of another stop, and a bus to the street's end
    /// leaves each boarding stop one second too soon. The first query asks for the whole street.
    /// </summary>
    private static WalkingInput Relay(GeneratorArguments arguments)
    {
        var random = arguments.Random;
        var stops = arguments.Int("n", 0) is > 0 and var n ? n : (1 << arguments.Int("levels")) - 1;
        var footpaths = RoadShapes.Path(stops).WithLengths(random, 2, 100_000_000 / stops);
        var connections = new List<Connection>();
        var time = 800_000_000;
        List<Query> starts = [];
        for (var stop = 0; stop + 4 < stops; stop += 4)
        {
            starts.Add(new Query(stop, stops - 1, time));
            time += footpaths[stop].Length + footpaths[stop + 1].Length;
            connections.Add(new Connection(stop + 2, stops - 1, time - 1, time));
            connections.Add(new Connection(stop + 2, stop + 4, time, time + 1));
            time++;
        }

        List<Query> queries = [starts[0]];
        while (queries.Count < arguments.Int("q"))
        {
            var query = starts[random.Between(0, starts.Count / 4)];
            queries.Add(query with { Target = random.Between(stops / 2, stops - 1) });
        }
        return new WalkingInput(
            ContractionLabels.Build(footpaths, NestedDissection.OfGrid(width: 1, stops)),
            new TravelInput(Timetable.Sorted(stops, connections), [.. queries])
        );
    }
}
