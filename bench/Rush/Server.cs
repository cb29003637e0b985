using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Judge.Core;

namespace Judge.Bench.Rush;

/// <summary>A <c>judge serve</c> of its own, on a loopback port.</summary>
internal sealed class Server(Process process, DataFolder data, Uri address) : IAsyncDisposable
{
    public const string Course = "algorithms";

    public DataFolder Data => data;

    public TimeSpan ReadCpuTime()
    {
        process.Refresh();
        return process.TotalProcessorTime;
    }

    public static async Task<Server> StartAsync(string folder)
    {
        var program = Path.Combine(AppContext.BaseDirectory, "Judge.Cli.dll");
        var start = new ProcessStartInfo(
            "dotnet",
            [program, "serve", "--data", folder, "--urls", "http://127.0.0.1:0"]
        )
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment.Remove("JUDGE_DATABASE");
        var process = Process.Start(start)!;
        process.ErrorDataReceived += (_, line) =>
        {
            if (line.Data?.Contains(" info: ") == false)
                Console.Error.WriteLine(line.Data);
        };
        process.BeginErrorReadLine();
        var greeting = await process.StandardOutput.ReadLineAsync()
            ?? throw new InvalidOperationException("The site did not start.");
        return new Server(
            process,
            new DataFolder(folder),
            new Uri(
                greeting.Split().First(word => word.StartsWith("http:", StringComparison.Ordinal))
            )
        );
    }

    public HttpClient Connect(Student? student = null)
    {
        var client = new HttpClient(
            new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = student is null }
        )
        {
            BaseAddress = address,
        };
        if (student is not null)
        {
            client.DefaultRequestHeaders.Authorization = new("Bearer", student.Token);
            client.DefaultRequestHeaders.Add("Cookie", student.Cookie);
        }
        return client;
    }

    public static async Task<int> SubmitAsync(HttpClient client, Example example)
    {
        // No two students write the same text, so no cache of builds may help.
        var code =
            $"{example.ReadCode()}\n"
            + $"{(example.File.EndsWith(".py", StringComparison.Ordinal) ? "#" : "//")} {Guid.NewGuid()}\n";
        using var form = new MultipartFormDataContent
        {
            { new StringContent(code), "file", Path.GetFileName(example.File) },
        };
        using var response = await client.PostAsync(
            $"/api/v1/courses/{Course}/problems/{example.Problem}/submissions",
            form
        );
        return (int)
            (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>())![
                "id"
            ]!;
    }

    /// <summary>Returns once there is a verdict, or the result of a test.</summary>
    public static async Task AwaitFirstResultAsync(HttpClient client, int id)
    {
        while (
            await client.GetFromJsonAsync<JsonNode>($"/api/v1/submissions/{id}?wait=50&seen=0")
                is { } state
            && (string?)state["status"] != "done"
            && state["tests"]!.AsArray().Count == 0
        ) { }
    }

    public static async Task<Judged> AwaitResultAsync(HttpClient client, int id)
    {
        while (true)
        {
            var state = (
                await client.GetFromJsonAsync<JsonNode>($"/api/v1/submissions/{id}?wait=50")
            )!;
            if ((string?)state["status"] == "done")
                return new Judged(
                    $"{state["verdict"]} {(decimal)state["score"]!:0.####}",
                    (DateTimeOffset)state["finishedAt"]! - (DateTimeOffset)state["receivedAt"]!
                );
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Process.Start("kill", [$"{process.Id}"]).WaitForExitAsync();
        await process.WaitForExitAsync();
        process.Dispose();
    }
}

/// <param name="Outcome">The verdict and the score.</param>
internal sealed record Judged(string Outcome, TimeSpan Wait);
