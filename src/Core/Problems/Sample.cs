using Judge.Core.Blobs;
using Judge.Core.Packages;

namespace Judge.Core.Problems;

/// <summary>A test as students see it, which may differ from the test that is run.</summary>
/// <param name="Interaction">
/// Shown in place of input and output where present: the judge's lines start with <c>&lt;</c>, the
/// program's with <c>&gt;</c>, and <c>---</c> separates passes.
/// </param>
public sealed record Sample(string Name, Content? Input, Content? Output, Content? Interaction)
{
    private static readonly string[] DeclaringExtensions = [".in", ".in.statement", ".interaction"];
    private static readonly string[] OverridingExtensions =
    [
        ".in.statement",
        ".ans.statement",
        ".out",
        ".interaction",
    ];

    public Content? InputDownload { get; private init; }

    public Content? OutputDownload { get; private init; }

    /// <summary>The program's command-line arguments.</summary>
    internal IReadOnlyList<string> Arguments { get; private init; } = [];

    /// <summary>What the program finds in its working directory.</summary>
    internal PackageFiles Files { get; private init; } = PackageFiles.Empty;

    /// <summary>Whether the package shows other files in place of the test's <c>.in</c> or <c>.ans</c>.</summary>
    internal static bool IsOverridden(PackageFiles package, string name) =>
        OverridingExtensions.Any(extension => package.Contains($"data/{name}{extension}"));

    internal static IReadOnlyList<Sample> ReadAll(Problem problem) =>
        [
            .. problem
                .Files.Under("data/sample")
                .Paths.Where(path => !path.Contains(".files/"))
                .SelectMany(path =>
                    DeclaringExtensions
                        .Where(extension => path.EndsWith(extension, StringComparison.Ordinal))
                        .Select(extension => path[..^extension.Length])
                )
                .Distinct()
                .Order(StringComparer.Ordinal)
                .Select(name => Read(problem, $"sample/{name}"))
                .Where(sample => (sample.Input ?? sample.Output ?? sample.Interaction) is not null),
        ];

    /// <param name="name">The path below <c>data/</c> of a sample or of a test with full feedback.</param>
    internal static Sample Read(Problem problem, string name)
    {
        Content? File(string extension) => problem.Files.Find($"data/{name}{extension}");

        var interaction = File(".interaction");
        var showsTestFiles = interaction is null && !problem.HidesTestFiles;
        var input = File(".in.statement") ?? (showsTestFiles ? File(".in") : null);
        var output = File(".ans.statement")
            ?? File(".out")
            ?? (showsTestFiles ? File(".ans") : null);
        if (interaction is not null)
            (input, output) = (null, null);
        return new Sample(name, input, output, interaction)
        {
            InputDownload = File(".in.download") ?? input,
            OutputDownload = File(".ans.download") ?? output,
            Arguments = problem.Tests.FirstOrDefault(test => test.Name == name)?.Arguments ?? [],
            Files = problem.Files.Under($"data/{name}.files"),
        };
    }
}
