using Judge.Core.Blobs;
using Judge.Core.Packages;
using YamlDotNet.RepresentationModel;
using YamlDotNet.Serialization;

namespace Judge.Web.Authoring.Editing;

/// <summary>
/// A package's files while they are changed. A YAML file that is changed keeps its other values, but not
/// its comments.
/// </summary>
internal sealed class PackageEditor(PackageFiles original)
{
    public const string SettingsPath = "problem.yaml";

    private static readonly ISerializer Yaml = new SerializerBuilder()
        .WithQuotingNecessaryStrings()
        .Build();

    private readonly Dictionary<string, Content> _files = new(original);

    public PackageFiles Files => new(_files);

    public bool Contains(string path) => _files.ContainsKey(path);

    public List<string> PathsUnder(string folder) =>
        [.. _files.Keys.Where(path => path.StartsWith(folder + "/", StringComparison.Ordinal))];

    public void Set(string path, Content content) => _files[path] = content;

    /// <summary>Removes the file if the text is blank.</summary>
    public void SetText(string path, string text)
    {
        if (text.Trim() == "")
            Remove(path);
        else
            Set(path, Content.FromText(text));
    }

    /// <summary>A file, or a folder with all in it.</summary>
    public void Remove(string path) =>
        PathsUnder(path).Append(path).ToList().ForEach(each => _files.Remove(each));

    /// <summary>A file, or a folder with all in it.</summary>
    public void Move(string from, string to)
    {
        foreach (var path in PathsUnder(from).Append(from))
        {
            if (_files.Remove(path, out var content))
                _files[to + path[from.Length..]] = content;
        }
    }

    public string ReadText(string path) => Contains(path) ? Only(path).ReadText(path) : "";

    public Setting ReadYaml(string path) => Setting.Read(Only(path), path);

    /// <param name="value">Null to remove the key, and with it every map that is then empty.</param>
    public void SetYaml(string path, string[] keys, object? value)
    {
        // This also applies the limits on depth and size, which YamlDotNet's loader lacks.
        var settings = ReadYaml(path);
        if (value is null && !keys.Aggregate(settings, (map, key) => map[key]).IsPresent)
            return;
        var root = settings.IsMap ? (YamlMappingNode)Parse(ReadText(path)) : [];
        SetIn(root, keys, value is null ? null : Parse(Yaml.Serialize(value)));
        using var text = new StringWriter();
        new YamlStream(new YamlDocument(root)).Save(text, assignAnchors: false);
        // The writer ends a document with a line of three dots.
        SetText(
            path,
            root.Children.Count == 0 && path != SettingsPath ? "" : text.ToString().TrimEnd()[..^3]
        );
    }

    private PackageFiles Only(string path) =>
        _files.TryGetValue(path, out var content)
            ? PackageFiles.Empty.With(path, content)
            : PackageFiles.Empty;

    private static YamlNode Parse(string yaml)
    {
        var stream = new YamlStream();
        stream.Load(new StringReader(yaml));
        return stream.Documents[0].RootNode;
    }

    private static void SetIn(YamlMappingNode map, ReadOnlySpan<string> keys, YamlNode? value)
    {
        var key = new YamlScalarNode(keys[0]);
        if (keys.Length > 1)
        {
            var inner =
                map.Children.TryGetValue(key, out var child) && child is YamlMappingNode known
                    ? known
                    : [];
            SetIn(inner, keys[1..], value);
            value = inner.Children.Count > 0 ? inner : null;
        }
        if (value is null)
            map.Children.Remove(key);
        else
            map.Children[key] = value;
    }
}
