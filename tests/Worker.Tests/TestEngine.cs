using Judge.Core;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Sources;

namespace Judge.Worker.Tests;

/// <summary>A real engine with a data folder of its own.</summary>
public sealed class TestEngine : IAsyncLifetime, IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public Engine Engine { get; private set; } = null!;

    public DataFolder Data => field ??= new DataFolder(_folder.Path);

    public static string ReadProgram(string name) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Programs", name));

    public async Task InitializeAsync() => Engine = await Engine.StartAsync(Data);

    public async Task DisposeAsync() => await Engine.DisposeAsync();

    public void Dispose() => _folder.Dispose();

    internal Task<GradeResult> GradeAsync(
        TestPackage package,
        string language,
        string source,
        string? fileName = null
    ) => GradeAsync(Engine, package, language, source, fileName);

    internal static async Task<GradeResult> GradeAsync(
        Engine engine,
        TestPackage package,
        string language,
        string source,
        string? fileName = null
    )
    {
        var problem = await engine.PrepareAsync(package.Read());
        return await engine.GradeAsync(
            problem,
            Submission(engine, problem, language, source, fileName)
        );
    }

    internal static ProgramSource Submission(
        Engine engine,
        Problem problem,
        string language,
        string source,
        string? fileName = null
    ) =>
        ProgramSource.Submission(
            problem,
            engine.Languages.Single(known => known.Id == language),
            source,
            fileName
        );

    internal static void AssertVerdict(Verdict expected, GradeResult result) =>
        Assert.True(
            result.Verdict == expected,
            $"{result.Verdict}: {result.Message} {result.TutorLog} "
                + string.Concat(result.Tests.Select(test => $"{test.CheckerMessage} {test.Errors}"))
        );

    /// <summary>A problem with one open test.</summary>
    internal static TestPackage PackageWith(string input, string answer) =>
        TestPackage
            .Modern("limits: { time_limit: 20, memory: 256 }")
            .WithTest("secret/1", input, answer)
            .With("data/secret/test_group.yaml", "full_feedback: true");

    /// <summary>A test for each input, all expecting "ok", and all run whatever happens on the others.</summary>
    internal static TestPackage PackageOf(
        IEnumerable<string> inputs,
        string limits = "time_limit: 5"
    ) =>
        inputs
            .Index()
            .Aggregate(
                TestPackage.Modern($"type: scoring\nlimits: {{ {limits} }}"),
                (package, input) => package.WithTest($"secret/{input.Index:00}", input.Item)
            );
}
