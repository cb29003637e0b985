using Judge.Core.Results;
using Judge.Worker.Containers;
using Judge.Worker.Languages;
using static Judge.Worker.Tests.TestEngine;

namespace Judge.Worker.Tests.Judging;

/// <summary>The compiler pauses, and meanwhile the tests' container is looked for among this engine's own.</summary>
public sealed class EarlySandboxTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private static readonly TestPackage Package = PackageOf(["1"], "time_limit: 60");

    private readonly PausedProgram _compiler = new();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_container_made_during_the_build_runs_the_tests_unless_it_was_killed(
        bool isKilled
    )
    {
        await using var engine = await StartAsync();
        var program = new PausedProgram();
        var grading = TestEngine.GradeAsync(engine, Package, "python3", program.Source);

        var compiler = await _compiler.NextRunAsync();
        var early = await FindOtherSupervisorAsync(engine, compiler);
        if (isKilled)
            await PausedProgram.SignalAsync(early, "KILL");
        await PausedProgram.ResumeAsync(compiler);
        var run = await program.NextRunAsync();
        var used = ProcFiles.ParentOf(run);
        await PausedProgram.ResumeAsync(run);

        AssertVerdict(Verdict.AC, await grading);
        Assert.Equal(isKilled, used != early);
    }

    [Fact]
    public async Task A_cancelled_build_leaves_no_container_or_folder()
    {
        await using var engine = await StartAsync();
        var before = Directory.GetFileSystemEntries(engine.Host.Scratch.Path).Order();
        var problem = await engine.PrepareAsync(Package.Read());
        using var cancellation = new CancellationTokenSource();
        var grading = engine.GradeAsync(
            problem,
            Submission(engine, problem, "python3", "print('ok')"),
            cancellation: cancellation.Token
        );

        await FindOtherSupervisorAsync(engine, await _compiler.NextRunAsync());
        await cancellation.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => grading);
        Assert.Equal(before, Directory.GetFileSystemEntries(engine.Host.Scratch.Path).Order());
        await Eventually.TrueAsync(
            () => Task.FromResult(SupervisorsOf(engine) is []),
            "all containers have ended"
        );
    }

    private static async Task<int> FindOtherSupervisorAsync(Engine engine, int compiler)
    {
        List<int> others = [];
        await Eventually.TrueAsync(
            () =>
                Task.FromResult(
                    (others = [.. SupervisorsOf(engine).Except([ProcFiles.ParentOf(compiler)])])
                        is [_]
                ),
            "a second container has started"
        );
        return others[0];
    }

    private static List<int> SupervisorsOf(Engine engine) =>
        [
            .. ProcFiles
                .ListProcesses()
                .Where(process =>
                    ProcFiles.NameOf(process) == "supervisor"
                    && ProcFiles.Read(process, "mountinfo").Contains(engine.Host.Scratch.Name)
                ),
        ];

    private async Task<Engine> StartAsync() =>
        new(
            judge.Data,
            await ContainerHost.CreateAsync(),
            [LanguageTable.Python with { Compile = ["{tool}", "-c", _compiler.Pause] }]
        );
}
