using Judge.Core.Blobs;

namespace Judge.Core.Packages;

/// <summary>
/// The files, folders and links on disk or in a zip, by their paths from one root. Links are followed
/// here, name by name, and never by the operating system, so none can lead out of the root.
/// </summary>
internal abstract class FileTree
{
    private const int MaxLinksInAPath = 40;

    protected enum EntryKind
    {
        Missing,
        File,
        Folder,
        Link,
    }

    /// <summary>All files below a folder, by their paths from there, with links followed.</summary>
    public PackageFiles ReadFolder(string folder)
    {
        var files = new Dictionary<string, Content>();
        var counted = new HashSet<string>();
        var (visits, bytes) = (0, 0L);

        void Include(string path, string entry)
        {
            PackageLimits.CheckDepth(path);
            PackageLimits.CheckFileCount(++visits / 4);
            var (target, kind) = (entry, KindOf(entry));
            if (kind == EntryKind.Link)
                (target, kind) = Follow(entry, path);
            if (kind == EntryKind.Folder)
            {
                foreach (var name in NamesIn(target))
                    Include(PackagePath.Join(path, name), PackagePath.Join(target, name));
                return;
            }
            PackageLimits.CheckFileCount(files.Count + 1);
            var content = files[path] = Read(target);
            if (counted.Add(target))
                PackageLimits.CheckUnpackedSize(bytes += content.Length);
        }

        Include("", folder);
        return new PackageFiles(files);
    }

    /// <summary>
    /// The files and folders in a folder, each with the path that it leads to. Bad links are left out.
    /// </summary>
    public IEnumerable<(string Name, string Path, bool IsFolder)> List(string folder)
    {
        foreach (var name in NamesIn(folder).Order(StringComparer.Ordinal))
        {
            var path = PackagePath.Join(folder, name);
            var kind = KindOf(path);
            if (kind == EntryKind.Link && Resolve(path) is (var target, Fault: null))
                (path, kind) = (target, KindOf(target));
            if (kind is EntryKind.File or EntryKind.Folder)
                yield return (name, path, kind == EntryKind.Folder);
        }
    }

    /// <summary>Gives the same object each time for the same path, so that a shared test is hashed once.</summary>
    public abstract Content Read(string file);

    /// <param name="path">No folder on the way to it is a link, here and below.</param>
    protected abstract EntryKind KindOf(string path);

    /// <summary>Without clutter.</summary>
    protected abstract IEnumerable<string> NamesIn(string folder);

    protected abstract string TargetOf(string link);

    /// <param name="shownPath">The link's path in its package.</param>
    private (string Path, EntryKind Kind) Follow(string link, string shownPath) =>
        Resolve(link) is var (target, fault) && fault is null
            ? (target, KindOf(target))
            : throw new PackageException(
                $"{shownPath} is a link to '{TargetOf(link)}', which {fault}. Replace it with the file itself."
            );

    private (string Path, string? Fault) Resolve(string link)
    {
        const string leadsOut = "leads out of the package and its contest";
        var remaining = new Stack<string>([Path.GetFileName(link)]);
        var (current, linksFollowed) = (PackagePath.FolderOf(link), 0);
        while (remaining.TryPop(out var name))
        {
            if (name is "" or ".")
                continue;
            if (name == ".." && current == "")
                return (current, leadsOut);
            current =
                name == ".." ? PackagePath.FolderOf(current) : PackagePath.Join(current, name);
            var kind = KindOf(current);
            if (kind == EntryKind.Missing || (name != ".." && PackagePath.IsClutter(name)))
                return (current, "leads to nothing, or to a hidden file");
            if (kind != EntryKind.Link)
                continue;
            var target = TargetOf(current);
            if (target.StartsWith('/'))
                return (current, leadsOut);
            if (++linksFollowed > MaxLinksInAPath)
                return (current, "leads in a circle");
            current = PackagePath.FolderOf(current);
            foreach (var step in target.Split('/').Reverse())
                remaining.Push(step);
        }
        var containsLink =
            current == "" || link.StartsWith(current + "/", StringComparison.Ordinal);
        return (current, containsLink ? "leads to a folder that contains it" : null);
    }
}
