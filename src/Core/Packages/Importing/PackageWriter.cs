using Judge.Core.Blobs;
using YamlDotNet.Serialization;

namespace Judge.Core.Packages.Importing;

/// <summary>Collects the files of a 2025-09 package that is being converted from another layout.</summary>
internal sealed class PackageWriter(List<string> warnings)
{
    private static readonly ISerializer Yaml = new SerializerBuilder()
        .WithQuotingNecessaryStrings()
        .DisableAliases()
        .Build();

    private readonly Dictionary<string, Content> _files = [];

    public PackageFiles Files => new(_files);

    public void Add(string path, Content content) => _files[path] = content;

    public void AddText(string path, string text) => Add(path, Content.FromText(text));

    /// <summary>Leaves out null values, and the whole file if there are no others.</summary>
    public void AddYaml(string path, Dictionary<string, object?> settings)
    {
        var present = settings.Where(entry => entry.Value is not null).ToDictionary();
        if (present.Count > 0)
            AddText(path, Yaml.Serialize(present));
    }

    public void Warn(string warning) => warnings.Add(warning);

    /// <summary>A name that the package format allows, and that resembles the given one.</summary>
    public static string PlainName(string name) =>
        string.Concat(
                name.Take(100)
                    .Select(letter =>
                        char.IsAsciiLetterOrDigit(letter) || letter is '.' or '_' ? letter : '-'
                    )
            )
            .TrimStart('-', '.')
            is { Length: > 0 } plain
            ? plain
            : "unnamed";
}
