using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Sockets;

namespace Judge.Web.Tests.University.Providers;

/// <summary>A server program that a test runs on a loopback port of its own.</summary>
internal sealed class Daemon : IDisposable
{
    private readonly ConcurrentQueue<string> _log = [];
    private Process _process;

    public int Port { get; } = FindFreePort();
    public string Log => string.Join('\n', _log);

    public static int FindFreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    public async Task StartAsync(ProcessStartInfo command)
    {
        (command.RedirectStandardOutput, command.RedirectStandardError) = (true, true);
        _process = Process.Start(command);
        _process.OutputDataReceived += (_, line) => _log.Enqueue(line.Data);
        _process.ErrorDataReceived += (_, line) => _log.Enqueue(line.Data);
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
        await Server.UntilAsync(async () =>
        {
            Assert.False(_process.HasExited, Log);
            using var client = new TcpClient();
            return await Record.ExceptionAsync(() => client.ConnectAsync(IPAddress.Loopback, Port))
                is null;
        });
    }

    /// <summary>Stops it. It can be started again.</summary>
    public void Dispose()
    {
        _process?.Kill(entireProcessTree: true);
        _process?.WaitForExit();
        _process?.Dispose();
        _process = null;
    }
}
