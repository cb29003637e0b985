using Judge.Core.Blobs;
using Judge.Core.Packages.Importing;
using Judge.Core.Problems;
using Judge.Core.Problems.UnitTests;

namespace Judge.Core.Packages;

/// <summary>
/// A package opened from a folder or zip. Polygon's packages and plain folders of tests are converted to
/// the package format. Its files can be read until it is disposed.
/// </summary>
public sealed class PackageSource : IDisposable
{
    private readonly List<string> _warnings = [];
    private readonly ScratchFolder _scratch = new();

    internal PackageSource(string name, PackageFiles files)
    {
        Name = name;
        try
        {
            files = LooseFiles.FixLetterCase(files);
            if (!files.Contains("problem.yaml") && !files.Contains("domjudge-problem.ini"))
                (Name, files) = Convert(name, files);
            Files = LooseFiles.FixTestData(files, _scratch, _warnings);
        }
        catch
        {
            _scratch.Dispose();
            throw;
        }
    }

    /// <summary>The name of the package's folder, or of the zip where it wraps no folder.</summary>
    public string Name { get; }

    public PackageFiles Files { get; }

    /// <summary>How loose files were sorted into tests, if that is what was opened.</summary>
    internal PlainTests? Plain { get; private set; }

    /// <summary>What its files are read from, where nothing else keeps that open.</summary>
    internal IDisposable? Origin { get; set; }

    /// <param name="fileName">The name that the user knows, if the path is a temporary one.</param>
    public static PackageSource Open(string path, string? fileName = null)
    {
        var set = PackageSet.Open(path, fileName);
        try
        {
            var source = set.OpenPackage(set.RequireSingle());
            source.Origin = set;
            return source;
        }
        catch
        {
            set.Dispose();
            throw;
        }
    }

    /// <summary>Files put together in memory, tidied like those from a folder.</summary>
    public static PackageSource FromFiles(string name, PackageFiles files)
    {
        var roots = files
            .Paths.Where(path => PackageFinder.IsSettingsFile(Path.GetFileName(path)))
            .Select(PackagePath.FolderOf)
            .Distinct()
            .ToList();
        return roots switch
        {
            _ when roots is [] || roots.Contains("") => new PackageSource(name, files),
            [var only] => new PackageSource(Path.GetFileName(only), files.Under(only)),
            _ => throw PackageSet.NotOnePackage(name, roots),
        };
    }

    /// <summary>The problem, with the warnings from opening the package among its own.</summary>
    public Problem ReadProblem() => ProblemReader.ReadNew(Name, Files, _warnings);

    public void Dispose()
    {
        _scratch.Dispose();
        Origin?.Dispose();
    }

    private (string Name, PackageFiles Files) Convert(string name, PackageFiles files)
    {
        if (files.Contains(PolygonPackage.SettingsName))
        {
            var polygon = new PolygonPackage(files);
            return (polygon.ShortName ?? name, polygon.Convert(_warnings));
        }
        if (files.ContainsFolder(UnitTestSuite.Folder))
            return (
                name,
                files.With("problem.yaml", Content.FromText("problem_format_version: 2025-09\n"))
            );
        Plain = new PlainTests(files);
        return Plain.HasTests
            ? (name, Plain.Convert(name, _warnings))
            : throw new PackageException(
                $"{name} has no problem.yaml, and no tests either. "
                    + "Name each input and its expected output alike, as in 1.in and 1.out."
            );
    }
}
