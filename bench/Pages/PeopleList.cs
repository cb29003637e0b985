using System.Diagnostics;
using Judge.Bench.Rush;

namespace Judge.Bench.Pages;

/// <summary>The size and time of the people page in a very large course.</summary>
internal static class PeopleList
{
    private const int Students = 5000;
    private const int Requests = 100;

    public static async Task RunAsync(Server server)
    {
        await using var term = await Term.StartAsync(server, Students);
        using var client = server.Connect(term.Tutor);
        foreach (var query in (string[])["", "?find=4321"])
        {
            var (times, bytes) = (new List<double>(), 0);
            while (times.Count < Requests)
            {
                var clock = Stopwatch.StartNew();
                var page = await client.GetByteArrayAsync(
                    $"/courses/{Server.Course}/manage/people{query}"
                );
                times.Add(clock.Elapsed.TotalMilliseconds);
                bytes = page.Length;
            }
            Console.WriteLine(
                $"people{query}: {bytes / 1000} kB, median {times.Order().ElementAt(Requests / 2):0} ms"
            );
        }
    }
}
