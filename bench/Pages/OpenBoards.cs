using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;
using Judge.Bench.Rush;

namespace Judge.Bench.Pages;

/// <summary>The server's processor time while many browsers follow the board of a very large course.</summary>
internal static partial class OpenBoards
{
    private const int Students = 2000;
    private const int Problems = 200;
    private const int Viewers = 300;
    private static readonly TimeSpan Duration = TimeSpan.FromSeconds(45);
    private static readonly string Path = $"/courses/{Server.Course}/scoreboard";

    public static async Task RunAsync(Server server)
    {
        await using var term = await Term.StartAsync(server, Students);
        await term.FillSheetsAsync(Problems);
        await term.AddSubmissionsAsync(Students * Problems / 2);
        using var client = server.Connect(term.Student);
        Console.WriteLine($"First board: {await TimeAsync(client):0} ms");
        var times = new List<double>();
        while (times.Count < 150)
        {
            await term.AddSubmissionsAsync(1);
            times.Add(await TimeAsync(client));
        }
        Console.WriteLine(
            $"After one more verdict: median {times.Order().ElementAt(times.Count / 2):0} ms"
        );
        await MeasureAsync("No viewer", server, client, viewers: 0, () => Task.CompletedTask);
        await MeasureAsync("No change", server, client, Viewers, () => Task.CompletedTask);
        await MeasureAsync("A verdict each second", server, client, Viewers, () =>
            term.AddSubmissionsAsync(1)
        );
    }

    private static async Task<double> TimeAsync(HttpClient client)
    {
        var clock = Stopwatch.StartNew();
        await client.GetStringAsync(Path);
        return clock.Elapsed.TotalMilliseconds;
    }

    private static async Task MeasureAsync(
        string name,
        Server server,
        HttpClient client,
        int viewers,
        Func<Task> eachSecond
    )
    {
        var page = await client.GetStringAsync(Path);
        using var end = new CancellationTokenSource(Duration);
        var (clock, before) = (Stopwatch.StartNew(), server.ReadCpuTime());
        var following = Enumerable
            .Range(0, viewers)
            .Select(_ => FollowAsync(client, page, end.Token))
            .ToList();
        for (; !end.IsCancellationRequested; await Task.Delay(1000))
            await eachSecond();
        var updates = (await Task.WhenAll(following)).Sum();
        Console.WriteLine(
            $"{name}: {(server.ReadCpuTime() - before) / clock.Elapsed:P1} of a core, "
                + $"{updates} updates in {Duration.TotalSeconds} s"
        );
    }

    /// <summary>Asks as the page's script does, and counts the updates.</summary>
    private static async Task<int> FollowAsync(
        HttpClient client,
        string page,
        CancellationToken end
    )
    {
        var updates = 0;
        try
        {
            while (true)
            {
                using var request = new HttpRequestMessage(HttpMethod.Get, Path);
                request.Headers.Add("Judge-Live", Ticket().Match(page).Groups[1].Value);
                using var response = await client.SendAsync(request, end);
                if (response.EnsureSuccessStatusCode().StatusCode != HttpStatusCode.NoContent)
                    (page, updates) = (await response.Content.ReadAsStringAsync(end), updates + 1);
            }
        }
        catch (OperationCanceledException)
        {
            return updates;
        }
    }

    [GeneratedRegex("data-wait=\"([^\"]+)")]
    private static partial Regex Ticket();
}
