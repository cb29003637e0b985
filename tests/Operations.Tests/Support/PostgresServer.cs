using Judge.Core.Storage;

namespace Judge.Operations.Tests.Support;

/// <summary>
/// A real PostgreSQL on a loopback port. Judge gets a plain user who owns a database, as the docs advise.
/// </summary>
public sealed class PostgresServer : IAsyncLifetime, IDisposable
{
    public const string Password = "never-in-a-log";

    private static readonly string Programs =
        Directory.GetDirectories("/usr/lib/postgresql").Max() + "/bin";

    private readonly TemporaryFolder _folder = new();
    private readonly int _port = Shell.FreePort();
    private int _databases;

    public async Task InitializeAsync()
    {
        if (Environment.IsPrivilegedProcess)
            await Shell.RunAsync("chown", "nobody", _folder.Path);
        await RunAsync(
            "initdb",
            "--username=admin",
            "--auth=trust",
            "--no-sync",
            "--encoding=UTF8",
            "--locale=C"
        );
        await StartAsync();
        await AskAsync($"CREATE USER judge PASSWORD '{Password}'");
    }

    public Task StartAsync() =>
        RunAsync(
            "pg_ctl",
            "start",
            "--log",
            _folder["log"],
            "-o",
            $"-h 127.0.0.1 -p {_port} -k {_folder.Path} -c fsync=off"
        );

    /// <summary>Without warning, as in a crash.</summary>
    public Task StopAsync() => RunAsync("pg_ctl", "stop", "--mode=immediate");

    public async Task<PostgresAddress> CreateDatabaseAsync()
    {
        var name = $"judge{Interlocked.Increment(ref _databases)}";
        await AskAsync($"CREATE DATABASE {name} OWNER judge");
        return new PostgresAddress($"postgres://judge:{Password}@127.0.0.1:{_port}/{name}");
    }

    public Task DisposeAsync() =>
        File.Exists(_folder["data/postmaster.pid"]) ? StopAsync() : Task.CompletedTask;

    public void Dispose() => _folder.Dispose();

    private Task<string> AskAsync(string sql) =>
        Shell.RunAsync(
            $"{Programs}/psql",
            $"host=127.0.0.1 port={_port} user=admin dbname=postgres",
            "-c",
            sql
        );

    // PostgreSQL refuses to run as root.
    private Task<string> RunAsync(string program, params string[] arguments) =>
        Shell.RunAsync([
            .. Environment.IsPrivilegedProcess
                ? ["setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups"]
                : Array.Empty<string>(),
            $"{Programs}/{program}",
            "--pgdata",
            _folder["data"],
            .. arguments,
        ]);
}
