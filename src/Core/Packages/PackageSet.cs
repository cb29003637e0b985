namespace Judge.Core.Packages;

/// <summary>A folder or zip that holds one package, or the several of a contest.</summary>
internal sealed class PackageSet : IDisposable
{
    private readonly string _fileName;
    private readonly FileTree _tree;
    private readonly List<ZipTree> _zips = [];

    private PackageSet(string fileName, string name, FileTree tree)
    {
        (_fileName, Name, Title, _tree) = (fileName, name, name, tree);
        if (tree is ZipTree zip)
            _zips.Add(zip);
    }

    /// <summary>The folder's name, or the zip's without its extension.</summary>
    public string Name { get; }

    /// <summary>The contest's own title, or else <see cref="Name"/>.</summary>
    public string Title { get; private set; }

    /// <summary>At least one, in the contest's order.</summary>
    public IReadOnlyList<PackageLocation> Packages { get; private set; } = [];

    public bool IsContest => Packages.Count > 1;

    /// <summary>The size of the files in the outer zip.</summary>
    public long UnpackedBytes => (_tree as ZipTree)?.UnpackedBytes ?? 0;

    /// <summary>How much of the outer zip has been read, from 0 to 1.</summary>
    public double UnpackedShare => (_tree as ZipTree)?.UnpackedShare ?? 1;

    /// <summary>About the contest as a whole.</summary>
    public IReadOnlyList<string> Warnings { get; private set; } = [];

    /// <param name="fileName">The name that the user knows, if the path is a temporary one.</param>
    public static PackageSet Open(string path, string? fileName = null)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        fileName ??= Path.GetFileName(path);
        return Reading(fileName, () =>
        {
            if (!Directory.Exists(path))
            {
                var name = Path.GetFileNameWithoutExtension(fileName);
                return new PackageSet(fileName, name, new ZipTree(File.OpenRead(path))).Search("");
            }
            var (tree, folder) = DiskTree.Around(path);
            return new PackageSet(fileName, fileName, tree).Search(folder);
        });
    }

    public static PackageException NotOnePackage(string name, IReadOnlyList<string> packages) =>
        new(
            $"{name} holds {packages.Count} problems ({string.Join(", ", packages.Take(3))}). Give one at a time."
        );

    public PackageLocation RequireSingle() =>
        IsContest
            ? throw NotOnePackage(Name, [.. Packages.Select(package => package.Name)])
            : Packages[0];

    /// <summary>Its files can be read until it or this set is disposed.</summary>
    public PackageSource OpenPackage(PackageLocation package) =>
        package.IsZip
            ? Reading(Path.GetFileName(package.Path), () => OpenInnerZip(package))
            : Reading(_fileName, () =>
                new PackageSource(package.Name, _tree.ReadFolder(package.Path))
            );

    public void Dispose() => _zips.ForEach(zip => zip.Dispose());

    private PackageSet Search(string folder)
    {
        try
        {
            Packages = PackageFinder.Find(_tree, folder, Name);
            if (Packages.Count > PackageLimits.ProblemsInAContest)
                throw new PackageException(
                    $"{Name} holds {Packages.Count} problems. Give up to {PackageLimits.ProblemsInAContest} at a time."
                );
            if (IsContest)
                Arrange(ContestFiles.Read(_tree, folder));
            return this;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    private void Arrange(ContestFiles contest)
    {
        var listed = contest.Order.SelectMany(name =>
            Packages.Where(package => package.Name == name)
        );
        Title = contest.Title?.Trim() is { Length: > 0 } title ? title : Name;
        Warnings =
        [
            .. contest.Warnings,
            .. contest
                .Order.Except(Packages.Select(package => package.Name))
                .Take(PackageLimits.ProblemsInAContest)
                .Select(name =>
                    $"The contest lists the problem {name}, but has no package of that name."
                ),
        ];
        Packages = [.. listed.Union(Packages)];
    }

    private PackageSource OpenInnerZip(PackageLocation package)
    {
        var zip = new ZipTree(_tree.Read(package.Path).OpenRead());
        _zips.Add(zip);
        PackageLimits.CheckUnpackedSize(_zips.Sum(each => each.UnpackedBytes));
        var inner = PackageFinder.Find(zip, "", package.Name);
        return inner is [{ IsZip: false } only]
            ? new PackageSource(package.Name, zip.ReadFolder(only.Path))
            : throw new PackageException(
                $"{Path.GetFileName(package.Path)} holds further zips or several problems. Unpack it first."
            );
    }

    /// <summary>Turns failures of the disk and of the zip format into refusals that name the file.</summary>
    private static T Reading<T>(string fileName, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception)
            when (exception is InvalidDataException or NotSupportedException)
        {
            throw new PackageException(
                $"{fileName} is not a readable zip file. Give the package's folder, or zip it again.",
                exception
            );
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new PackageException(
                $"{fileName} cannot be read: {exception.Message}",
                exception
            );
        }
    }
}
