using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Judge.Core.Results;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Bench.Rush;

/// <summary>How long a student on an idle server waits from the verdict to the whole explanation.</summary>
internal sealed class Explanations(Server server, JudgeDb db, Student student)
{
    /// <summary>
    /// The bundled course has no wrong examples in C#, and few in Python, so mistakes are put into right
    /// ones.
    /// </summary>
    private static readonly Example[] Altered =
    [
        Alter("table.cs", "neighbours[b].Add(a);", ""),
        Alter("table.cs", "end <= x", "end < x"),
        Alter("table.cs", "Board(ride, minute, spent);", ""),
        Alter("table.cs", "minute + walk", "minute + 1"),
        Alter("table.cs", "(x + 1) * n", "x * n + 1"),
        Alter("table.py", "neighbours[b].add(a)", "pass"),
        Alter("table.py", "start > walk", "start >= walk"),
        Alter("table.py", "start < 0", "start <= 0"),
        Alter("table.py", "start - walk", "start - 1"),
    ];

    public async Task RunAsync()
    {
        using var client = server.Connect(student);
        var examples = Directory
            .GetFiles(Example.Folder, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Example.Folder, path).Split('/'))
            .Where(parts => parts is [_, "submissions", "wrong_answer", _])
            .Select(parts => new Example(parts[0], $"wrong_answer/{parts[3]}"))
            .Concat(Altered)
            .OrderBy(example => example.FullPath, StringComparer.Ordinal);
        var (times, begun) = (new List<(string Group, double Seconds)>(), new HashSet<string>());
        foreach (var example in examples)
        {
            if (begun.Add(example.Problem))
                times.Add(("first for a version", await MeasureAsync(client, example)));
            times.Add((Path.GetExtension(example.File), await MeasureAsync(client, example)));
        }
        Console.WriteLine($"\n{"", -22}{"count", 7}{"median", 9}{"most", 9}");
        foreach (var group in times.GroupBy(time => time.Group, time => time.Seconds))
            Console.WriteLine(
                $"{group.Key, -22}{group.Count(), 7}{group.Order().ElementAt(group.Count() / 2), 7:0.00} "
                    + $"s{group.Max(), 7:0.00} s"
            );
    }

    private static Example Alter(string file, string right, string wrong) =>
        new("stingy-park", $"accepted/{file}") { Edit = [right, wrong] };

    private async Task<double> MeasureAsync(HttpClient client, Example example)
    {
        // Otherwise an earlier program's counterexample would save the search.
        await db.JudgingDetails.ExecuteUpdateAsync(set =>
            set.SetProperty(detail => detail.Explanation, (Explanation?)null)
        );
        var id = await Server.SubmitAsync(client, example);
        await Server.AwaitResultAsync(client, id);
        var clock = Stopwatch.StartNew();
        var state = await client.GetFromJsonAsync<JsonNode>(
            $"/api/v1/submissions/{id}?wait=50&explained=true"
        );
        var input = (string?)state!["explanation"]?["counterexample"]?["input"];
        Console.WriteLine(
            $"{example.Problem, -20}{example.File, -48}{clock.Elapsed.TotalSeconds, 6:0.00} s  "
                + $"{(input is null ? "none" : $"{input.Length} bytes")}"
        );
        return clock.Elapsed.TotalSeconds;
    }
}
