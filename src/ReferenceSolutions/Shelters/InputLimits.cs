using Judge.ReferenceSolutions.Common;

namespace Judge.ReferenceSolutions.Shelters;

/// <summary>The limits of the input, as far as they differ between problems and subtasks.</summary>
internal sealed record InputLimits(
    int MaxCapacity,
    int MaxPeople = 100,
    int MinAnswer = 1,
    int MaxAnswer = int.MaxValue
)
{
    /// <summary>Keeps one Dijkstra search per person within reach of the slower languages.</summary>
    private const int MaxPeopleTimesRoutes = 1_500_000;

    public void Validate(StrictReader input)
    {
        var cases = input.Int("the number of cases", 1, 30);
        input.EndLine();
        var peopleTimesRoutes = 0;
        for (var i = 0; i < cases; i++)
        {
            var mountain = ReadMountain(input);
            peopleTimesRoutes += mountain.People.Length * mountain.Routes.Length;
            input.Require(
                peopleTimesRoutes <= MaxPeopleTimesRoutes,
                $"the sum of a·m should be at most {MaxPeopleTimesRoutes}"
            );
            var answer = Evacuation.EarliestEnd(mountain);
            input.Require(answer is not null, $"case {i + 1} should have a solution");
            input.Require(
                answer >= MinAnswer && answer <= MaxAnswer,
                $"the answer to case {i + 1} should be from {MinAnswer} to {MaxAnswer}"
            );
        }
    }

    private Mountain ReadMountain(StrictReader input)
    {
        var places = input.Int("n", 1, 1000);
        var routes = new Route[input.Int("m", 0, 5000)];
        var people = new int[input.Int("a", 1, MaxPeople)];
        var shelters = new int[input.Int("s", 1, 100)];
        var capacity = input.Int("c", 1, MaxCapacity);
        var entrySeconds = input.Int("d", 1, 1000);
        input.EndLine();

        int Place(string name) => input.Int(name, 0, places - 1);
        for (var i = 0; i < routes.Length; i++)
        {
            var kind = input.Word();
            input.Require(kind is "S" or "L", "w should be S or L");
            routes[i] = new Route(kind == "L", Place("x"), Place("y"), input.Int("z", 1, 10_000));
            input.EndLine();
        }
        foreach (var positions in new[] { people, shelters })
        {
            for (var i = 0; i < positions.Length; i++)
                positions[i] = Place("a position");
            input.EndLine();
        }
        return new Mountain(places, routes, people, shelters, capacity, entrySeconds);
    }
}
