using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;

namespace Judge.Tests;

/// <summary>A small problem package, built up file by file.</summary>
internal sealed record TestPackage(PackageFiles Files)
{
    public static TestPackage Legacy(string settings = "") =>
        new TestPackage(PackageFiles.Empty)
            .With("problem.yaml", $"name: Test\n{settings}\n")
            .With("problem_statement/problem.en.tex", "Solve it.");

    public static TestPackage Modern(string settings = "") =>
        new TestPackage(PackageFiles.Empty)
            .With("problem.yaml", $"problem_format_version: 2025-09\nname: Test\n{settings}\n")
            .With("statement/problem.en.md", "Solve it.");

    public TestPackage With(string path, string text) =>
        new(Files.With(path, Content.FromText(text)));

    /// <summary>Without an input, the test's own name serves as one, so that no two are the same case.</summary>
    public TestPackage WithTest(string name, string? input = null, string answer = "ok") =>
        With($"data/{name}.in", $"{input ?? name}\n").With($"data/{name}.ans", $"{answer}\n");

    public TestPackage WithTests(params string[] names) =>
        names.Aggregate(this, (package, name) => package.WithTest(name));

    public Problem Read() => ProblemReader.Read("test", Files);

    /// <summary>For <see cref="TemporaryFolder.WriteZip"/>.</summary>
    public IEnumerable<(string Path, string Text)> EntriesUnder(string folder) =>
        Files.Paths.Select(path => ($"{folder}/{path}", Files.ReadText(path)));

    public string WriteTo(TemporaryFolder folder, string name = "test")
    {
        foreach (var (path, content) in Files)
            folder.Write($"{name}/{path}", content.ReadBytes());
        return folder[name];
    }
}
