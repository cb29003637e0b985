using Judge.Core.Packages;

namespace Judge.Cli;

/// <summary>The problem packages that ship with Judge.</summary>
internal static class BundledProblems
{
    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "problems");

    public static IReadOnlyList<string> Names =>
        [
            .. new DirectoryInfo(Folder)
                .GetDirectories()
                .Where(folder => File.Exists(Path.Combine(folder.FullName, "problem.yaml")))
                .Select(folder => folder.Name)
                .Order(StringComparer.Ordinal),
        ];

    public static PackageSource OpenByNameOrPath(string problem) =>
        PackageSource.Open(PathOf(problem));

    /// <summary>What a PROBLEM argument names. A package at that path goes before a bundled one of that name.</summary>
    public static string PathOf(string problem)
    {
        if (Names.Contains(problem) && !File.Exists(Path.Combine(problem, "problem.yaml")))
            return Path.Combine(Folder, problem);
        return Path.Exists(problem)
            ? problem
            : throw new UsageException(
                $"There is no problem '{problem}'. "
                    + $"Give a package's folder or zip, or one of: {string.Join(", ", Names)}."
            );
    }
}
