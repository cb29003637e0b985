using System.Net;
using System.Net.Sockets;
using CliWrap;
using CliWrap.Buffered;

namespace Judge.Bench.Speed;

/// <summary>The process of <c>./judge serve</c>, on a free loopback port.</summary>
internal sealed class Server : IAsyncDisposable
{
    public static readonly string Launcher = Path.GetFullPath("judge");

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly CommandTask<BufferedCommandResult> _process;

    private Server(string data, bool isBundled)
    {
        using (var listener = new TcpListener(IPAddress.Loopback, 0))
        {
            listener.Start();
            Http = new HttpClient { BaseAddress = new Uri($"http://{listener.LocalEndpoint}") };
        }
        _process = Cli.Wrap(Launcher)
            .WithArguments([
                "serve",
                $"--no-bundled={!isBundled}",
                "--data",
                data,
                "--urls",
                $"{Http.BaseAddress}",
            ])
            .WithValidation(CommandResultValidation.None)
            .ExecuteBufferedAsync();
    }

    public HttpClient Http { get; }

    /// <summary>The launcher becomes the server, so this is the server's own.</summary>
    public int ProcessId => _process.ProcessId;

    public static async Task<string> RunCommandAsync(params string[] arguments) =>
        (await Cli.Wrap(Launcher).WithArguments(arguments).ExecuteBufferedAsync()).StandardOutput;

    /// <summary>Returns as soon as it accepts submissions.</summary>
    public static async Task<Server> StartAsync(string data, bool isBundled)
    {
        var server = new Server(data, isBundled);
        var deadline = Task.Delay(Patience);
        while (!await server.IsHealthyAsync())
        {
            if (server._process.Task.IsCompleted || deadline.IsCompleted)
            {
                await server.DisposeAsync();
                throw new InvalidOperationException(
                    "./judge serve does not answer. Try ./judge doctor."
                );
            }
            await Task.Delay(20);
        }
        return server;
    }

    public async ValueTask DisposeAsync()
    {
        Http.Dispose();
        // Not SIGINT, which a benchmark that a shell started in the background passes on as ignored.
        if (!_process.Task.IsCompleted)
            await Cli.Wrap("kill").WithArguments([$"{ProcessId}"]).ExecuteAsync();
        await _process;
    }

    private async Task<bool> IsHealthyAsync()
    {
        try
        {
            using var response = await Http.GetAsync("/health");
            return response.IsSuccessStatusCode;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }
}
