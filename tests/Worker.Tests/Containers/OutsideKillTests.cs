using Judge.Core.Results;
using Judge.Worker.Containers;
using Judge.Worker.Languages;
using static Judge.Worker.Tests.TestEngine;

namespace Judge.Worker.Tests.Containers;

/// <summary>Each kill hits a process of the test's own, and each cgroup lies below the test's own.</summary>
public class OutsideKillTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private static readonly TestPackage Package = PackageOf(["1"], "time_limit: 60, memory: 512");

    private readonly PausedProgram _program = new();

    [Theory]
    [InlineData(true, "KILL")]
    [InlineData(false, "KILL")]
    [InlineData(true, "TERM")]
    public async Task A_program_that_is_killed_from_outside_runs_again(
        bool useCgroups,
        string signal
    )
    {
        await using var engine = await StartAsync(useCgroups, LanguageTable.Python);
        var grading = TestEngine.GradeAsync(engine, Package, "python3", _program.Source);

        await PausedProgram.SignalAsync(await _program.NextRunAsync(), signal);
        await _program.ResumeNextRunAsync();

        AssertVerdict(Verdict.AC, await grading);
    }

    [Fact]
    public async Task A_program_whose_supervisor_is_killed_runs_again()
    {
        var grading = judge.GradeAsync(Package, "python3", _program.Source);

        await PausedProgram.SignalAsync(ProcFiles.ParentOf(await _program.NextRunAsync()), "KILL");
        await _program.ResumeNextRunAsync();

        AssertVerdict(Verdict.AC, await grading);
    }

    [Fact]
    public async Task A_program_that_is_killed_every_time_gets_no_verdict_and_no_fourth_run()
    {
        var grading = judge.GradeAsync(Package, "python3", _program.Source);

        for (var run = 0; run < KillRetry.MaxRuns; run++)
            await PausedProgram.SignalAsync(await _program.NextRunAsync(), "KILL");

        var failure = await Assert.ThrowsAsync<ContainerException>(() => grading);
        Assert.Contains("3 times in a row", failure.Message);
    }

    [Theory]
    [InlineData("os.kill(os.getpid(), signal.SIGKILL)")]
    [InlineData("os.killpg(0, signal.SIGTERM)")]
    [InlineData("signal.raise_signal(signal.SIGKILL)")]
    [InlineData("os._exit(137)")]
    public async Task A_program_that_kills_itself_has_a_run_time_error_after_one_run(
        string statement
    )
    {
        var grading = judge.GradeAsync(
            Package,
            "python3",
            $"{_program.Pause}import os\n{statement}\nprint('ok')"
        );

        // A second run would never be resumed.
        await _program.ResumeNextRunAsync();

        AssertVerdict(Verdict.RTE, await grading);
    }

    [Theory]
    [InlineData("pass-fail", "")]
    [InlineData("interactive", "print('go', flush=True)\n")]
    public async Task A_checker_that_is_killed_runs_again(string type, string greeting)
    {
        var package = TestPackage
            .Modern($"type: {type}\nlimits: {{ time_limit: 60 }}")
            .WithTest("secret/1")
            .With(
                "output_validator/check.py",
                $"{_program.Pause}{greeting}exit(42 if input() == 'ok' else 43)"
            );
        var grading = judge.GradeAsync(package, "python3", "input(); print('ok')");

        await PausedProgram.SignalAsync(await _program.NextRunAsync(), "KILL");
        await _program.ResumeNextRunAsync();

        AssertVerdict(Verdict.AC, await grading);
    }

    [Fact]
    public async Task A_compiler_whose_driver_outlives_the_kill_runs_again()
    {
        // GCC starts each of its parts through this wrapper, which pauses before the C compiler proper.
        var wrapper =
            "import os, sys\nif sys.argv[1].endswith('cc1'): import pause\n"
            + "os.execvp(sys.argv[1], sys.argv[1:])";
        var language = LanguageTable.Find("c") with
        {
            SupportFiles = _ => new() { ["wrap.py"] = wrapper, ["pause.py"] = _program.Pause },
            Compile =
            [
                .. LanguageTable.Find("c").Compile.Except(["-pipe"]),
                "-wrapper",
                "/usr/bin/python3,.judge/wrap.py",
            ],
        };
        await using var engine = await StartAsync(useCgroups: true, language);
        var grading = TestEngine.GradeAsync(
            engine,
            Package,
            "c",
            "#include <stdio.h>\nint main() { puts(\"ok\"); }"
        );

        await PausedProgram.SignalAsync(await _program.NextRunAsync(), "KILL");
        await _program.ResumeNextRunAsync();

        AssertVerdict(Verdict.AC, await grading);
    }

    [CgroupTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_program_within_its_limit_runs_again_when_an_outer_cgroup_runs_out(
        bool useCgroups
    )
    {
        var own = judge.Engine.Host.Cgroups!;
        var outer = own.Create(limitBytes: 96 << 20);
        var outerPath = Path.GetDirectoryName(outer.MembersFile)!;
        if (useCgroups && own.IsVersion2)
            await File.WriteAllTextAsync($"{outerPath}/cgroup.subtree_control", "+memory");
        var cgroups = useCgroups ? new CgroupParent(outerPath, own.IsVersion2, "inner") : null;
        try
        {
            var host = new ContainerHost(new SyscallFilters(), new Scratch(), cgroups);
            await using var engine = new Engine(judge.Data, host, [LanguageTable.Python]);
            var grading = TestEngine.GradeAsync(
                engine,
                Package,
                "python3",
                $"{_program.Pause}held = bytearray(b'x') * (200 << 20)\nprint('ok')"
            );

            var first = await _program.NextRunAsync();
            if (!useCgroups)
                await File.WriteAllTextAsync($"{outerPath}/cgroup.procs", $"{first}");
            await PausedProgram.ResumeAsync(first);
            var second = await _program.NextRunAsync();
            Assert.True(outer.CountLimitHits() > 0);
            Assert.Equal(96 << 20, MachineMemory.ReadCgroupLimit(outerPath));
            var limitFile = own.IsVersion2 ? "memory.max" : "memory.limit_in_bytes";
            await File.WriteAllTextAsync($"{outerPath}/{limitFile}", $"{1 << 30}");
            await PausedProgram.ResumeAsync(second);

            AssertVerdict(Verdict.AC, await grading);
        }
        finally
        {
            await outer.RemoveAsync();
        }
    }

    private async Task<Engine> StartAsync(bool useCgroups, Language language) =>
        new(judge.Data, await ContainerHost.CreateAsync(useCgroups), [language]);

    private sealed class CgroupTheoryAttribute : TheoryAttribute
    {
        public CgroupTheoryAttribute() => Skip = CgroupSupport.FindReasonToSkip();
    }
}
