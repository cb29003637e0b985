using System.Diagnostics;
using Judge.Bench.Rush;

namespace Judge.Bench.Pages;

/// <summary>Times scoreboards and submission lists for 500 students, then with ten times the submissions.</summary>
internal static class ResultPages
{
    public static async Task RunAsync(Server server, int submissions, int requests)
    {
        await using var term = await Term.StartAsync(server, students: 500);
        using var student = server.Connect(term.Student);
        using var tutor = server.Connect(term.Tutor);
        (string Name, HttpClient Client, string Path)[] pages =
        [
            ("Course scoreboard, student", student, "scoreboard"),
            ("Course scoreboard, tutor", tutor, "scoreboard"),
            ("Sheet scoreboard, student", student, "scoreboard?sheet=4"),
            ("Submissions, student", student, "submissions"),
            ("Submissions, tutor", tutor, "submissions"),
            ("Submissions, far back", tutor, "submissions?before=1000"),
            (
                "Submissions, three filters",
                tutor,
                "submissions?problem=diameter&verdict=TLE&language=java"
            ),
            ("Submissions, none matching", tutor, "submissions?verdict=JE"),
        ];

        async Task<double> TimeAsync(HttpClient client, string path)
        {
            var clock = Stopwatch.StartNew();
            await client.GetStringAsync($"/courses/{Server.Course}/{path}");
            return clock.Elapsed.TotalMilliseconds;
        }

        async Task<double[][]> MeasureAsync(int added)
        {
            await term.AddSubmissionsAsync(added);
            Console.WriteLine(
                $"First scoreboard after {added:N0} new submissions: {await TimeAsync(student, "scoreboard"):N0} ms"
            );
            var times = pages.Select(_ => new double[requests]).ToArray();
            for (var round = 0; round < requests; round++)
            {
                // The results keep changing, as they do during a term.
                await term.AddSubmissionsAsync(1);
                foreach (var (index, page) in pages.Index())
                    times[index][round] = await TimeAsync(page.Client, page.Path);
            }
            return [.. times.Select(row => row.Order().ToArray())];
        }

        var (small, large) = (await MeasureAsync(submissions), await MeasureAsync(9 * submissions));
        var (median, high) = (requests / 2, (int)Math.Ceiling(0.95 * requests) - 1);
        Console.WriteLine(
            $"{"ms", -28}{"median", 8}{"95th", 8}{"×10 median", 12}{"×10 95th", 10}{"growth", 8}"
        );
        foreach (var (page, before, after) in pages.Zip(small, large))
            Console.WriteLine(
                $"{page.Name, -28}{before[median], 8:0}{before[high], 8:0}"
                    + $"{after[median], 12:0}{after[high], 10:0}{after[high] / before[high], 7:0.0}×"
            );
    }
}
