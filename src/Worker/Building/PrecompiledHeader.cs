using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Worker.Containers;
using Judge.Worker.Languages;

namespace Judge.Worker.Building;

/// <summary>
/// bits/stdc++.h, compiled once for each toolchain. GCC itself decides whether a program may use
/// the result, and reads the plain header if, say, the program first defines _GLIBCXX_DEBUG.
/// </summary>
/// <param name="cacheFolder">
/// Keeps it for later processes. It is large and fits only this machine, so not in the data folder.
/// </param>
internal sealed class PrecompiledHeader(ContainerHost host, string cacheFolder) : IAsyncDisposable
{
    public const string Name = "bits/stdc++.h";

    /// <summary>On the compiler's include path.</summary>
    public const string Folder = "/precompiled";

    public const string BuiltPath = "/tmp/header.gch";

    private const int ScratchMiB = 512;

    private readonly CancellationTokenSource _closing = new();
    private readonly Lock _lock = new();

    /// <summary>By the toolchain's fingerprint and the options.</summary>
    private readonly Dictionary<string, Task<Mount[]>> _mounts = [];

    public static string DefaultCacheFolder =>
        Path.Combine(
            Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is ['/', ..] cache
                ? cache
                : $"{Environment.GetFolderPath(Environment.SpecialFolder.UserProfile)}/.cache",
            "judge/headers"
        );

    public static bool IsWanted(InstalledLanguage language, PackageFiles files) =>
        language.Definition.PrecompileHeader is not null
        && files.Any(file => file.Value.Excerpt(1 << 16).Contains(Name));

    /// <summary>What to add to the compiler's container: nothing if the header does not build.</summary>
    public Task<Mount[]> MountsAsync(InstalledLanguage language)
    {
        lock (_lock)
        {
            var toolchain = string.Join(
                ' ',
                [language.Toolchain.Fingerprint, .. language.Definition.PrecompileHeader!]
            );
            if (!_mounts.TryGetValue(toolchain, out var mounts) || mounts.IsFaulted)
                _mounts[toolchain] = mounts = Task.Run(() => ProvideAsync(language));
            return mounts;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _closing.CancelAsync();
        await Task.WhenAll(_mounts.Values.Cast<Task>())
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        _closing.Dispose();
    }

    private async Task<Mount[]> ProvideAsync(InstalledLanguage language)
    {
        var mount = new Mount(host.Scratch.NewFolder(), Folder);
        // After the precompiled header, GCC looks in the same folder when it is included again.
        Scratch.Write(mount.Source, [new(Name, Content.FromText($"#include_next <{Name}>\n"))]);
        var target = $"{mount.Source}/{Name}.gch";
        var command = language.Expand(language.Definition.PrecompileHeader!, []);
        var cached = Path.Combine(
            language.Definition.IsForDebugging ? $"{cacheFolder}-debug" : cacheFolder,
            Content.FromText(string.Join('\0', [language.Toolchain.Fingerprint, .. command])).Hash
        );
        if (TryLinkOrCopy(cached, target))
            return [mount];
        if (
            !await KillRetry.RunAsync(
                _ => TryBuildAsync(language, command, mount, target),
                _closing.Token
            )
        )
            return [];
        TryKeep(target, cached);
        return [mount];
    }

    private async Task<bool> TryBuildAsync(
        InstalledLanguage language,
        List<string> command,
        Mount mount,
        string target
    )
    {
        var limits = CompileLimits.Default;
        using var sandbox = new Sandbox(
            host,
            new ContainerSpec([mount], limits.MemoryMiB, ScratchMiB, MayStartProcesses: true)
        );
        var build = new Invocation(command, limits.Time, limits.Time, OutputBytes: 1 << 20)
        {
            Environment = language.Definition.CompileEnvironment,
            WorkingDirectory = "/",
        };
        if ((await sandbox.RunAsync(build, Content.Empty, _closing.Token)).ExitCode != 0)
            return false;
        // Not as a result archive, which would pass through the worker's memory.
        var copy = await sandbox.RunAsync(
            Invocation.OfUtility("/usr/bin/cat", BuiltPath),
            Content.Empty,
            _closing.Token
        );
        if (copy.ExitCode == 0)
            Scratch.Write(target, copy.Output);
        return copy.ExitCode == 0;
    }

    private static bool TryLinkOrCopy(string source, string target)
    {
        try
        {
            if (!Posix.TryHardLink(source, target))
                File.Copy(source, target);
            return true;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            File.Delete(target);
            return false;
        }
    }

    /// <summary>
    /// Replaces those of earlier toolchains. Without a writable cache, the next process builds its own.
    /// </summary>
    private static void TryKeep(string built, string cached)
    {
        try
        {
            foreach (
                var outdated in Directory.CreateDirectory(Path.GetDirectoryName(cached)!).GetFiles()
            )
                outdated.Delete();
            var draft = $"{cached}.{Guid.NewGuid():N}";
            if (!TryLinkOrCopy(built, draft))
                return;
            using (var file = File.OpenHandle(draft))
                RandomAccess.FlushToDisk(file);
            File.Move(draft, cached, overwrite: true);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        { }
    }
}
