using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;
using Judge.Core;
using Judge.Core.Accounts;
using Judge.Core.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;

namespace Judge.Web.Tests.Support;

[CollectionDefinition(nameof(Server))]
public sealed class SharedServer : ICollectionFixture<Server>;

/// <summary>One real <c>judge serve</c> for all tests, which keep apart by making courses of their own.</summary>
public sealed partial class Server : IAsyncLifetime, IDisposable
{
    /// <summary>Only ends a test that hangs; it says nothing about speed.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    /// <summary>An empty PostgreSQL database to use in place of SQLite.</summary>
    private static readonly string Postgres = Environment.GetEnvironmentVariable(
        "JUDGE_TEST_DATABASE"
    );

    private readonly TemporaryFolder _folder = new();
    private readonly ConcurrentQueue<string> _log = [];
    private Process _process;
    private ServiceProvider _services;
    private IPlaywright _playwright;
    private IBrowser _browser;

    public string Url { get; private set; } = "http://127.0.0.1:0";

    /// <summary>As printed at the first start. The fixture has used it to make <see cref="Admin"/>.</summary>
    public string SetupLink { get; private set; }

    public string Log => string.Join('\n', _log);

    /// <summary>More arguments for <c>judge serve</c>.</summary>
    internal string[] Options { get; set; } = [];

    /// <summary>More variables for its environment.</summary>
    internal Dictionary<string, string> Variables { get; } = [];

    internal Visitor Admin { get; private set; }

    public async Task InitializeAsync()
    {
        await StartAsync();
        var services = new ServiceCollection().AddStorage(
            new DataFolder(_folder["data"], Postgres is null ? null : new PostgresAddress(Postgres))
        );
        services.AddAccounts();
        _services = services.BuildServiceProvider();
        await PostponeBundledProblemsAsync();
        SetupLink = SetupAddress().Match(Log).Value;
        Admin = new Visitor(this, "admin");
        await Admin.PostAsync(
            SetupLink,
            "setup",
            ("name", "Admin"),
            ("username", "admin"),
            ("password", Visitor.Password)
        );
        await Admin.MakeTokenAsync();
    }

    public async Task DisposeAsync()
    {
        if (_browser is not null)
            await _browser.DisposeAsync();
        await _services.DisposeAsync();
        await StopAsync();
    }

    public void Dispose()
    {
        _playwright?.Dispose();
        Admin?.Dispose();
        _folder.Dispose();
    }

    public async Task RestartAsync()
    {
        await StopAsync();
        await StartAsync();
    }

    /// <summary>Preparing the problems that no test here uses would keep both cores busy for minutes.</summary>
    internal Task PostponeBundledProblemsAsync() =>
        WithDataAsync(
            (db, _) =>
                db
                    .Jobs.Where(job =>
                        job.Version.IsBundled
                        && job.Version.Name != "stingy-park"
                        && job.Lease == null
                    )
                    .ExecuteDeleteAsync()
        );

    /// <summary>Works on the site's database directly, in one transaction.</summary>
    internal async Task<T> WithDataAsync<T>(Func<JudgeDb, IServiceProvider, Task<T>> work)
    {
        await using var scope = _services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<JudgeDb>();
        return await db.InTransactionAsync(() => work(db, scope.ServiceProvider));
    }

    /// <summary>Runs another command on the same data folder.</summary>
    internal async Task<(int ExitCode, string Output, string Errors)> RunAsync(
        params string[] arguments
    )
    {
        using var process = Process.Start(Command(arguments));
        var (output, errors) = (
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        await process.WaitForExitAsync().WaitAsync(Patience);
        return (process.ExitCode, await output, await errors);
    }

    internal async Task<Tab> OpenTabAsync(string timeZone = null)
    {
        _playwright ??= await Playwright.CreateAsync();
        _browser ??= await _playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Environment.GetEnvironmentVariable("CHROMIUM")
                    ?? "/usr/bin/chromium",
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                ],
            }
        );
        return await Tab.OpenAsync(_browser, Url, timeZone);
    }

    /// <summary>A browser in which the visitor has signed in and opened a page.</summary>
    internal async Task<Tab> OpenAsAsync(Visitor visitor, string url)
    {
        var tab = await OpenTabAsync();
        await tab.Page.GotoAsync(url);
        await tab.SignInHereAsync(visitor);
        return tab;
    }

    internal static async Task UntilAsync(Func<Task<bool>> condition)
    {
        using var limit = new CancellationTokenSource(Patience);
        while (!await condition())
            await Task.Delay(100, limit.Token);
    }

    private ProcessStartInfo Command(string[] arguments) =>
        new("dotnet", [Path.Combine(AppContext.BaseDirectory, "Judge.Cli.dll"), .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = _folder.Path,
            Environment = { ["JUDGE_DATA"] = _folder["data"], ["JUDGE_DATABASE"] = Postgres },
        };

    private async Task StartAsync()
    {
        _log.Clear();
        var command = Command(["serve", "--urls", Url, .. Options]);
        foreach (var (name, value) in Variables)
            command.Environment[name] = value;
        _process = Process.Start(command);
        _process.OutputDataReceived += (_, line) => _log.Enqueue(line.Data);
        _process.ErrorDataReceived += (_, line) => _log.Enqueue(line.Data);
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
        await UntilAsync(() =>
            Task.FromResult(
                _process.HasExited
                    || (SetupLink is null ? SetupAddress() : RunningAddress()).IsMatch(Log)
            )
        );
        Assert.False(_process.HasExited, Log);
        Url = RunningAddress().Match(Log).Value;
    }

    private async Task StopAsync()
    {
        using (var signal = Process.Start("kill", $"{_process.Id}"))
            await signal.WaitForExitAsync();
        await _process.WaitForExitAsync().WaitAsync(Patience);
        _process.Dispose();
    }

    [GeneratedRegex(@"(?<=running at )\S+")]
    private static partial Regex RunningAddress();

    [GeneratedRegex(@"http\S+/setup\S+")]
    private static partial Regex SetupAddress();
}
