using System.Text;
using Judge.Core.Results;
using Judge.Worker.Containers;
using Judge.Worker.Languages;

namespace Judge.Worker.Tests.Building;

public class WarmCompilerTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private const string Secret = "TheFirstStudentsIdea";

    private static readonly TestPackage Package = TestEngine.PackageOf(["1"]);

    /// <summary>A warm compiler may use more memory than this, so csc itself builds for this problem.</summary>
    private static readonly TestPackage ColdPackage = TestEngine.PackageOf(
        ["1"],
        "time_limit: 5, compilation_memory: 1000"
    );

    [Theory]
    [InlineData("Console.Write(Idea.Text);")]
    [InlineData("#load \"/program/solution.cs\"\nConsole.Write(Idea.Text);")]
    [InlineData("#r \"/results/main.dll\"\nConsole.Write(Idea.Text);")]
    [InlineData("[assembly: System.Reflection.AssemblyKeyFile(\"/proc/self/mem\")] return;")]
    [InlineData("#line 1 \"/program/solution.cs\"\nint quoteThisLine = \"\";")]
    public async Task A_source_cannot_draw_on_the_one_before(string source)
    {
        var server = await CompileSecretAsync();
        var result = await judge.GradeAsync(Package, "csharp", source);
        Assert.Equal(Verdict.CE, result.Verdict);
        Assert.DoesNotContain(Secret, result.Message);
        Assert.Same(server, judge.Engine.WarmCompilers.Idle.Single());
    }

    [Fact]
    public async Task A_built_program_holds_its_own_text_and_nothing_of_the_one_before()
    {
        await CompileSecretAsync();
        var result = await judge.GradeAsync(
            Package,
            "csharp",
            """
            var own = File.ReadAllText("/program/.judge/main.dll").Replace("\0", "");
            var secret = "aedIstnedutStsriFehT".Reverse().Aggregate("", (a, b) => a + b);
            Console.Write(own.Contains("ItsOwnText") ? own.Contains(secret) ? "leak" : "ok" : "unreadable");
            """
        );
        Assert.Equal(Verdict.AC, result.Verdict);
    }

    [Fact]
    public async Task No_source_is_left_in_a_file_that_the_warm_compiler_could_read()
    {
        await CompileSecretAsync();
        Assert.DoesNotContain(
            Directory.GetFiles(judge.Engine.Host.Scratch.Path, "*", SearchOption.AllDirectories),
            file => File.ReadAllBytes(file).AsSpan().IndexOf(Encoding.UTF8.GetBytes(Secret)) >= 0
        );
    }

    [Theory]
    [InlineData("int x = ;\nUnknown y;")]
    [InlineData("Missing(); int unused; string? é = 1;")]
    [InlineData("class A { Unknown field; static void Main() { int x = \"\"; } }")]
    [InlineData("class WithoutMain { }")]
    [InlineData(
        "#nullable enable\nstring s = null; throw new Exception(typeof(Program).Assembly.FullName);"
    )]
    public async Task Warm_and_cold_compilers_give_the_same_messages(string source)
    {
        async Task<string> MessagesAsync(TestPackage package)
        {
            var result = await judge.GradeAsync(package, "csharp", source);
            return $"{result.Verdict} {result.Message} {result.Tests.SingleOrDefault()?.Errors}";
        }
        var cold = await MessagesAsync(ColdPackage);
        Assert.Matches(@"error CS|solution\.cs:line 2", cold);
        Assert.Equal(cold, await MessagesAsync(Package));
    }

    [Fact]
    public async Task A_compiler_that_stalls_is_replaced()
    {
        var server = await CompileSecretAsync();
        // Each level doubles the overloads to try.
        var nested = Enumerable.Range(0, 40).Aggregate("0", (inner, i) => $"F(x{i} => {inner})");
        var result = await judge.GradeAsync(
            TestEngine.PackageOf(["1"], "time_limit: 5, compilation_time: 1"),
            "csharp",
            $"class P {{ static int F(Func<int, int> f) => 0; static int F(Func<string, int> f) => 0; "
                + $"static void Main() => {nested}; }}"
        );
        Assert.Equal(Verdict.CE, result.Verdict);
        Assert.Contains("1 s of time", result.Message);
        Assert.NotSame(server, await CompileSecretAsync());
    }

    [Fact]
    public async Task When_the_server_dies_the_ordinary_compiler_builds_the_program()
    {
        await using var engine = new Engine(
            judge.Data,
            await ContainerHost.CreateAsync(),
            [LanguageTable.CSharp with { CompilerServer = ["/bin/false"] }]
        );
        var result = await TestEngine.GradeAsync(
            engine,
            Package,
            "csharp",
            "Console.Write(\"ok\");"
        );
        Assert.Equal(Verdict.AC, result.Verdict);
        Assert.Empty(engine.WarmCompilers.Idle);
    }

    [Fact]
    public async Task The_same_source_is_built_once()
    {
        const string source = "Console.Write(\"ok\"); // Twice";
        await judge.GradeAsync(Package, "csharp", source);
        var uses = judge.Engine.WarmCompilers.Idle.Single().Uses;
        Assert.Equal(Verdict.AC, (await judge.GradeAsync(Package, "csharp", source)).Verdict);
        Assert.Equal(uses, judge.Engine.WarmCompilers.Idle.Single().Uses);
    }

    [Fact]
    public async Task Warming_up_starts_a_compiler_that_ends_with_the_engine()
    {
        var engine = new Engine(
            judge.Data,
            await ContainerHost.CreateAsync(),
            [LanguageTable.CSharp]
        );
        await engine.WarmUpAsync(default);
        Assert.Single(engine.WarmCompilers.Idle);
        Assert.Null(
            await engine.Probe.TryAsync(engine.Installed.Find("csharp")!, DotnetSdk.WarmUpProgram)
        );

        await engine.DisposeAsync();
        Assert.Empty(engine.Host.Cgroups?.ChildrenOf(engine.Host.Scratch.Name) ?? []);
        Assert.False(Directory.Exists(engine.Host.Scratch.Path));
    }

    /// <returns>The server that compiled it.</returns>
    private async Task<object> CompileSecretAsync()
    {
        var result = await judge.GradeAsync(
            Package,
            "csharp",
            $"Console.Write(\"ok\"); static class Idea {{ public static string Text = \"{Secret}\"; "
                + $"}} // {Guid.NewGuid()}"
        );
        Assert.Equal(Verdict.AC, result.Verdict);
        return judge.Engine.WarmCompilers.Idle.Single();
    }
}
