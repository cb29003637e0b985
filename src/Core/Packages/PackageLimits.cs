namespace Judge.Core.Packages;

/// <summary>How large a package may be. Links count as the files that they lead to.</summary>
public static class PackageLimits
{
    public const long UnpackedBytes = 4L << 30;
    public const int Files = 50_000;
    public const int PathDepth = 32;

    /// <summary>For a file that is read as a whole: settings, a statement, a program's source.</summary>
    public const int TextBytes = 8 << 20;
    public const int YamlBytes = 1 << 20;
    public const int YamlDepth = 32;
    public const int YamlValues = 200_000;

    internal const int ProblemsInAContest = 100;
    internal const int PolygonGroups = 200;

    internal static void CheckFileCount(int count)
    {
        if (count > Files)
            throw new PackageException(
                $"The package has more than {Files:N0} files. Remove what the problem does not need."
            );
    }

    internal static void CheckUnpackedSize(long bytes)
    {
        if (bytes is > UnpackedBytes or < 0)
            throw new PackageException(
                $"The package unpacks to more than {UnpackedBytes >> 30} GiB. Use fewer or smaller tests."
            );
    }

    internal static void CheckDepth(string path)
    {
        if (path.Count('/') >= PathDepth)
            throw new PackageException(
                $"{path}: folders nest more than {PathDepth} deep. Look for a link to a folder that contains it."
            );
    }
}
