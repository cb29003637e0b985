using Judge.Core.Packages.Importing;
using Judge.Core.Problems.UnitTests;

namespace Judge.Core.Packages;

/// <summary>Where a package is: a folder of a tree, or a zip in it.</summary>
/// <param name="Name">Differs from those of the packages beside it.</param>
internal sealed record PackageLocation(string Name, string Path, bool IsZip);

/// <summary>Finds the packages in and below a folder.</summary>
internal static class PackageFinder
{
    public static bool IsSettingsFile(string name) =>
        name.ToLowerInvariant()
            is "problem.yaml"
                or "domjudge-problem.ini"
                or PolygonPackage.SettingsName;

    /// <summary>
    /// Zips count only where there is no package as a folder, because BAPCtools leaves the zips that it
    /// exports beside the folders that they were made from. Where there is neither, the folder itself is
    /// given, since it may hold plain tests.
    /// </summary>
    /// <param name="name">For a package that is the folder itself.</param>
    public static List<PackageLocation> Find(FileTree tree, string folder, string name)
    {
        var found = new List<PackageLocation>();
        var visited = new HashSet<string>();

        void Search(string shownPath, string path)
        {
            if (!visited.Add(path))
                return;
            PackageLimits.CheckDepth(shownPath);
            PackageLimits.CheckFileCount(visited.Count);
            var entries = tree.List(path).ToList();
            if (
                entries.Exists(entry =>
                    entry.IsFolder ? entry.Name == UnitTestSuite.Folder : IsSettingsFile(entry.Name)
                )
            )
            {
                found.Add(new PackageLocation(shownPath == "" ? name : shownPath, path, false));
                return;
            }
            foreach (var entry in entries)
            {
                var child = PackagePath.Join(shownPath, entry.Name);
                if (entry.IsFolder)
                    Search(child, entry.Path);
                else if (Path.GetExtension(entry.Name).ToLowerInvariant() is ".zip" or ".kpp")
                    found.Add(new PackageLocation(child[..^".zip".Length], entry.Path, true));
            }
        }

        Search("", folder);
        if (found.Exists(package => !package.IsZip))
            found.RemoveAll(package => package.IsZip);
        return found.Count > 0 ? WithShortNames(found) : [new PackageLocation(name, folder, false)];
    }

    /// <summary>
    /// The last part of each path, or all of it where two end alike, as in two rounds of one contest.
    /// </summary>
    private static List<PackageLocation> WithShortNames(List<PackageLocation> packages)
    {
        var counts = packages.CountBy(package => Path.GetFileName(package.Name)).ToDictionary();
        return packages.ConvertAll(package =>
            package with
            {
                Name =
                    Path.GetFileName(package.Name) is var last && counts[last] == 1
                        ? last
                        : package.Name.Replace('/', '-'),
            }
        );
    }
}
