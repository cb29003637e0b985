using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Sources;

namespace Judge.Core.Similarity;

/// <summary>Reads a folder in which each file, subfolder or zip is one submission.</summary>
/// <param name="languages">All that are known, installed or not.</param>
internal sealed class SubmissionFolder(IReadOnlyList<LanguageInfo> languages)
{
    private const int MaxSubmissions = 20_000;
    private const int MaxSubmissionBytes = 1 << 20;
    private const int MaxTotalBytes = 200 << 20;

    /// <summary>Text that lies beside programs. Any other text is taken for code in some language.</summary>
    private static readonly HashSet<string> DataExtensions = new(
        (
            ".txt .md .rst .tex .csv .tsv .json .xml .yaml .yml .toml "
            + ".html .log .in .out .ans .lock .sln .csproj .iml"
        ).Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    private long _totalBytes;

    public List<(string Name, ComparedProgram Program)> Submissions { get; } = [];

    public List<(string Name, string Reason)> Skipped { get; } = [];

    /// <exception cref="SourceRefusedException">The folder holds too much.</exception>
    public void ReadAll(string folder)
    {
        var entries = Directory
            .EnumerateFileSystemEntries(folder)
            .Where(path => !PackagePath.IsClutter(Path.GetFileName(path)))
            .Take(MaxSubmissions + 1)
            .Order(StringComparer.Ordinal)
            .ToList();
        if (entries.Count > MaxSubmissions)
            throw new SourceRefusedException(
                $"'{folder}' has more than {MaxSubmissions:N0} entries. Compare one problem's submissions at a time."
            );
        // Unpacking an archive often makes one more folder.
        if (entries is [var only] && new DirectoryInfo(only) is { Exists: true, LinkTarget: null })
        {
            ReadAll(only);
            return;
        }

        var hasOnlyData = entries.TrueForAll(IsData);
        foreach (var path in entries)
        {
            var name = Path.GetFileName(path);
            try
            {
                Submissions.Add(
                    (name, hasOnlyData || !IsData(path) ? Read(path) : throw NoSource())
                );
            }
            catch (Exception exception)
                when (exception
                        is SourceRefusedException
                            or PackageException
                            or IOException
                            or UnauthorizedAccessException
                )
            {
                Skipped.Add((name, exception.Message));
            }
            if (_totalBytes > MaxTotalBytes)
                throw new SourceRefusedException(
                    $"'{folder}' has more than {MaxTotalBytes >> 20} MiB of source code. Compare fewer submissions."
                );
        }
    }

    /// <summary>A file, a folder or a zip.</summary>
    /// <exception cref="SourceRefusedException" />
    public ComparedProgram Read(string path)
    {
        if (Directory.Exists(path))
            return Select(ListFiles(new DiskTree(Path.GetFullPath(path))));
        var name = Path.GetFileName(path);
        var content = Content.FromFile(
            File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path
        );
        if (!SentFile.HasZipName(name))
            return Decode([(name, () => content)], LanguageInfo.ForFile(languages, name));
        try
        {
            using var zip = new ZipTree(content.OpenRead());
            return zip.UnpackedBytes > MaxTotalBytes ? throw TooLarge() : Select(ListFiles(zip));
        }
        catch (Exception exception)
            when (exception is InvalidDataException or NotSupportedException)
        {
            throw new SourceRefusedException(
                "The zip is damaged. Unpack what you can into a folder."
            );
        }
    }

    private static SourceRefusedException NoSource() => new("It holds no source code.");

    private static SourceRefusedException TooLarge() =>
        new(
            $"It is larger than {MaxSubmissionBytes >> 20} MiB. Remove what the student has not written."
        );

    private static List<(string Path, Func<Content> Open)> ListFiles(FileTree tree)
    {
        List<(string, Func<Content>)> files = [];
        var (folders, seen) = (new Queue<string>([""]), new HashSet<string>());
        while (folders.TryDequeue(out var folder))
        {
            var entries = tree.List(folder).ToList();
            foreach (var (name, path, isFolder) in entries.Where(entry => seen.Add(entry.Path)))
            {
                if (!isFolder)
                    files.Add((path, () => tree.Read(path)));
                // A folder that wraps everything may have any name.
                else if (entries.Count == 1 || !ProjectFiles.IsIgnoredFolder(name))
                    folders.Enqueue(path);
            }
            PackageLimits.CheckFileCount(seen.Count);
        }
        return files;
    }

    private bool IsData(string path) =>
        DataExtensions.Contains(Path.GetExtension(path))
        && LanguageInfo.ForFile(languages, path) is null
        && !Directory.Exists(path);

    /// <summary>The files of the language that most are in, or else all that may be code.</summary>
    private ComparedProgram Select(List<(string Path, Func<Content> Open)> files)
    {
        var language = files
            .Select(file => LanguageInfo.ForFile(languages, file.Path))
            .OfType<LanguageInfo>()
            .CountBy(known => known)
            .OrderByDescending(count => count.Value)
            .FirstOrDefault()
            .Key;
        bool IsSource(string path) =>
            language is null
                ? !DataExtensions.Contains(Path.GetExtension(path))
                : ProjectFiles.BelongsTo(language, path);
        return Decode(files.FindAll(file => IsSource(file.Path)), language);
    }

    private ComparedProgram Decode(
        List<(string Path, Func<Content> Open)> files,
        LanguageInfo? language
    )
    {
        List<SourceFile> sources = [];
        var length = 0;
        foreach (var (path, open) in files)
        {
            var text = SourceText.Normalise(
                open().ReadBytes(SourceText.BytesWorthReading(MaxSubmissionBytes))
            );
            if (SourceText.IsBinary(text) || string.IsNullOrWhiteSpace(text))
                continue;
            if ((length += text.Length) > MaxSubmissionBytes)
                throw TooLarge();
            sources.Add(new SourceFile(path, text));
        }
        _totalBytes += length;
        return sources.Count > 0
            ? new ComparedProgram(sources, language?.Family)
            : throw NoSource();
    }
}
