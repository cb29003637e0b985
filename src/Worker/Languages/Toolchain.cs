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
    /// Only /usr/bin is searched: containers see nothing of version managers such as pyenv. The
    /// real file's name carries the version, as in <c>x86_64-linux-gnu-g++-12</c>.
    /// </summary>
    public static Toolchain? OfSystem(string name) =>
        Posix.RealPath($"/usr/bin/{name}") is { } real
            ? new Toolchain(Path.GetFileName(real).Split("-linux-gnu-")[^1], $"/usr/bin/{name}")
            : null;

    public static Toolchain? OfJava()
    {
        if (Posix.RealPath("/usr/bin/javac") is not { } compiler)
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
            // Debian keeps a JDK's settings in /etc and links to them.
            Mounts =
            [
                Mount.Unchanged(home),
                .. Directory.GetDirectories("/etc", "java-*").Select(Mount.Unchanged),
            ],
            Placeholders = new Dictionary<string, string[]>
            {
                ["tool"] = [compiler],
                ["java"] = [$"{home}/bin/java"],
            },
        };
    }
}
