using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;

namespace Judge.Bench.Lab;

/// <summary>The programs in Programs/, and a problem for them whose input is the generator's arguments.</summary>
internal static class KnownPrograms
{
    public static IReadOnlyList<string> Extensions { get; } = ["cs", "cpp", "c", "java", "py"];

    public static string PathOf(string extension) =>
        Path.Combine(AppContext.BaseDirectory, "Programs", $"known.{extension}");

    /// <summary>
    /// Eight sizes in even ratios, the largest of which is <paramref name="range"/> times the smallest.
    /// </summary>
    public static IEnumerable<long> Geometric(double largest, double range) =>
        Enumerable.Range(0, 8).Select(i => (long)Math.Round(largest / Math.Pow(range, i / 7.0)));

    public static Problem WithStudy(
        string name,
        string input,
        IEnumerable<long> sizes,
        int budgetSeconds,
        string reference = "known.cpp"
    ) =>
        ProblemReader.Read(
            "known",
            PackageFiles
                .Empty.With(
                    "problem.yaml",
                    Content.FromText("name: Known growth\nlimits: { memory: 512 }")
                )
                .With("problem_statement/problem.en.tex", Content.FromText("See the programs."))
                .With("data/secret/1.in", Content.FromText("median 1"))
                .With(
                    Extensions.Select(extension =>
                        KeyValuePair.Create(
                            $"known.{extension}",
                            Content.FromFile(PathOf(extension))
                        )
                    )
                )
                .With("cat.py", Content.FromText("print(input())"))
                .With("echo.py", Content.FromText("import sys; print(*sys.argv[2:])"))
                .With(
                    Recipe.FileName,
                    Content.FromText(
                        $$"""
                        reference: {{reference}}
                        generator: echo.py
                        studies:
                          {{name}}:
                            arguments: {{input}}
                            sweep: { n: [{{string.Join(", ", sizes)}}] }
                            compare: { cs: known.cs, cpp: known.cpp, c: known.c, java: known.java, py: known.py }
                            limits: { budget: {{budgetSeconds}} }
                        """
                    )
                )
        );
}
