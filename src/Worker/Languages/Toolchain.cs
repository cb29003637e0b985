using Judge.Worker.Containers;

namespace Judge.Worker.Languages;

/// <summary>A compiler or interpreter as installed on this machine.</summary>
/// <param name="Description">Its name and version, for people.</param>
/// <param name="Executable">Its path on the host.</param>
internal sealed record Toolchain(string Description, string Executable)
{
    private readonly DateTime _changedAt = File.GetLastWriteTimeUtc(
        Posix.RealPath(Executable) ?? Executable
    );

    /// <summary>What it needs in a container, beyond the system's programs and libraries.</summary>
    public IReadOnlyList<Mount> Mounts { get; init; } = [];

    /// <summary>What the placeholders in a language's commands stand for.</summary>
    public IReadOnlyDictionary<string, string[]> Placeholders { get; init; } =
        new Dictionary<string, string[]> { ["tool"] = [Executable] };

    /// <summary>The versions of parts that can be upgraded without the executable.</summary>
    public string PartVersions { get; init; } = "";

    /// <summary>Changes when the toolchain is upgraded, so that nothing built with the old one is reused.</summary>
    public string Fingerprint => $"{Description} {_changedAt:O}{PartVersions}";

    /// <summary>
    /// Null if there is no such file. The real file's name often carries the version, as in
    /// <c>x86_64-linux-gnu-g++-12</c>.
    /// </summary>
    public static Toolchain? At(string path) =>
        Posix.RealPath(path) is { } real
            ? new Toolchain(Path.GetFileName(real).Split("-linux-gnu-")[^1], path)
            : null;

    public static Toolchain? OfJava(string javac)
    {
        if (Posix.RealPath(javac) is not { } compiler)
            return null;
        var home = Directory.GetParent(compiler)!.Parent!.FullName;
        var version = File.Exists($"{home}/release")
            ? File.ReadLines($"{home}/release")
                .Select(line => line.Split('"'))
                .FirstOrDefault(parts => parts[0] == "JAVA_VERSION=")
                ?[1]
            : null;
        return new Toolchain($"Java {version}".Trim(), compiler)
        {
            Mounts = [Mount.Unchanged(home)],
        }.With("java", $"{home}/bin/java");
    }

    public Toolchain With(string placeholder, params string[] values) =>
        this with
        {
            Placeholders = new Dictionary<string, string[]>(Placeholders)
            {
                [placeholder] = values,
            },
        };

    /// <summary>Null if a folder is missing. A pattern with a star may match none.</summary>
    public Toolchain? WithFolders(IReadOnlyList<string> patterns)
    {
        List<string> folders = [.. patterns.SelectMany(MatchFolders)];
        return folders.TrueForAll(Directory.Exists)
            ? this with
            {
                Mounts = [.. Mounts, .. folders.Select(Mount.Unchanged)],
                PartVersions =
                    PartVersions
                    + string.Concat(
                        folders.Select(folder => $" {Directory.GetLastWriteTimeUtc(folder):O}")
                    ),
            }
            : null;
    }

    public static IEnumerable<string> MatchFolders(string pattern)
    {
        var (parent, name) = (Path.GetDirectoryName(pattern), Path.GetFileName(pattern));
        if (!name.Contains('*'))
            return [pattern];
        return Directory.Exists(parent) ? Directory.GetDirectories(parent, name).Order() : [];
    }
}
