namespace Judge.Cli.Tests.Architecture;

/// <summary>The layers that docs/architecture.md draws.</summary>
public class LayerTests
{
    private static readonly string[] FormatFolders =
    [
        "Blobs",
        "Checking",
        "Packages",
        "Problems",
        "Results",
        "Scoring",
        "Similarity",
        "Sources",
        "Statements",
        "Studies",
    ];

    private static readonly string[] StorageLibraries =
    [
        "Microsoft.AspNetCore",
        "Microsoft.Data",
        "Microsoft.EntityFrameworkCore",
        "Npgsql",
    ];

    private static readonly List<CompiledCode> Core = CompiledCode.In("Judge.Core");

    [Fact]
    public void The_problem_format_knows_nothing_of_courses_users_or_the_database()
    {
        var format = Core.FindAll(code => IsFormat(code.Type.Namespace));
        Assert.Contains(format, code => code.Type.Name == "ProblemReader");
        Assert.Empty(UsesOfTheCourseLayer(format));
    }

    [Fact]
    public void The_engine_knows_the_course_layer_only_through_the_queue()
    {
        var engine = CompiledCode
            .In("Judge.Worker")
            .FindAll(code => !IsIn(code.Type.Namespace, "Judge.Worker.Queue"));
        Assert.Contains(engine, code => code.Type.Name == "Engine");
        // The root namespace has the data folder, in which the engine keeps its caches.
        Assert.All(UsesOfTheCourseLayer(engine), use => Assert.EndsWith(" Judge.Core", use));
    }

    [Fact]
    public void A_use_of_the_course_layer_would_be_seen_even_within_a_lambda()
    {
        var uses = UsesOfTheCourseLayer(Core.Where(code => code.Type.Name == "StudyQueue"));
        Assert.Contains("StudyQueue uses Judge.Core.Courses", uses);
        Assert.Contains("StudyQueue uses Microsoft.EntityFrameworkCore", uses);
    }

    private static List<string> UsesOfTheCourseLayer(IEnumerable<CompiledCode> types) =>
        [
            .. types.SelectMany(code =>
                code.UsedNamespaces.Where(IsCourseLayer)
                    .Select(used => $"{code.Type.Name} uses {used}")
            ),
        ];

    private static bool IsCourseLayer(string space) =>
        (IsIn(space, "Judge.Core") && !IsFormat(space))
        || StorageLibraries.Any(library => IsIn(space, library));

    private static bool IsFormat(string space) =>
        FormatFolders.Any(folder => IsIn(space, $"Judge.Core.{folder}"))
        && !IsIn(space, "Judge.Core.Similarity.Checks")
        && !IsIn(space, "Judge.Core.Studies.Runs");

    private static bool IsIn(string space, string outer) =>
        space == outer || space.StartsWith(outer + ".", StringComparison.Ordinal);
}
