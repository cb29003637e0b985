using System.IO.Compression;
using System.IO.Hashing;
using Judge.Core.Packages;
using Judge.Core.Problems;

namespace Judge.Core.Sources;

/// <summary>Picks a program's sources out of several files or a zipped project, as an IDE keeps it.</summary>
/// <param name="languages">The installed ones.</param>
internal sealed class ProjectFiles(Problem problem, IReadOnlyList<LanguageInfo> languages)
{
    private static readonly HashSet<string> IgnoredFolders = new(
        "bin obj out build target dist debug release x64 node_modules venv site-packages cmakefiles test tests".Split(
            ' '
        ),
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly string[] HeaderExtensions =
    [
        ".h",
        ".hh",
        ".hpp",
        ".hxx",
        ".tpp",
        ".inl",
    ];

    private static readonly string[] ProjectEndings =
    [
        ".csproj",
        ".fsproj",
        ".vcxproj",
        ".iml",
        "pom.xml",
        "build.gradle",
        "CMakeLists.txt",
        "Cargo.toml",
    ];

    public static bool IsProjectFile(string path) =>
        ProjectEndings.Any(ending => path.EndsWith(ending, StringComparison.Ordinal));

    /// <summary>Whether a folder of this name holds build output, libraries or tests.</summary>
    public static bool IsIgnoredFolder(string name) =>
        IgnoredFolders.Contains(name)
        || name.StartsWith("cmake-build-", StringComparison.Ordinal)
        || name.EndsWith(".Tests", StringComparison.Ordinal);

    /// <param name="language">Null to choose the one that most files are in.</param>
    /// <returns>The sources by their paths from the folder that they share, the likely main file first.</returns>
    /// <exception cref="SourceRefusedException" />
    public (LanguageInfo Language, List<SentFile> Files) Select(
        IEnumerable<SentFile> sent,
        LanguageInfo? language
    )
    {
        try
        {
            return Select([.. sent.SelectMany(Unpack)], language);
        }
        catch (Exception exception)
            when (exception is InvalidDataException or NotSupportedException)
        {
            throw new SourceRefusedException(
                "The zip is damaged, or has a password. Zip the project again, without one."
            );
        }
    }

    /// <inheritdoc cref="Select(IEnumerable{SentFile}, LanguageInfo?)" />
    public (LanguageInfo Language, List<SentFile> Files) Select(
        PackageFiles folder,
        LanguageInfo? language
    ) =>
        Select(
            [
                .. folder.Select(file => new Entry(file.Key, file.Value.Length, () =>
                    file.Value.ReadBytes()
                )),
            ],
            language
        );

    private (LanguageInfo, List<SentFile>) Select(List<Entry> all, LanguageInfo? language)
    {
        // The folder that wraps everything may have any name, also that of an ignored one.
        var entries = WithoutSharedFolder(all.FindAll(IsVisible)).FindAll(IsWanted);
        language ??= ChooseLanguage(entries);
        var sources = entries.FindAll(entry => BelongsTo(language, entry.Path));
        if (!sources.Exists(entry => LanguageInfo.ForFile([language], entry.Path) is not null))
            throw new SourceRefusedException(
                $"None of the files is a source in {language.Name}. "
                    + $"Its files end in {language.Extensions[0]}; build output and tests are left out."
            );
        SourceFiles.RequireCount(sources.Count);
        if (
            sources.Sum(entry => entry.Length)
            >= SourceText.BytesWorthReading(problem.Limits.CodeBytes)
        )
            throw SourceFiles.TooLarge(problem.Limits.CodeBytes);
        return (
            language,
            [
                .. WithoutSharedFolder(sources)
                    .OrderBy(entry =>
                        Path.GetFileNameWithoutExtension(entry.Path).ToLowerInvariant()
                            is not ("main" or "program")
                    )
                    .ThenBy(entry => LanguageInfo.ForFile([language], entry.Path) is null)
                    .ThenBy(entry => entry.Path, StringComparer.Ordinal)
                    .Select(entry => new SentFile(entry.Path, entry.Read())),
            ]
        );
    }

    private static IEnumerable<Entry> Unpack(SentFile file)
    {
        if (!SentFile.HasZipName(file.Path))
            return [new Entry(file.Path.Replace('\\', '/'), file.Bytes.Length, () => file.Bytes)];
        return new ZipArchive(new MemoryStream(file.Bytes)).Entries.Select(entry => new Entry(
            PathOf(entry),
            entry.Length,
            () => Read(entry)
        ));
    }

    private static string PathOf(ZipArchiveEntry entry) =>
        string.Join('/', entry.FullName.Split(['/', '\\']).Where(name => name != "."));

    /// <summary>Reads no more than the zip declares, which has been checked against the limit.</summary>
    private static byte[] Read(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        var bytes = new byte[entry.Length];
        var isWhole =
            !entry.IsEncrypted
            && stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length;
        return isWhole && Crc32.HashToUInt32(bytes) == entry.Crc32
            ? bytes
            : throw new InvalidDataException();
    }

    private static bool IsVisible(Entry entry) =>
        entry.Path.Split('/') is { Length: <= PackageLimits.PathDepth } names
        && !names.Any(name => name is "" || PackagePath.IsClutter(name));

    /// <summary>A copy of the problem's sample tests is left out too, since the problem brings its own.</summary>
    private bool IsWanted(Entry entry) =>
        !entry.Path.Split('/').SkipLast(1).Any(IsIgnoredFolder)
        && !problem
            .UnitTests.SelectMany(suite => suite.SampleTestPaths)
            .Any(test => Path.GetFileName(test) == Path.GetFileName(entry.Path));

    private LanguageInfo ChooseLanguage(List<Entry> entries) =>
        entries
            .Select(entry => LanguageInfo.ForFile(languages, entry.Path))
            .OfType<LanguageInfo>()
            .CountBy(language => language)
            .OrderByDescending(count => (problem.Allows(count.Key), count.Value))
            .Select(count => count.Key)
            .FirstOrDefault()
        ?? throw new SourceRefusedException(
            "None of the files is source code in a language that is installed here. "
                + "Build output and tests are left out."
        );

    public static bool BelongsTo(LanguageInfo language, string path) =>
        LanguageInfo.ForFile([language], path) is not null
        || (
            language.Family is "c" or "cpp"
            && HeaderExtensions.Append(".c").Contains(Path.GetExtension(path))
        );

    private static List<Entry> WithoutSharedFolder(List<Entry> entries)
    {
        while (
            entries is [var first, ..]
            && first.Path.IndexOf('/') + 1 is > 0 and var length
            && entries.TrueForAll(entry =>
                entry.Path.StartsWith(first.Path[..length], StringComparison.Ordinal)
            )
        )
            entries = entries.ConvertAll(entry => entry with { Path = entry.Path[length..] });
        return entries;
    }

    private sealed record Entry(string Path, long Length, Func<byte[]> Read);
}
