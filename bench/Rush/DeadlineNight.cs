using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;
using Judge.Core.Storage;

namespace Judge.Bench.Rush;

/// <summary>
/// Each student comes at a random moment, opens the course and the problem, submits, keeps the
/// submission's page open until the verdict is there, and then looks at the scoreboard.
/// </summary>
internal sealed partial class DeadlineNight(Server server, JudgeDb db, Classroom classroom)
{
    private const double PageTargetMs = 300;

    private const string Problem = "stingy-park";
    private const int WarmUpVisits = 80;
    private const int IdleRounds = 3;

    private readonly ConcurrentBag<(string Kind, double Ms)> _requests = [];
    private readonly ConcurrentBag<double> _firstResults = [];
    private readonly ConcurrentBag<DateTimeOffset> _verdictTimes = [];

    /// <returns>Whether every target was met.</returns>
    public async Task<bool> RunAsync(TimeSpan window)
    {
        // A site on deadline night has been up for days, so its code is compiled.
        for (var visit = 0; visit < WarmUpVisits; visit++)
            await VisitAsync(
                classroom.Students[visit % classroom.Students.Count],
                new Example(Problem, "accepted/table.c"),
                TimeSpan.Zero
            );
        var examples = await JudgeEachAloneAsync();
        _requests.Clear();
        _firstResults.Clear();

        var random = new Random(1);
        var start = DateTimeOffset.UtcNow;
        var rush = Task.WhenAll(
            classroom
                .Students.Select(
                    (student, index) =>
                        VisitAsync(
                            student,
                            examples[index % examples.Count],
                            window * random.NextDouble()
                        )
                )
                .ToList()
        );
        var explainingShare = await JobSampler.ExplainingShareAsync(db, rush);
        var visits = await rush;

        var judged = visits.Where(visit => visit.Result is not null).ToList();
        // Pages stay open for the explanations, which come after all verdicts.
        var duration = _verdictTimes.Max() - start;
        // A shared host changes its speed within minutes, so the idle machine is measured on both sides.
        var examplesAfter = await JudgeEachAloneAsync();
        var shareBefore = IdleTime(examples, visits.Length) / duration;
        var shareAfter = IdleTime(examplesAfter, visits.Length) / duration;
        var differing = judged.FindAll(visit =>
            visit.Result!.Outcome != visit.Example.WhenIdle!.Outcome
        );
        var pages = _requests
            .Where(request => request.Kind != "submit")
            .Select(request => request.Ms)
            .ToList();
        foreach (var example in examples)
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
                + $"and {(shareBefore + shareAfter) / 2:P0} of the idle rate on each core "
                + $"({shareBefore:P0} of that before the rush, {shareAfter:P0} of that after it)."
        );
        Console.WriteLine(
            $"While submissions waited, explanations had {explainingShare:P1} of the workers' time.\n"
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
            var url = $"{Course}/submissions/{id}";
            await FollowAsync(
                client,
                url,
                await TimeAsync("submission", () => client.GetStringAsync(url))
            );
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

    /// <summary>Asks for updates as the page's script does. The server holds these, so they are not timed.</summary>
    private static async Task FollowAsync(HttpClient client, string url, string page)
    {
        while (Ticket().Match(page) is { Success: true } ticket)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(40));
            using var request = new HttpRequestMessage(HttpMethod.Get, url);
            request.Headers.Add("Judge-Live", ticket.Groups[1].Value);
            using var response = await client.SendAsync(request);
            page = await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
        }
    }

    private async Task<List<Example>> JudgeEachAloneAsync()
    {
        using var client = server.Connect(classroom.Students[0]);
        var folder = Path.Combine(Example.Folder, Problem, "submissions");
        List<Example> examples = [];
        foreach (
            var file in Directory
                .GetDirectories(folder)
                .SelectMany(Directory.GetFiles)
                .Order(StringComparer.Ordinal)
        )
        {
            var example = new Example(Problem, Path.GetRelativePath(folder, file));
            List<Judged> rounds = [];
            while (rounds.Count < IdleRounds)
            {
                await Classroom.UntilIdleAsync(db);
                rounds.Add(
                    await Server.AwaitResultAsync(client, await Server.SubmitAsync(client, example))
                );
            }
            examples.Add(
                example with
                {
                    WhenIdle = rounds.OrderBy(round => round.Wait).ElementAt(IdleRounds / 2),
                }
            );
        }
        await Classroom.UntilIdleAsync(db);
        return examples;
    }

    private async Task<T> TimeAsync<T>(string kind, Func<Task<T>> request)
    {
        var start = Stopwatch.GetTimestamp();
        var answer = await request();
        _requests.Add((kind, Stopwatch.GetElapsedTime(start).TotalMilliseconds));
        return answer;
    }

    private static TimeSpan IdleTime(List<Example> examples, int students) =>
        TimeSpan.FromSeconds(
            Enumerable
                .Range(0, students)
                .Sum(index => examples[index % examples.Count].WhenIdle!.Wait.TotalSeconds)
                / Environment.ProcessorCount
        );

    private static void WriteRow(string label, List<double> values) =>
        Console.WriteLine(
            $"{label, -22}{values.Count, 7}{Percentile(values, 0.5), 9:0}"
                + $"{Percentile(values, 0.95), 9:0}{Percentile(values, 1), 9:0}"
        );

    private static double Percentile(List<double> values, double share) =>
        values.Order().Skip((int)Math.Ceiling(share * values.Count) - 1).FirstOrDefault(double.NaN);

    [GeneratedRegex("data-wait=\"([^\"]+)")]
    private static partial Regex Ticket();
}
