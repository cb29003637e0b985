using Judge.ReferenceSolutions.Common;

namespace Judge.ReferenceSolutions.Timetables;

/// <summary>
/// Bus lines on a street grid whose corner (row, column) is stop row * width + column. Each line
/// starts at a stop of an earlier one and runs both ways at a fixed headway. Times are in seconds
/// but fall on whole minutes, so ties and transfers without a wait are common.
/// </summary>
/// <param name="Spacing">The corners from one stop of a local line to the next.</param>
/// <param name="Headway">The minutes between buses on the busiest lines.</param>
internal sealed record BusNetwork(int Stops, int Width, int Spacing, int Headway)
{
    public const int FirstBus = 5 * 60 * Minute;
    public const int LastBus = 23 * 60 * Minute;

    private const int Minute = 60;
    private const int MaxStopsOnALine = 40;

    public Timetable Generate(SeededRandom random, int connectionCount)
    {
        var connections = new List<Connection>();
        while (connections.Count < connectionCount)
        {
            var start = connections.Count == 0 ? random.Below(Stops) : random.Pick(connections).To;
            var isExpress = random.Chance(0.2);
            var line = Line(random, start, isExpress ? 3 * Spacing : Spacing);
            var hopTimes = line.Skip(1)
                .Select(_ => random.Between(isExpress ? 2 : 1, 3) * Minute)
                .ToList();
            var headway = Headway * random.Pick([1, 2, 2, 3, 4, 6]) * Minute;
            connections.AddRange(
                Trips(line, hopTimes, random.Below(headway / Minute) * Minute, headway)
            );
            line.Reverse();
            hopTimes.Reverse();
            connections.AddRange(
                Trips(line, hopTimes, random.Below(headway / Minute) * Minute, headway)
            );
        }
        return Timetable.Sorted(Stops, connections.Take(connectionCount));
    }

    /// <summary>The stops along a random staircase from the start toward a random corner.</summary>
    private List<int> Line(SeededRandom random, int start, int spacing)
    {
        var end = random.Below(Stops);
        var line = new List<int> { start };
        for (int corner = start, steps = 1; corner != end && line.Count < MaxStopsOnALine; steps++)
        {
            var (rows, columns) = (end / Width - corner / Width, end % Width - corner % Width);
            var nextRow = corner + Math.Sign(rows) * Width;
            var changesRow = random.Below(Math.Abs(rows) + Math.Abs(columns)) < Math.Abs(rows);
            // The last row may be short, so a line leaves it first and enters it where it exists.
            var nextColumn = corner + Math.Sign(columns);
            corner = (changesRow && nextRow < Stops) || nextColumn >= Stops ? nextRow : nextColumn;
            if (steps % spacing == 0 || corner == end)
                line.Add(corner);
        }
        return line;
    }

    private static IEnumerable<Connection> Trips(
        List<int> line,
        List<int> hopTimes,
        int offset,
        int headway
    )
    {
        for (var start = FirstBus + offset; start <= LastBus; start += headway)
        {
            for (int hop = 0, time = start; hop < hopTimes.Count; time += hopTimes[hop++])
                yield return new Connection(line[hop], line[hop + 1], time, time + hopTimes[hop]);
        }
    }
}
