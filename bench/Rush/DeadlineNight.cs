using System.Collections.Concurrent;
using System.Diagnostics;

namespace Judge.Bench.Rush;

/// <summary>
/// Each student comes at a random moment, opens the course and the problem, submits, keeps the
/// submission's page open until the verdict is there, and then looks at the scoreboard.
/// </summary>
internal sealed class DeadlineNight(Server server, Classroom classroom)
{
    private const double PageTargetMs = 300;

    /// <summary>How often a live page is rendered again while nothing changes.</summary>
    private static readonly TimeSpan LiveInterval = TimeSpan.FromSeconds(5);

    private readonly ConcurrentBag<(string Kind, double Ms)> _requests = [];
    private readonly ConcurrentBag<double> _firstResults = [];
    private readonly ConcurrentBag<DateTimeOffset> _verdictTimes = [];

    /// <returns>Whether every target was met.</returns>
    public async Task<bool> RunAsync(TimeSpan window)
    {
        // A site on deadline night has been up for days, so its code is compiled.
        await VisitAsync(classroom.Students[0], classroom.Examples[0], TimeSpan.Zero);
        _requests.Clear();
        _firstResults.Clear();

        var random = new Random(1);
        var start = DateTimeOffset.UtcNow;
        var visits = await Task.WhenAll(
            classroom
                .Students.Select(
                    (student, index) =>
                        VisitAsync(
                            student,
                            classroom.Examples[index % classroom.Examples.Count],
                            window * random.NextDouble()
                        )
                )
                .ToList()
        );

        var judged = visits.Where(visit => visit.Result is not null).ToList();
        // Pages stay open for the explanations, which come after all verdicts.
        var duration = _verdictTimes.Max() - start;
        var differing = judged.FindAll(visit =>
            visit.Result!.Outcome != visit.Example.WhenIdle!.Outcome
        );
        var pages = _requests
            .Where(request => request.Kind != "submit")
            .Select(request => request.Ms)
            .ToList();
        foreach (var example in classroom.Examples)
            Console.WriteLine(
                $"Idle: {example.File, -48} {example.WhenIdle!.Outcome, -8} "
                    + $"{example.WhenIdle.Wait.TotalSeconds, 5:0.00} s"
            );
        Console.WriteLine(
            $"\n{visits.Length} students within {window.TotalSeconds} s on {Environment.ProcessorCount} cores"
        );
        Console.WriteLine(
            $"Lost or refused: {visits.Length - judged.Count}. Verdicts or scores unlike the idle machine's: "
                + $"{differing.Count}."
        );
        differing.ForEach(visit =>
            Console.WriteLine($"  {visit.Example.File}: {visit.Result!.Outcome}")
        );
        Console.WriteLine(
            $"All judged after {duration.TotalSeconds:0} s, "
                + $"which is {judged.Count / duration.TotalMinutes:0} a minute, "
                + $"and {IdleTime(visits.Select(visit => visit.Example)) / duration:P0} of the idle rate "
                + "on each core.\n"
        );
        Console.WriteLine($"{"", -22}{"count", 7}{"median", 9}{"95%", 9}{"most", 9}");
        foreach (
            var kind in _requests
                .GroupBy(request => request.Kind, request => request.Ms)
                .OrderBy(kind => kind.Key)
        )
            WriteRow($"{kind.Key}, ms", [.. kind]);
        WriteRow("all pages, ms", pages);
        WriteRow("until a result, s", [.. _firstResults]);
        WriteRow(
            "until the verdict, s",
            [.. judged.Select(visit => visit.Result!.Wait.TotalSeconds)]
        );
        return judged.Count == visits.Length
            && differing.Count == 0
            && Percentile(pages, 0.95) < PageTargetMs;
    }

    private async Task<(Example Example, Judged? Result)> VisitAsync(
        Student student,
        Example example,
        TimeSpan arrival
    )
    {
        await Task.Delay(arrival);
        using var client = server.Connect(student);
        const string Course = $"/courses/{Server.Course}";
        try
        {
            await TimeAsync("course", () => client.GetStringAsync(Course));
            await TimeAsync("problem", () =>
                client.GetStringAsync($"{Course}/problems/{example.Problem}")
            );
            var id = await TimeAsync("submit", () => Server.SubmitAsync(client, example));
            var receivedAt = DateTimeOffset.UtcNow;
            await Server.AwaitFirstResultAsync(client, id);
            _firstResults.Add((DateTimeOffset.UtcNow - receivedAt).TotalSeconds);
            while (
                (
                    await TimeAsync("submission", () =>
                        client.GetStringAsync($"{Course}/submissions/{id}")
                    )
                ).Contains("data-wait=\"")
            )
                await Task.Delay(LiveInterval);
            await TimeAsync("scoreboard", () => client.GetStringAsync($"{Course}/scoreboard"));
            var result = await Server.AwaitResultAsync(client, id);
            _verdictTimes.Add(receivedAt + result.Wait);
            return (example, result);
        }
        catch (Exception exception)
            when (exception is HttpRequestException or TaskCanceledException)
        {
            Console.Error.WriteLine(exception.Message);
            return (example, null);
        }
    }

    private async Task<T> TimeAsync<T>(string kind, Func<Task<T>> request)
    {
        var start = Stopwatch.GetTimestamp();
        var answer = await request();
        _requests.Add((kind, Stopwatch.GetElapsedTime(start).TotalMilliseconds));
        return answer;
    }

    private static TimeSpan IdleTime(IEnumerable<Example> examples) =>
        TimeSpan.FromSeconds(
            examples.Sum(example => example.WhenIdle!.Wait.TotalSeconds)
                / Environment.ProcessorCount
        );

    private static void WriteRow(string label, List<double> values) =>
        Console.WriteLine(
            $"{label, -22}{values.Count, 7}{Percentile(values, 0.5), 9:0}"
                + $"{Percentile(values, 0.95), 9:0}{Percentile(values, 1), 9:0}"
        );

    private static double Percentile(List<double> values, double share) =>
        values.Order().Skip((int)Math.Ceiling(share * values.Count) - 1).FirstOrDefault(double.NaN);
}
