using Judge.Core.Blobs;

namespace Judge.Core.Packages;

/// <summary>A folder on disk and everything below it.</summary>
internal sealed class DiskTree(string root) : FileTree
{
    private readonly Dictionary<string, Content> _files = [];

    /// <summary>
    /// The tree in which a folder's links must stay: its contest's, or else its own. The contest is the
    /// enclosing checkout or the folder with <c>contest.yaml</c>, whichever is further out.
    /// </summary>
    /// <returns>The tree, and the folder's path in it.</returns>
    public static (DiskTree Tree, string Path) Around(string folder)
    {
        folder = RealPath(folder);
        // Some people keep their home folder in git, which does not make it a contest.
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var (root, hasContestFile) = (folder, false);
        for (var at = folder; at != home && at != "/"; at = Path.GetDirectoryName(at)!)
        {
            if (!hasContestFile && File.Exists(Path.Combine(at, ContestFiles.SettingsName)))
                (root, hasContestFile) = (at, true);
            if (Path.Exists(Path.Combine(at, ".git")))
            {
                root = at;
                break;
            }
        }
        return (new DiskTree(root), root == folder ? "" : Path.GetRelativePath(root, folder));
    }

    public override Content Read(string file)
    {
        if (!_files.TryGetValue(file, out var content))
            _files[file] = content = Content.FromFile(Path.Combine(root, file));
        return content;
    }

    protected override EntryKind KindOf(string path)
    {
        // The root itself may be a link: the user has named it.
        if (path == "")
            return EntryKind.Folder;
        var attributes = new FileInfo(Path.Combine(root, path)).Attributes;
        return (int)attributes == -1 ? EntryKind.Missing
            : attributes.HasFlag(FileAttributes.ReparsePoint) ? EntryKind.Link
            : attributes.HasFlag(FileAttributes.Directory) ? EntryKind.Folder
            : EntryKind.File;
    }

    protected override IEnumerable<string> NamesIn(string folder) =>
        Directory
            .EnumerateFileSystemEntries(Path.Combine(root, folder))
            .Select(path => Path.GetFileName(path))
            .Where(name => !PackagePath.IsClutter(name));

    protected override string TargetOf(string link)
    {
        var file = new FileInfo(Path.Combine(root, link));
        return file.LinkTarget!.StartsWith(root + "/", StringComparison.Ordinal)
            ? Path.GetRelativePath(file.DirectoryName!, file.LinkTarget)
            : file.LinkTarget;
    }

    private static string RealPath(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        var folder = new DirectoryInfo(Path.Combine(RealPath(parent), Path.GetFileName(path)));
        return folder.ResolveLinkTarget(returnFinalTarget: false) is { } target
            ? RealPath(Path.TrimEndingDirectorySeparator(target.FullName))
            : folder.FullName;
    }
}
