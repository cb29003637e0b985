using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;
using Judge.Core;
using Judge.Core.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Bench.Speed;

/// <summary>A server with a tutor's account, used through the commands and the HTTP API.</summary>
internal sealed class Site(Server server, string data, Site.Account account) : IAsyncDisposable
{
    public const string Course = "algorithms";

    private readonly HashSet<string> _published = [];

    public Server Server => server;

    public Account Tutor => account;

    public static async Task<Site> OpenAsync(string data, bool isBundled)
    {
        if (!isBundled)
            await CreateEmptyCourseAsync(data);
        // The first command builds Judge if it has to.
        var account = JsonSerializer.Deserialize<Account>(
            await Server.RunCommandAsync(
                "user",
                "add",
                "bench",
                "--role",
                "tutor",
                "--write",
                "--course",
                Course,
                "--data",
                data,
                "--json"
            ),
            JsonSerializerOptions.Web
        )!;
        var server = await Server.StartAsync(data, isBundled);
        server.Http.DefaultRequestHeaders.Authorization = new("Bearer", account.Token);
        return new Site(server, data, account);
    }

    public async Task<Package> PublishAsync(Package package)
    {
        if (_published.Add(package.Name))
            await Server.RunCommandAsync(
                "import",
                package.Folder,
                "--course",
                Course,
                "--data",
                data
            );
        return package;
    }

    /// <summary>Submits, and returns once the API shows the stored verdict, which must be AC.</summary>
    public async Task<Judged> JudgeAsync(Package package, Source source)
    {
        var clock = Stopwatch.StartNew();
        var id = await SubmitAsync(package, source);
        var acceptMs = clock.Elapsed.TotalMilliseconds;
        var result = await AwaitAsync(id);
        return result with { AcceptMs = acceptMs, TotalMs = clock.Elapsed.TotalMilliseconds };
    }

    public async Task<int> SubmitAsync(Package package, Source source)
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent(source.ReadUnique()), "file", source.Name },
        };
        using var response = await server.Http.PostAsync(
            $"/api/v1/courses/{Course}/problems/{package.Name}/submissions",
            form
        );
        return (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<Judged>())!.Id;
    }

    public async Task<Judged> AwaitAsync(int id)
    {
        for (var attempt = 0; attempt < 10; attempt++)
        {
            var result = (
                await server.Http.GetFromJsonAsync<Judged>($"/api/v1/submissions/{id}?wait=20")
            )!;
            if (result.Status == "done")
                return result.Verdict == "AC"
                    ? result
                    : throw new InvalidOperationException(
                        $"Submission {id} got {result.Verdict}: {result.Message}"
                    );
        }
        throw new TimeoutException($"Submission {id} is not judged.");
    }

    public ValueTask DisposeAsync() => server.DisposeAsync();

    /// <summary>
    /// The commands would install the bundled course, whose tests would then be made in the background.
    /// </summary>
    private static async Task CreateEmptyCourseAsync(string data)
    {
        await using var services = new ServiceCollection()
            .AddStorage(new DataFolder(data))
            .BuildServiceProvider();
        var db = services.GetRequiredService<JudgeDb>();
        await db.UpgradeAsync();
        db.Courses.Add(new() { Slug = Course, Title = "Benchmark" });
        await db.SaveChangesAsync();
    }

    public sealed record Account(string Name, string Password, string Token);
}
