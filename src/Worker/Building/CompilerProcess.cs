using System.IO.Pipes;
using Judge.CompilerServer;
using Judge.Core.Blobs;
using Judge.Core.Scoring;
using Judge.Worker.Containers;
using Judge.Worker.Languages;

namespace Judge.Worker.Building;

/// <summary>One running compiler server, in a container that sees the toolchain and no source.</summary>
internal sealed class CompilerProcess : IAsyncDisposable
{
    public const int MemoryMiB = 1024;

    private static readonly TimeSpan NoLimit = TimeSpan.FromDays(3650);

    private readonly Sandbox _sandbox;
    private readonly AnonymousPipeClientStream _requests;
    private readonly AnonymousPipeClientStream _replies;
    private readonly CancellationTokenSource _stop = new();
    private readonly Task _running;

    public CompilerProcess(ContainerHost host, InstalledLanguage language, string serverFolder)
    {
        Fingerprint = language.Toolchain.Fingerprint;
        _sandbox = new Sandbox(
            host,
            new ContainerSpec(
                [.. language.Toolchain.Mounts, new Mount(serverFolder, DotnetSdk.ServerFolder)],
                MemoryMiB,
                ScratchMiB: 1,
                MayStartProcesses: false
            )
        );
        var (input, requests) = Posix.CreatePipe();
        var (replies, output) = Posix.CreatePipe();
        _requests = new AnonymousPipeClientStream(PipeDirection.Out, requests);
        _replies = new AnonymousPipeClientStream(PipeDirection.In, replies);
        var invocation = new Invocation(
            language.Expand(language.Definition.CompilerServer!, []),
            NoLimit,
            NoLimit,
            OutputBytes: long.MaxValue
        )
        {
            Environment =
            [
                .. language.Definition.CompileEnvironment,
                $"DOTNET_GCHeapHardLimit=0x{MemoryMiB << 19:X}",
            ],
            WorkingDirectory = "/",
            PollInterval = TimeSpan.FromSeconds(0.5),
        };
        _running = RunAsync();

        async Task RunAsync()
        {
            Task running;
            using (input)
            using (output)
                running = await _sandbox.StartAsync(invocation, input, output, null, _stop.Token);
            await running;
        }
    }

    /// <summary>That of the toolchain which it was started from.</summary>
    public string Fingerprint { get; }

    /// <summary>How many programs it has compiled.</summary>
    public int Uses { get; private set; }

    /// <summary>Writes the server's own files where containers can read them.</summary>
    public static string Install(Scratch scratch)
    {
        var assembly = typeof(Message).Assembly.Location;
        var folder = scratch.NewFolder();
        foreach (
            var file in new[] { assembly, Path.ChangeExtension(assembly, "runtimeconfig.json") }
        )
            Scratch.Write($"{folder}/{Path.GetFileName(file)}", Content.FromFile(file));
        return folder;
    }

    /// <summary>Null if the server has ended or runs out of time. It is then of no further use.</summary>
    public async Task<List<(string Name, byte[] Bytes)>?> CompileAsync(
        IEnumerable<(string Name, byte[] Bytes)> sources,
        TimeSpan timeLimit,
        CancellationToken cancellation
    )
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(timeLimit);
        try
        {
            await Message.WriteAsync(_requests, sources, deadline.Token);
            var reply = await Message.ReadAsync(_replies, deadline.Token);
            Uses++;
            return reply;
        }
        catch (Exception exception) when (exception is IOException or OperationCanceledException)
        {
            cancellation.ThrowIfCancellationRequested();
            return null;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        try
        {
            await _running;
        }
        catch (Exception exception) when (exception is ContainerException or JudgeFailureException)
        {
            // The ordinary compiler runs next, and reports a fault of the machine if there is one.
        }
        await _requests.DisposeAsync();
        await _replies.DisposeAsync();
        _sandbox.Dispose();
        _stop.Dispose();
    }
}
