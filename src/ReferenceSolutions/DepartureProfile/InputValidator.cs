using Judge.ReferenceSolutions.Common;
using Judge.ReferenceSolutions.Timetables;

namespace Judge.ReferenceSolutions.DepartureProfile;

internal static class InputValidator
{
    private const int MaxPairs = 200_000;

    public static int Main() => StrictReader.Run(Validate);

    public static void Validate(StrictReader input)
    {
        var (stops, connections, queries) = TimetableRules.ReadCounts(input, mostQueries: 10);
        var timetable = TimetableRules.ReadTimetable(input, stops, connections);
        var pairs = 0;
        for (var i = 0; i < queries; i++)
        {
            var (source, target) = (input.Int("src", 1, stops), input.Int("dst", 1, stops));
            input.Require(source != target, "src and dst should differ");
            pairs += ProfileScan.BestJourneys(timetable, source - 1, target - 1).Length;
            input.Require(pairs <= MaxPairs, $"the answers should hold at most {MaxPairs} pairs");
            input.EndLine();
        }
    }
}
