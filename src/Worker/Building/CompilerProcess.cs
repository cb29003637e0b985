using Judge.CompilerServer;
using Judge.Core.Blobs;
using Judge.Worker.Containers;
using Judge.Worker.Languages;

namespace Judge.Worker.Building;

/// <summary>One running compiler server, in a container that sees the toolchain and no source.</summary>
internal sealed class CompilerProcess(
    ContainerHost host,
    InstalledLanguage language,
    string serverFolder
) : IAsyncDisposable
{
    public const int MemoryMiB = 1024;

    private readonly MessageProcess _process = new(
        new Sandbox(
            host,
            new ContainerSpec(
                [.. language.Toolchain.Mounts, new Mount(serverFolder, DotnetSdk.ServerFolder)],
                MemoryMiB,
                ScratchMiB: 1,
                MayStartProcesses: false
            )
        ),
        language.Expand(language.Definition.CompilerServer!, []),
        [
            .. language.Definition.CompileEnvironment,
            $"DOTNET_GCHeapHardLimit=0x{MemoryMiB << 19:X}",
        ],
        folder: "/"
    );

    /// <summary>That of the toolchain which it was started from.</summary>
    public string Fingerprint { get; } = language.Toolchain.Fingerprint;

    /// <summary>How many programs it has compiled.</summary>
    public int Uses => _process.Uses;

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

    /// <inheritdoc cref="MessageProcess.AskAsync" />
    public Task<List<(string Name, byte[] Bytes)>?> CompileAsync(
        IEnumerable<(string Name, byte[] Bytes)> sources,
        TimeSpan timeLimit,
        CancellationToken cancellation
    ) => _process.AskAsync(sources, timeLimit, cancellation);

    public ValueTask DisposeAsync() => _process.DisposeAsync();
}
