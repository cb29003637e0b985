using Judge.Core.Problems;
using Judge.Core.Problems.Reading;
using Judge.Core.Sources;

namespace Judge.Core.Packages.Importing;

/// <summary>A folder of inputs and answers, perhaps with a solution and a statement, but with no settings.</summary>
internal sealed class PlainTests
{
    private const int MaxNamedFiles = 10;

    private static readonly string[] StatementNames =
    [
        "statement",
        "problem",
        "task",
        "exercise",
        "description",
        "readme",
    ];
    private static readonly string[] StatementExtensions = [".md", ".tex", ".html", ".pdf", ".txt"];
    private static readonly string[] PictureExtensions =
    [
        .. StatementReader.ImageExtensions.Except(StatementExtensions),
    ];
    private static readonly string[] SolutionPrefixes = ["sol", "ref", "model", "correct", "main"];
    private static readonly string[] ToolWords =
    [
        "gen",
        "check",
        "valid",
        "grade",
        "run",
        "test",
        "make",
    ];

    public PlainTests(PackageFiles files)
    {
        // The name of a wrapping folder, such as sample-exam/, says nothing about the tests in it.
        while (
            files.Paths is [var first, ..]
            && first.Split('/') is [var top, _, ..]
            && files.Under(top).Paths.Count == files.Paths.Count
        )
            files = files.Under(top);
        Files = files;
        List<string> programs =
        [
            .. files.Paths.Where(path => Path.HasExtension(path) && ProgramText.IsSource(path)),
        ];
        Solution = ChooseSolution(programs);
        Statement = files
            .Paths.Where(IsStatement)
            .MinBy(path => Array.IndexOf(StatementNames, StemOf(path)));
        Pictures = [.. files.Paths.Where(path => HasExtension(path, PictureExtensions))];
        Pairing = TestPairing.Of(files.Paths.Except([.. programs, .. Pictures, Statement ?? ""]));
        Unused =
        [
            .. Pairing
                .Others.Concat(programs)
                .Concat(Statement is null ? Pictures : [])
                .Where(path => path != Solution),
        ];
    }

    /// <summary>As they were given, without the folders that wrap them all.</summary>
    public PackageFiles Files { get; }

    public TestPairing Pairing { get; }

    /// <summary>The program that is taken as the reference solution.</summary>
    public string? Solution { get; }

    public string? Statement { get; }

    /// <summary>
    /// The files that become no part of the problem, other than inputs and answers without a partner.
    /// </summary>
    public IReadOnlyList<string> Unused { get; }

    /// <summary>Whether there is a test that can be used.</summary>
    public bool HasTests => Pairing.Tests.Any(IsUsable);

    /// <summary>They name each file that has no partner or no use.</summary>
    public IReadOnlyList<string> Warnings =>
        [
            .. Naming(
                Pairing.Tests.Where(test => test.Answer is null).Select(test => test.Input),
                Solution is null
                    ? "Left out, because no answer goes with the input"
                    : $"The answer is made by {Solution}, because none goes with the input"
            ),
            .. Naming(Pairing.LoneAnswers, "Left out, because no input goes with the answer"),
            .. Naming(Unused, "Left out as no test, solution or statement"),
        ];

    private List<string> Pictures { get; }

    public PackageFiles Convert(string name, List<string> warnings)
    {
        var package = new PackageWriter(warnings);
        package.AddYaml(
            "problem.yaml",
            new()
            {
                ["problem_format_version"] = "2025-09",
                ["name"] = name[..Math.Min(name.Length, 200)],
            }
        );
        foreach (var test in Pairing.Tests.Where(IsUsable))
        {
            package.Add($"data/{test.Name}.in", Files[test.Input]);
            if (test.Answer is not null)
                package.Add($"data/{test.Name}.ans", Files[test.Answer]);
        }
        if (Solution is not null)
        {
            var extension = Path.GetExtension(Solution);
            var stem = PackageWriter.PlainName(Path.GetFileNameWithoutExtension(Solution));
            var path = $"submissions/accepted/{stem}{extension}";
            package.Add(path, Files[Solution]);
            package.AddYaml(Recipe.FileName, new() { ["reference"] = path });
        }
        if (Statement is not null)
        {
            package.Add(
                $"statement/problem.en{Path.GetExtension(Statement).ToLowerInvariant()}",
                Files[Statement]
            );
            foreach (var picture in Pictures)
                package.Add($"statement/{picture}", Files[picture]);
        }

        warnings.AddRange(Warnings);
        return package.Files;
    }

    private bool IsUsable(PairedTest test) => test.Answer is not null || Solution is not null;

    private static string[] Naming(IEnumerable<string> paths, string remark)
    {
        List<string> all = [.. paths];
        var more = all.Count > MaxNamedFiles ? $" and {all.Count - MaxNamedFiles} more" : "";
        return all.Count == 0
            ? []
            : [$"{remark}: {string.Join(", ", all.Take(MaxNamedFiles))}{more}."];
    }

    /// <summary>
    /// The one program that is named as a solution, or else the only one that is not named as a tool.
    /// </summary>
    private static string? ChooseSolution(List<string> programs)
    {
        var candidates = programs.FindAll(path =>
            !HasExtension(path, [".h", ".hh", ".hpp", ".sh"])
        );
        return candidates.FindAll(path => StartsWithAny(path, SolutionPrefixes)) is [var named]
                ? named
            : candidates.FindAll(path => !StartsWithAny(path, ToolWords)) is [var only] ? only
            : null;
    }

    private static bool IsStatement(string path) =>
        !path.Contains('/')
        && StatementNames.Contains(StemOf(path))
        && HasExtension(path, StatementExtensions);

    private static bool StartsWithAny(string path, string[] prefixes) =>
        prefixes.Any(prefix => StemOf(path).StartsWith(prefix, StringComparison.Ordinal));

    private static bool HasExtension(string path, string[] extensions) =>
        extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private static string StemOf(string path) =>
        Path.GetFileNameWithoutExtension(path).ToLowerInvariant();
}
