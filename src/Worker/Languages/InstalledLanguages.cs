using System.Text.RegularExpressions;
using Judge.Core.Sources;
using Judge.Worker.Containers;

namespace Judge.Worker.Languages;

/// <summary>A language together with its toolchain on this machine.</summary>
internal sealed partial record InstalledLanguage(Language Definition, Toolchain Toolchain)
{
    public LanguageInfo Info => Definition.Info;

    /// <summary>Fills a command's placeholders. One that is a whole argument may stand for several.</summary>
    public List<string> Expand(IEnumerable<string> template, Dictionary<string, string[]> values)
    {
        string[]? Find(string name) =>
            values.GetValueOrDefault(name) ?? Toolchain.Placeholders.GetValueOrDefault(name);
        return
        [
            .. template.SelectMany(argument =>
                argument is ['{', .. var name, '}'] && Find(name) is { } whole
                    ? whole
                    :
                    [
                        Placeholder.Replace(argument, match =>
                            Find(match.Groups[1].Value)?.FirstOrDefault() ?? match.Value
                        ),
                    ]
            ),
        ];
    }

    [GeneratedRegex(@"\{(\w+)\}")]
    public static partial Regex Placeholder { get; }
}

/// <summary>
/// The languages that this machine had when the process started. Their toolchains are looked up on
/// each use, because they can be upgraded under a running server.
/// </summary>
internal sealed class InstalledLanguages
{
    /// <summary>Files that change whenever a system package does, also in the middle of an upgrade.</summary>
    private static readonly string[] PackageRecords = ["/var/lib/dpkg/updates", "/etc/ld.so.cache"];

    private readonly List<Language> _all;
    private readonly string _initialState;

    public InstalledLanguages(IEnumerable<Language> known)
    {
        List<Language> given = [.. known];
        Known = [.. given.Concat(LanguageTable.Bundled).DistinctBy(language => language.Info.Id)];
        _all =
        [
            .. given
                .Append(LanguageTable.Scripts)
                .Where(language => TryFindToolchain(language) is not null),
        ];
        _initialState = ReadState();
    }

    /// <summary>All languages for submissions, installed or not.</summary>
    public IReadOnlyList<Language> Known { get; }

    public IEnumerable<InstalledLanguage> ForSubmissions =>
        _all.Where(language => language != LanguageTable.Scripts)
            .Select(language => Find(language.Info.Id)!);

    public bool HaveChangedSinceStart => ReadState() != _initialState;

    /// <summary>A text that changes whenever any toolchain does.</summary>
    public string ReadState() =>
        string.Join(
            '\n',
            [
                .. _all.Select(language => TryFindToolchain(language)?.Fingerprint),
                .. PackageRecords.Select(path => $"{File.GetLastWriteTimeUtc(path):O}"),
            ]
        );

    /// <exception cref="ContainerException">The toolchain was there at the start, and is missing now.</exception>
    public InstalledLanguage? Find(string? id) =>
        _all.Find(known => known.Info.Id == id) is not { } language ? null
        : TryFindToolchain(language) is { } toolchain ? new InstalledLanguage(language, toolchain)
        : throw new ContainerException(
            $"The toolchain of {language.Info.Name} has gone since Judge started. "
                + $"Restart Judge without it, or install it again: {language.HowToInstall}"
        );

    /// <summary>Null if the program's language is unknown or not installed.</summary>
    public InstalledLanguage? Of(ProgramSource program) => Find(IdOf(program));

    /// <summary>Why <see cref="Of"/> found nothing, to complete "… is skipped: ".</summary>
    public string ExplainAbsence(ProgramSource program) =>
        IdOf(program) is not { } id ? "Judge does not know its language"
        : Known.FirstOrDefault(language => language.Info.Id == id) is { } known
            ? $"{known.Info.Name} is not installed ({known.HowToInstall})"
        : $"Judge has no language {id}";

    public string? IdOf(ProgramSource program)
    {
        if (program.Language is not null)
            return program.Language;
        if (program.Files.Contains("run") || program.Files.Contains("build"))
            return LanguageTable.Scripts.Info.Id;
        List<LanguageInfo> known =
        [
            .. Known.Append(LanguageTable.Scripts).Select(language => language.Info),
        ];
        var present = program
            .Files.Paths.Select(path => LanguageInfo.ForFile(known, path))
            .ToHashSet();
        var id = known.Find(present.Contains)?.Id;
        return
            id == LanguageTable.Python.Info.Id
            && program.Files.Any(file => AsksForPython2(file.Value.Excerpt(100)))
            ? "python2"
            : id;
    }

    private static Toolchain? TryFindToolchain(Language language)
    {
        try
        {
            return language.FindToolchain();
        }
        catch (IOException)
        {
            // An upgrade has removed or not yet written one of its folders.
            return null;
        }
    }

    private static bool AsksForPython2(string start) =>
        start.Split('\n')[0] is ['#', '!', .. var command]
        && (command.Contains("python2") || command.Contains("pypy2"));
}
