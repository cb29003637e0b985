using System.Text.RegularExpressions;
using Judge.Core.Packages;
using Judge.Core.Sources;
using Judge.Worker.Containers;

namespace Judge.Worker.Languages;

/// <summary>Reads languages.yaml. A key of the operator's file replaces the same key of a bundled entry.</summary>
internal sealed partial class LanguageReader(Setting bundled, Setting own)
{
    /// <summary>Programs control the text that patterns are matched against, so none may backtrack.</summary>
    private const RegexOptions PatternOptions =
        RegexOptions.Multiline | RegexOptions.NonBacktracking | RegexOptions.ExplicitCapture;

    private static readonly string[] Keys =
    [
        .. """
            name extensions starter like family enabled support tool folders install extra_time extra_memory
            compile compile_environment run run_environment out_of_memory exception crashed_thread
            writes_byte_order_mark libraries files debug_options debug_environment
            """.Split([' ', '\n']),
    ];

    private static readonly string[] Placeholders =
    [
        .. """
            tool sources main others entry heapMiB heapHex stackMiB stackKiB locales
            java csc fsc references generators portableOptions warningOptions headerOption
            """.Split([' ', '\n']),
    ];

    /// <summary>No container may see it, since it holds the hidden tests.</summary>
    public string? DataFolder { get; init; }

    /// <exception cref="PackageException" />
    public List<Language> ReadAll() =>
        [.. bundled.Entries.Keys.Union(own.Entries.Keys).Select(Read)];

    private Language Read(string id)
    {
        if (!ValidId.IsMatch(id) || id == "shell")
            throw own[id]
                .Fault("is not a possible id. Use up to 30 small letters, digits, '_' and '-'");
        if (own[id].Entries.Keys.Except(Keys).FirstOrDefault() is { } unknown)
            throw own[id][unknown].Fault($"is unknown. The keys are {string.Join(", ", Keys)}");

        Setting Key(string key) => Find(id, key, []);
        Setting Required(string key) =>
            Key(key).Words.Count > 0 ? Key(key) : throw own[id].Fault($"has no `{key}`. Add it");

        var support = Key("support").OneOf(LanguageSupport.Names);
        var tool = LanguageSupport.UsesOwnSdk(support)
            ? ""
            : RequireAbsolute(Required("tool"), Key("tool").Text!);
        var folders = ReadFolders(Key("folders"));
        var isEnabled = Key("enabled").Flag ?? true;
        var language = new Language
        {
            Info = new LanguageInfo(
                id,
                Required("name").Text!,
                [
                    .. Required("extensions")
                        .Words.Select(extension => $".{extension.TrimStart('.')}"),
                ],
                Required("starter").Text!,
                TimeSpan.FromSeconds((double)(Key("extra_time").NumberBetween(0, 60) ?? 0)),
                (int)(Key("extra_memory").NumberBetween(0, 4096) ?? 0)
            )
            {
                Family = Key("family").Text ?? id,
            },
            FindToolchain = () =>
                isEnabled
                    ? LanguageSupport.FindToolchain(support, tool)?.WithFolders(folders)
                    : null,
            HowToInstall = !isEnabled
                ? $"Remove `enabled: false` from {LanguageTable.FileName}."
                : Key("install").Text ?? $"Check `tool` and `folders` in {LanguageTable.FileName}.",
            Compile = ReadWords(Required("compile")),
            CompileEnvironment = ReadWords(Key("compile_environment")),
            Run = ReadWords(Required("run")),
            RunEnvironment = ReadWords(Key("run_environment")),
            DebugOptions = ReadWords(Key("debug_options")),
            DebugEnvironment = ReadWords(Key("debug_environment")),
            OutOfMemoryMarks = ReadTexts(Key("out_of_memory")),
            UncaughtException = ReadPattern(id, Key("exception")),
            CrashedThread = ReadPattern(id, Key("crashed_thread")),
            ByteOrderMarkSigns = ReadTexts(Key("writes_byte_order_mark")),
            Libraries =
            [
                .. Key("libraries")
                    .Entries.Select(library => new Library(
                        library.Key,
                        library.Value["use"].Text ?? "",
                        library.Value["install"].Text ?? ""
                    )),
            ],
        };
        language = LanguageSupport.AddTo(language, support);
        var texts = Key("files")
            .Entries.ToDictionary(
                file => PackagePath.RequirePlain(file.Key),
                file => file.Value.Text ?? ""
            );
        return language with
        {
            SupportFiles = files =>
                texts.UnionBy(language.SupportFiles(files), file => file.Key).ToDictionary(),
        };
    }

    /// <summary>The operator's value, the bundled one, or else that of the entry which this one is like.</summary>
    private Setting Find(string id, string key, string[] visited)
    {
        var value = own[id][key].Or(bundled[id][key]);
        var like = own[id]["like"].Or(bundled[id]["like"]);
        if (value.IsPresent || key == "enabled" || like.Text is not { } other)
            return value;
        if (visited.Contains(other) || !own[other].Or(bundled[other]).IsPresent)
            throw like.Fault(
                $"should name another language that does not lead back here, not '{other}'"
            );
        return Find(other, key, [.. visited, id]);
    }

    private IReadOnlyList<string> ReadFolders(Setting setting)
    {
        foreach (var pattern in setting.Words)
        {
            RequireAbsolute(setting, pattern);
            if (DataFolder is not null && Toolchain.MatchFolders(pattern).Any(HoldsDataFolder))
                throw setting.Fault(
                    $"names {pattern}, which would show programs the data folder. Name the toolchain's own folder"
                );
        }
        return setting.Words;
    }

    private bool HoldsDataFolder(string folder) =>
        Posix.RealPath(folder) is { } real
        && $"{Posix.RealPath(DataFolder!)}/".StartsWith(
            $"{real.TrimEnd('/')}/",
            StringComparison.Ordinal
        );

    /// <summary>Built on first use, which is slow. The operator's are built at once, to report mistakes.</summary>
    private Lazy<Regex>? ReadPattern(string id, Setting setting)
    {
        if (setting.Text is not { Length: > 0 } pattern)
            return null;
        if (!own[id].IsPresent)
            return new(() => new Regex(pattern, PatternOptions));
        try
        {
            return new(new Regex(pattern, PatternOptions));
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw setting.Fault($"is not a usable pattern: {exception.Message.TrimEnd('.')}");
        }
    }

    private static string RequireAbsolute(Setting setting, string path) =>
        Path.IsPathRooted(path)
            ? path
            : throw setting.Fault($"should be a full path, such as /opt/{path}");

    private static IReadOnlyList<string> ReadWords(Setting setting) =>
        setting
            .Words.SelectMany(word => InstalledLanguage.Placeholder.Matches(word))
            .FirstOrDefault(match => !Placeholders.Contains(match.Groups[1].Value))
            is { } unknown
            ? throw setting.Fault(
                $"has the unknown placeholder {unknown}. Use {string.Join(", ", Placeholders)}"
            )
            : setting.Words;

    private static List<string> ReadTexts(Setting setting) =>
        [.. setting.Items.Select(item => item.Text).OfType<string>().Where(text => text != "")];

    [GeneratedRegex(@"\A[a-z][a-z0-9_-]{0,29}\z")]
    private static partial Regex ValidId { get; }
}
