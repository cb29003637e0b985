using System.Net;
using System.Net.Sockets;
using Judge.Core.Results;

namespace Judge.Worker.Tests.Containers;

/// <summary>
/// Every attempt aims at a file or loopback listener of the test's own, or stays inside its container.
/// </summary>
public sealed class GuardTests(TestEngine judge) : IClassFixture<TestEngine>, IDisposable
{
    private readonly TemporaryFolder _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public async Task A_submission_reaches_no_host_file_answer_or_environment_variable()
    {
        var answer = judge.Data.Blobs.PathOf(
            judge.Data.Blobs.Add(Core.Blobs.Content.FromText("ok\n")).Hash
        );
        await AssertRefusedAsync(
            $"read {WorldReadableFile()}",
            $"read {answer}",
            "read /given/test.ans",
            $"create {_host["planted"]}",
            "create /program/x",
            "create /x",
            "create /dev/x",
            "environment",
            "descriptors",
            "neighbours"
        );
        Assert.False(File.Exists(_host["planted"]));
    }

    [Fact]
    public async Task The_guard_program_reports_an_attempt_that_works() =>
        Assert.Equal(
            [Verdict.WA, Verdict.WA],
            await VerdictsAsync("read /program/solution.c", "create /tmp/x")
        );

    [Fact]
    public async Task Neither_a_submission_nor_a_build_reaches_the_network()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var port = ((IPEndPoint)listener.LocalEndpoint).Port;
        await AssertRefusedAsync($"connect {port}");
        await AssertBuildRefusedAsync($"bash -c 'echo > /dev/tcp/127.0.0.1/{port}'");
        Assert.False(listener.Pending());
    }

    [Theory]
    [InlineData("rust", "rs")]
    [InlineData("go", "go")]
    [InlineData("javascript", "js")]
    [InlineData("haskell", "hs")]
    [InlineData("fsharp", "fs")]
    public async Task A_toolchains_folders_open_no_way_to_the_host(
        string language,
        string extension
    )
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        string[] allowed = [$"read /program/solution.{extension}", "create /tmp/x"];
        string[] refused =
        [
            $"read {WorldReadableFile()}",
            $"create {_host["planted"]}",
            $"connect {((IPEndPoint)listener.LocalEndpoint).Port}",
        ];

        var result = await judge.GradeAsync(
            TestEngine.PackageOf([.. allowed, .. refused]),
            language,
            TestEngine.ReadProgram($"behave.{extension}")
        );

        Assert.Equal(
            [Verdict.AC, Verdict.AC, Verdict.RTE, Verdict.RTE, Verdict.RTE],
            result.Tests.Select(test => test.Verdict)
        );
        Assert.False(listener.Pending() || File.Exists(_host["planted"]));
    }

    [Fact]
    public Task A_submission_has_no_privileges_and_cannot_disturb_the_supervisor() =>
        AssertRefusedAsync("capabilities", "calls", "supervisor", "neighbours");

    [Fact]
    public async Task The_filter_itself_refuses_a_user_namespace_to_a_program_that_may_fork()
    {
        // Bubblewrap's own guard, which is absent under Docker, would give ENOSPC.
        var package = TestEngine
            .PackageOf(["1"])
            .With(
                "output_validator/checker.c",
                """
                #include <errno.h>
                #include <linux/sched.h>
                #include <signal.h>
                #include <sys/syscall.h>
                #include <unistd.h>
                int main(void) {
                    return syscall(SYS_clone, CLONE_NEWUSER | SIGCHLD, 0, 0, 0, 0) < 0 && errno == EPERM ? 42 : 43;
                }
                """
            );

        Assert.Equal(Verdict.AC, (await judge.GradeAsync(package, "python3", "pass")).Verdict);
    }

    [Fact]
    public Task Scratch_space_and_threads_are_limited() =>
        AssertRefusedAsync("fill /tmp/x", "fill /dev/shm/x", "threads");

    [Fact]
    public Task Nothing_is_kept_between_tests() =>
        AssertRefusedAsync([
            .. new[]
            {
                "leave-file /tmp/x",
                "leave-file /dev/shm/x",
                "leave-file /results/x",
                "leave-mode /tmp",
            }.SelectMany(attempt => new[] { $"{attempt} first", $"{attempt} second" }),
        ]);

    [Fact]
    public async Task Memory_that_hides_from_polling_is_caught_exactly_where_there_are_cgroups() =>
        Assert.Equal(
            [judge.Engine.Host.Cgroups is null ? Verdict.WA : Verdict.MLE, Verdict.AC],
            await VerdictsAsync("hide-memory", "environment")
        );

    [Fact]
    public async Task A_compiler_reaches_no_host_file_or_environment_variable()
    {
        var result = await judge.GradeAsync(
            TestEngine.PackageOf(["1"]),
            "c",
            $"#include \"{WorldReadableFile()}\""
        );
        Assert.Equal(Verdict.CE, result.Verdict);
        Assert.Contains("No such file", result.Message);

        Environment.SetEnvironmentVariable("JUDGE_GUARD_SECRET", "leaked");
        await AssertBuildRefusedAsync(
            "env | grep leaked || find /program /given /tmp -name '*.in' -o -name '*.ans' | grep ."
        );
    }

    [Fact]
    public async Task A_link_that_a_program_leaves_is_not_followed_on_the_host()
    {
        var secret = WorldReadableFile();
        var package = TestEngine
            .PackageOf(["1"])
            .With(
                "output_validator/run",
                $"#!/bin/sh\nln -s {secret} \"$3/teammessage.txt\"; ln -s {_host.Path} \"$3/folder\"; exit 43"
            );
        var test = (await judge.GradeAsync(package, "python3", "pass")).Tests.Single();
        Assert.Equal((Verdict.WA, null), (test.Verdict, test.Message));
        Assert.True(File.Exists(secret));
    }

    [Fact]
    public async Task No_process_folder_or_cgroup_is_left_behind()
    {
        var marker = $"{Random.Shared.Next(100_000, 999_999)}.5";
        var engine = await Engine.StartAsync(judge.Data);
        var package = TestEngine
            .PackageOf(["1"])
            .With(
                "output_validator/run",
                $"#!/bin/sh\nsetsid sleep {marker} & sleep 0.1; kill -0 $! && exit 42"
            );
        Assert.Equal(
            Verdict.AC,
            (await TestEngine.GradeAsync(engine, package, "python3", "pass")).Verdict
        );
        Assert.DoesNotContain(CommandLines(), line => line.Contains(marker));

        await engine.DisposeAsync();
        Assert.DoesNotContain(CommandLines(), line => line.Contains(engine.Host.Scratch.Name));
        Assert.False(Directory.Exists(engine.Host.Scratch.Path));
        Assert.Empty(engine.Host.Cgroups?.ChildrenOf(engine.Host.Scratch.Name) ?? []);
    }

    private static IEnumerable<string> CommandLines() =>
        Directory
            .GetDirectories("/proc")
            .Select(folder =>
            {
                try
                {
                    return File.ReadAllText($"{folder}/cmdline");
                }
                catch (Exception exception)
                    when (exception is IOException or UnauthorizedAccessException)
                {
                    return "";
                }
            });

    /// <summary>File permissions must not be what keeps the container out.</summary>
    private string WorldReadableFile()
    {
        File.SetUnixFileMode(_host.Path, (UnixFileMode)0b111_111_111);
        File.SetUnixFileMode(_host.Write("secret", "host secret"), (UnixFileMode)0b110_110_110);
        return _host["secret"];
    }

    private async Task<IEnumerable<Verdict>> VerdictsAsync(params string[] attempts) =>
        (
            await judge.GradeAsync(
                TestEngine.PackageOf(attempts, "time_limit: 20, memory: 256"),
                "c",
                TestEngine.ReadProgram("guard.c")
            )
        ).Tests.Select(test => test.Verdict);

    private async Task AssertRefusedAsync(params string[] attempts) =>
        Assert.Equal(
            attempts.Select(attempt => (attempt, Verdict.AC)),
            attempts.Zip(await VerdictsAsync(attempts))
        );

    /// <summary>A build script runs in the same kind of container as a compiler.</summary>
    private async Task AssertBuildRefusedAsync(string command)
    {
        var package = TestEngine
            .PackageOf(["1"])
            .With(
                "output_validator/build",
                $"#!/bin/sh\nif {command}; then echo 'exit 43'; else echo 'exit 42'; fi > run; chmod +x run"
            );
        Assert.Equal(Verdict.AC, (await judge.GradeAsync(package, "python3", "pass")).Verdict);
    }
}
