using Judge.Core.Sources;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace Judge.Core.Configuration;

/// <summary>The settings from the environment and the settings file. They go before those made on the site.</summary>
internal sealed class SuppliedSettings
{
    private const int MaxBytes = 1 << 20;

    private readonly Dictionary<string, string> _values = [];
    private readonly Dictionary<string, string> _sources = [];

    public IReadOnlyDictionary<string, string> Values => _values;

    /// <param name="file">Null for none.</param>
    /// <param name="environment">Reads a variable. A variable goes before the file.</param>
    public static SuppliedSettings Read(string? file, Func<string, string?> environment)
    {
        var supplied = new SuppliedSettings();
        if (file is not null)
            supplied.AddFile(file);
        foreach (var setting in KnownSettings.All)
            supplied.Add(
                setting,
                environment(setting.Variable) ?? "",
                setting.Variable,
                setting.Variable
            );
        return supplied;
    }

    /// <summary>The variable or file that sets it, or null.</summary>
    public string? SourceOf(SettingDefinition setting) => _sources.GetValueOrDefault(setting.Name);

    /// <summary>
    /// Refuses a section that is switched on here but lacks something, also among the stored settings.
    /// </summary>
    public void RequireComplete(SettingValues all)
    {
        foreach (
            var section in KnownSettings
                .All.Where(setting => setting.IsRequired && SourceOf(setting) is not null)
                .Select(setting => setting.Section)
        )
        {
            var needed = KnownSettings
                .In(section)
                .Where(setting => setting.IsRequired)
                .Concat(section == "mail" ? [KnownSettings.Address] : []);
            if (needed.FirstOrDefault(setting => !all.Has(setting)) is { } missing)
                throw new RefusedException(
                    $"The settings for {section} lack {missing.Name}. Add it to the settings file, "
                        + $"or set {missing.Variable}."
                );
        }
    }

    private void AddFile(string file)
    {
        foreach (var (section, settings) in EntriesOf(Parse(file), file))
        foreach (var (key, node) in EntriesOf(settings, file))
        {
            var label = $"{file}, line {key.Start.Line}: {section}.{key}";
            var setting = KnownSettings.All.FirstOrDefault(known =>
                known.Name == $"{section}.{key}"
            )
                ?? throw new RefusedException(
                    $"{label} is not a setting. Use one of {NamesNear($"{section}")}."
                );
            var text = node is YamlScalarNode scalar
                ? scalar.Value ?? ""
                : throw new RefusedException($"{label} takes a single value. Put it in quotes.");
            Add(setting, text, label, Path.GetFileName(file));
        }
    }

    private void Add(SettingDefinition setting, string text, string label, string source)
    {
        if (setting.Check(text, label) is not { Length: > 0 } value)
            return;
        _values[setting.Name] = value;
        _sources[setting.Name] = source;
    }

    private static string NamesNear(string section) =>
        string.Join(
            ", ",
            KnownSettings.In(section).Any()
                ? KnownSettings.In(section).Select(setting => setting.Name)
                : KnownSettings.All.Select(setting => setting.Section).Distinct()
        );

    private static YamlNode? Parse(string file)
    {
        try
        {
            if (new FileInfo(file).Length > MaxBytes)
                throw new RefusedException($"{file} is larger than 1 MiB. Name the settings file.");
            var yaml = new YamlStream();
            yaml.Load(new StringReader(TextDecoding.Decode(File.ReadAllBytes(file))));
            return yaml.Documents is [var document, ..] ? document.RootNode : null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new RefusedException($"The settings file cannot be read: {exception.Message}");
        }
        catch (Exception exception)
            when (exception is YamlException or InvalidOperationException or ArgumentException)
        {
            // The parser's own message may quote a secret.
            var line = exception is YamlException { Start.Line: var number }
                ? $", line {number},"
                : "";
            throw new RefusedException(
                $"{file}{line} is not valid YAML. Indent with spaces, name each key once, and quote the values."
            );
        }
    }

    private static IEnumerable<KeyValuePair<YamlNode, YamlNode>> EntriesOf(
        YamlNode? node,
        string file
    ) =>
        node switch
        {
            YamlMappingNode mapping => mapping.Children,
            null or YamlScalarNode { Value: "" } => [],
            _ => throw new RefusedException(
                $"{file}, line {node.Start.Line}: write a section such as “mail:”, and its settings indented below it."
            ),
        };
}
