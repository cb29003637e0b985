using System.Collections.Concurrent;
using System.Text;
using Judge.CompilerServer;
using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Worker.Containers;
using Judge.Worker.Languages;

namespace Judge.Worker.Building;

/// <summary>
/// Keeps C# compiler servers running between builds. One that crashes, stalls or is interrupted is
/// discarded, and the ordinary compiler builds the program instead.
/// </summary>
internal sealed class WarmCompilers(ContainerHost host) : IAsyncDisposable
{
    /// <summary>A server is replaced after this many builds, in case it leaks memory.</summary>
    private const int MaxUses = 2000;

    private const int MaxSourceBytes = 4 << 20;

    private static readonly TimeSpan MaxCompileTime = TimeSpan.FromSeconds(20);

    /// <summary>One student's slow source must not hold up the others.</summary>
    private static readonly TimeSpan MaxWait = TimeSpan.FromSeconds(3);

    private readonly Lazy<string> _serverFolder = new(() => CompilerProcess.Install(host.Scratch));
    private readonly ConcurrentStack<CompilerProcess> _idle = new();

    /// <summary>A build is a small part of judging, so one server is enough for several cores.</summary>
    private readonly SemaphoreSlim _freeServers = new(
        Math.Clamp(Environment.ProcessorCount / 2, 1, 4)
    );

    public IReadOnlyCollection<CompilerProcess> Idle => _idle;

    /// <summary>The built files, or null if the ordinary compiler has to do it.</summary>
    /// <exception cref="CompileErrorException" />
    public async Task<PackageFiles?> TryCompileAsync(
        InstalledLanguage language,
        IReadOnlyList<KeyValuePair<string, Content>> sources,
        CompileLimits limits,
        CancellationToken cancellation
    )
    {
        if (
            language.Definition.CompilerServer is null
            || limits.MemoryMiB < CompilerProcess.MemoryMiB
            || sources.Sum(source => source.Value.Length) > MaxSourceBytes
            || !await _freeServers.WaitAsync(MaxWait, cancellation)
        )
            return null;

        CompilerProcess? server = null;
        List<(string Name, byte[] Bytes)>? reply = null;
        try
        {
            while (_idle.TryPop(out server) && server.Fingerprint != language.Toolchain.Fingerprint)
                await server.DisposeAsync();
            server ??= new CompilerProcess(host, language, _serverFolder.Value);
            reply = await server.CompileAsync(
                sources.Select(source => (source.Key, source.Value.ReadBytes())),
                limits.Time < MaxCompileTime ? limits.Time : MaxCompileTime,
                cancellation
            );
        }
        finally
        {
            await ReturnAsync(server, hasReplied: reply is not null);
        }
        return reply switch
        {
            null => null,
            [(Message.Errors, var errors)] => throw new CompileErrorException(
                ErrorLog.Shorten(Encoding.UTF8.GetString(errors), CompileMessages.MaxLength)
            ),
            _ => new PackageFiles(
                reply.Select(file => KeyValuePair.Create(file.Name, Content.FromBytes(file.Bytes)))
            ),
        };
    }

    public async ValueTask DisposeAsync()
    {
        while (_idle.TryPop(out var server))
            await server.DisposeAsync();
        _freeServers.Dispose();
    }

    private async Task ReturnAsync(CompilerProcess? server, bool hasReplied)
    {
        var isKept = hasReplied && server!.Uses < MaxUses;
        if (isKept)
            _idle.Push(server!);
        _freeServers.Release();
        if (!isKept && server is not null)
            await server.DisposeAsync();
    }
}
