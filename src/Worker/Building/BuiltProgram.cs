using Judge.Core.Packages;
using Judge.Supervisor.Protocol;
using Judge.Worker.Containers;
using Judge.Worker.Languages;

namespace Judge.Worker.Building;

/// <summary>A program that is ready to run, in a scratch folder that lasts until it is disposed.</summary>
internal sealed class BuiltProgram : IDisposable
{
    private const int ScratchMiB = 64;

    /// <summary>Java's own ceiling for a thread's stack.</summary>
    private const int MaxStackMiB = 1024;

    private readonly ContainerHost _host;
    private readonly string _folder;
    private readonly string _entryPoint;

    public BuiltProgram(
        ContainerHost host,
        string name,
        InstalledLanguage language,
        PackageFiles files,
        string entryPoint
    )
    {
        (_host, Name, Language, _entryPoint) = (host, name, language, entryPoint);
        Files = files;
        Sources = new PackageFiles(
            files.Where(file => !file.Key.StartsWith(".judge/", StringComparison.Ordinal))
        );
        StaticDataBytes = files.Find(".judge/main") is { } executable
            ? ElfFile.LoadedBytes(executable)
            : 0;
        Scratch.Write(_folder = host.Scratch.NewFolder(), files);
    }

    public string Name { get; }

    public InstalledLanguage Language { get; }

    /// <summary>Its sources, and in <c>.judge/</c> what was built from them.</summary>
    public PackageFiles Files { get; }

    /// <summary>The same solution built with the hidden unit tests. It is disposed with this one.</summary>
    public BuiltProgram? ForSecretTests { get; set; }

    /// <summary>What it was built from.</summary>
    public PackageFiles Sources { get; }

    /// <summary>What the compiler warned of.</summary>
    public string CompilerLog =>
        Files.Find($".judge/{Compiler.LogFile}")?.Excerpt(PackageLimits.TextBytes) ?? "";

    /// <summary>The size of a native program's global variables and code.</summary>
    public long StaticDataBytes { get; }

    /// <summary>A copy with further files, which another command starts.</summary>
    public BuiltProgram CopyWith(PackageFiles added, Language definition) =>
        new(_host, Name, Language with { Definition = definition }, Files.With(added), _entryPoint);

    /// <param name="memoryMiB">Before the language's allowance, here and below.</param>
    public Sandbox CreateSandbox(int memoryMiB, bool mayStartProcesses) =>
        new(_host, ContainerFor(Language, _folder, memoryMiB, mayStartProcesses));

    public static ContainerSpec ContainerFor(
        InstalledLanguage language,
        string programFolder,
        int memoryMiB,
        bool mayStartProcesses
    ) =>
        new(
            [.. language.Toolchain.Mounts, new Mount(programFolder, ContainerPaths.Program)],
            memoryMiB + language.Info.ExtraMemoryMiB,
            ScratchMiB,
            mayStartProcesses
        );

    public Invocation Invoke(
        IEnumerable<string> arguments,
        int memoryMiB,
        TimeSpan cpuTime,
        TimeSpan wallTime,
        long outputBytes
    )
    {
        // Half of the allowance goes to the heap, for the collector's working room.
        var heapMiB = memoryMiB + Language.Info.ExtraMemoryMiB / 2;
        var values = new Dictionary<string, string[]>
        {
            ["heapMiB"] = [$"{heapMiB}"],
            ["heapHex"] = [$"0x{(long)heapMiB << 20:X}"],
            ["stackMiB"] = [$"{Math.Min(memoryMiB, MaxStackMiB)}"],
            ["stackKiB"] = [$"{Math.Min(memoryMiB, MaxStackMiB) << 10}"],
            ["locales"] = [ContainerPaths.Locales],
            ["entry"] = [_entryPoint],
        };
        return new Invocation(
            [.. Language.Expand(Language.Definition.Run, values), .. arguments],
            cpuTime,
            wallTime,
            outputBytes
        )
        {
            Environment = Language.Expand(Language.Definition.RunEnvironment, values),
        };
    }

    public void Dispose()
    {
        ForSecretTests?.Dispose();
        Directory.Delete(_folder, recursive: true);
    }
}
