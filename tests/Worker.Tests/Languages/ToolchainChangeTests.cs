using Judge.Core.Results;
using Judge.Worker.Containers;
using Judge.Worker.Judging;
using Judge.Worker.Languages;
using static Judge.Worker.Tests.TestEngine;

namespace Judge.Worker.Tests.Languages;

/// <summary>The toolchains that change here are the test's own copies and scripts.</summary>
public sealed class ToolchainChangeTests(TestEngine judge) : IClassFixture<TestEngine>, IDisposable
{
    private static readonly TestPackage Package = PackageOf(["1"], "time_limit: 60");

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task CSharp_programs_and_checkers_are_built_with_an_SDK_that_was_patched_meanwhile()
    {
        foreach (var mount in DotnetSdk.Find()!.Mounts)
            Copy(mount.Source, _folder[Path.GetRelativePath(DotnetSdk.Target, mount.Target)]);
        await using var engine = await StartAsync(
            LanguageTable.CSharp with
            {
                FindToolchain = () => DotnetSdk.Find(_folder.Path),
            }
        );
        var package = Package.With(
            "output_validator/check.cs",
            "return Console.ReadLine() == \"ok\" ? 42 : 43;"
        );
        AssertVerdict(
            Verdict.AC,
            await TestEngine.GradeAsync(engine, package, "csharp", "Console.Write(\"ok\");")
        );

        foreach (var part in new[] { "sdk", "packs/Microsoft.NETCore.App.Ref" })
            Directory.Move(
                Directory.GetDirectories(_folder[part]).Single(),
                _folder[$"{part}/10.0.999"]
            );
        var result = await TestEngine.GradeAsync(
            engine,
            package,
            "csharp",
            "Console.Write(\"ok\");"
        );

        AssertVerdict(Verdict.AC, result);
        Assert.Equal(".NET SDK 10.0.999", result.Toolchain);
        Assert.Contains("10.0.999", engine.WarmCompilers.Idle.Single().Fingerprint);
    }

    [Fact]
    public async Task A_failure_during_which_the_toolchain_changed_is_judged_again()
    {
        var program = new PausedProgram();
        InstallPython("export WORD=no");
        await using var engine = await StartAsync(WrappedPython());
        var grading = TestEngine.GradeAsync(
            engine,
            Package,
            "python3",
            $"{program.Pause}import os; print(os.getenv('WORD'))"
        );

        var first = await program.NextRunAsync();
        InstallPython("export WORD=ok");
        await PausedProgram.ResumeAsync(first);
        await program.ResumeNextRunAsync();

        AssertVerdict(Verdict.AC, await grading);
    }

    [Fact]
    public async Task Samples_that_ran_before_a_submission_gave_way_run_again_after_an_upgrade()
    {
        InstallPython("export WORD=no");
        await using var engine = await StartAsync(WrappedPython());
        var problem = await engine.PrepareAsync(
            TestPackage
                .Modern("limits: { time_limit: 60 }")
                .WithTests("sample/1", "secret/1")
                .Read()
        );
        var program = Submission(engine, problem, "python3", "import os; print(os.getenv('WORD'))");
        var samples = new SampleOutcomes();
        Task<GradeResult?> GradeAsync(bool stopsAtHiddenTests) =>
            engine.TryGradeAsync(
                problem,
                program,
                _ => Task.CompletedTask,
                samples,
                stopsAtHiddenTests,
                default
            );
        Assert.Null(await GradeAsync(stopsAtHiddenTests: true));
        Assert.Equal(1, samples.Count);

        InstallPython("export WORD=ok");
        var result = await GradeAsync(stopsAtHiddenTests: false);

        Assert.Equal([Verdict.AC, Verdict.AC], result!.Tests.Select(test => test.Verdict));
    }

    [Fact]
    public async Task A_toolchain_that_is_half_installed_or_gone_gives_no_verdict_until_it_is_back()
    {
        InstallPython("");
        await using var engine = await StartAsync(WrappedPython());
        Task<GradeResult> GradeAsync(string source) =>
            TestEngine.GradeAsync(engine, Package, "python3", source);
        // This also has the toolchain proved, which must not be relied on after it changes.
        AssertVerdict(Verdict.CE, await GradeAsync("print("));

        InstallPython("exit 1");
        await Assert.ThrowsAsync<ContainerException>(() => GradeAsync("print('ok')"));
        File.Delete(_folder["python"]);
        await Assert.ThrowsAsync<ContainerException>(() => GradeAsync("print('ok')"));
        InstallPython("");

        AssertVerdict(Verdict.AC, await GradeAsync("print('ok')"));
    }

    private static void Copy(string source, string target)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        if (Directory.Exists(source))
        {
            foreach (var entry in Directory.GetFileSystemEntries(source))
                Copy(entry, $"{target}/{Path.GetFileName(entry)}");
        }
        else if (!Posix.TryHardLink(source, target))
        {
            File.Copy(source, target);
        }
    }

    private Language WrappedPython() =>
        LanguageTable.Python with
        {
            FindToolchain = () =>
                File.Exists(_folder["python"])
                    ? new Toolchain("Python", _folder["python"])
                    {
                        Mounts = [new Mount(_folder["python"], "/judge/python")],
                        Placeholders = new Dictionary<string, string[]>
                        {
                            ["tool"] = ["/judge/python"],
                        },
                    }
                    : null,
        };

    private void InstallPython(string firstCommand)
    {
        var script = _folder.Write(
            "new",
            $"#!/bin/sh\n{firstCommand}\nexec /usr/bin/python3 \"$@\"\n"
        );
        File.SetUnixFileMode(script, (UnixFileMode)0b111_101_101);
        File.Move(script, _folder["python"], overwrite: true);
    }

    private async Task<Engine> StartAsync(Language language)
    {
        File.SetUnixFileMode(_folder.Path, (UnixFileMode)0b111_101_101);
        return new Engine(judge.Data, await ContainerHost.CreateAsync(), [language]);
    }
}
