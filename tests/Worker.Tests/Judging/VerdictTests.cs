using Judge.Core.Results;
using Judge.Worker.Containers;
using Judge.Worker.Languages;
using static Judge.Core.Results.Verdict;

namespace Judge.Worker.Tests.Judging;

public class VerdictTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private static readonly (string Input, Verdict Verdict)[] Behaviours =
    [
        ("hold", AC),
        ("small", AC),
        ("garbage", AC),
        ("deep", AC),
        ("threads", AC),
        ($"unread\n{new string('x', 2 << 20)}", AC),
        ("wrong", WA),
        ("hog", MLE),
        ("huge", MLE),
        ("endless", MLE),
        ("flood", OLE),
        ("flood-errors", OLE),
        ("crash", RTE),
        ("exit", RTE),
        ("process", RTE),
    ];

    public static TheoryData<string, string> Languages { get; } =
        new()
        {
            { "csharp", "cs" },
            { "cpp", "cpp" },
            { "c", "c" },
            { "java", "java" },
            { "python3", "py" },
            { "pypy3", "py" },
            { "rust", "rs" },
            { "go", "go" },
            { "javascript", "js" },
            { "haskell", "hs" },
            { "fsharp", "fs" },
        };

    [Theory]
    [MemberData(nameof(Languages))]
    public async Task Each_behaviour_gets_its_verdict(string language, string extension)
    {
        var package = TestEngine.PackageOf(
            Behaviours.Select(behaviour => behaviour.Input),
            "time_limit: 20, memory: 160, output: 1"
        );
        var result = await judge.GradeAsync(
            package,
            language,
            TestEngine.ReadProgram($"behave.{extension}")
        );

        static string Describe(string input, Verdict verdict) =>
            $"{input.Split('\n')[0]} {verdict}";
        Assert.Equal(
            Behaviours.Select(behaviour => Describe(behaviour.Input, behaviour.Verdict)),
            Behaviours.Zip(result.Tests, (behaviour, test) =>
                Describe(behaviour.Input, test.Verdict)
            )
        );
        // One test's peak is not carried into the next.
        Assert.InRange(result.Tests[0].MemoryKiB - result.Tests[1].MemoryKiB, 90 << 10, 140 << 10);
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public async Task Spinning_and_sleeping_both_exceed_the_time_limit(
        string language,
        string extension
    )
    {
        var result = await judge.GradeAsync(
            TestEngine.PackageOf(["spin", "sleep"], "time_limit: 0.2"),
            language,
            TestEngine.ReadProgram($"behave.{extension}")
        );
        Assert.Equal([TLE, TLE], result.Tests.Select(test => test.Verdict));
        Assert.Null(result.Tests[0].Message);
        Assert.Contains("sleeping", result.Tests[1].Message);
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public async Task A_syntax_error_is_a_compile_error_that_says_where(
        string language,
        string extension
    )
    {
        var result = await judge.GradeAsync(TestEngine.PackageOf(["1"]), language, "int main( {\n");
        Assert.Equal((CE, 0, 0), (result.Verdict, result.Score, result.Tests.Count));
        Assert.Contains($"solution.{extension}", result.Message);
    }

    [Fact]
    public async Task A_program_that_is_smaller_than_the_supervisor_gets_its_own_peak()
    {
        var result = await judge.GradeAsync(
            TestEngine.PackageOf(["small 1", "small 2", "hold", "small 3"]),
            "c",
            TestEngine.ReadProgram("behave.c")
        );

        var first = result.Tests[0].MemoryKiB;
        Assert.Equal(AC, result.Verdict);
        Assert.All([result.Tests[1], result.Tests[3]], test =>
            Assert.InRange(test.MemoryKiB - first, -512, 512)
        );
    }

    [Fact]
    public async Task Memory_is_limited_without_cgroups_too()
    {
        await using var engine = new Engine(
            judge.Data,
            await ContainerHost.CreateAsync(useCgroups: false),
            [LanguageTable.Find("c")]
        );
        var package = TestEngine.PackageOf(
            ["hog", "endless", "hold", "small"],
            "time_limit: 20, memory: 64"
        );
        var result = await TestEngine.GradeAsync(
            engine,
            package,
            "c",
            TestEngine.ReadProgram("behave.c")
        );
        Assert.Equal([MLE, MLE, MLE, AC], result.Tests.Select(test => test.Verdict));
    }

    [Theory]
    [InlineData("c", "char table[1L << 45]; int main(int count) { return table[count]; }")]
    [InlineData(
        "java",
        "class A { public static void main(String[] a) { new Thread(() -> System.out.println(new "
            + "long[2_000_000_000].length)).start(); } }"
    )]
    public async Task Memory_that_runs_out_before_main_or_in_another_thread_is_still_MLE(
        string language,
        string source
    ) =>
        Assert.Equal(
            MLE,
            (await judge.GradeAsync(TestEngine.PackageOf(["1"]), language, source)).Verdict
        );

    [Fact]
    public async Task The_time_of_all_threads_counts()
    {
        const string source = """
            #include <pthread.h>
            #include <stdio.h>
            #include <time.h>
            void* burn(void* unused) {
                struct timespec used;
                do clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used); while (used.tv_nsec < 200e6);
                return unused;
            }
            int main() {
                pthread_t other;
                pthread_create(&other, 0, burn, 0); burn(0); pthread_join(other, 0); puts("ok");
            }
            """;
        Assert.Equal(
            TLE,
            (
                await judge.GradeAsync(TestEngine.PackageOf(["1"], "time_limit: 0.3"), "c", source)
            ).Verdict
        );
    }

    [Fact]
    public async Task A_legacy_package_does_not_count_standard_error_as_output()
    {
        var package = TestPackage
            .Legacy("limits: { output: 1 }")
            .With(".timelimit", "10")
            .WithTest("secret/1");
        Assert.Equal(
            AC,
            (
                await judge.GradeAsync(
                    package,
                    "python3",
                    "import sys; sys.stderr.write('x' * 5_000_000); print('ok')"
                )
            ).Verdict
        );
    }

    [Fact]
    public async Task Students_see_their_output_on_samples_only()
    {
        var package = TestPackage
            .Modern("limits: { time_limit: 5 }")
            .WithTest("sample/1", "open-input")
            .WithTest("secret/1", "hidden-input", "hidden-answer")
            .WithTest("secret/2", "hidden-crash");
        var result = await judge.GradeAsync(
            package,
            "python3",
            "import sys; s = input(); print(s); print(s, file=sys.stderr); assert 'crash' not in s, s"
        );
        Assert.Equal([WA, WA, RTE], result.Tests.Select(test => test.Verdict));
        Assert.Contains("hidden-answer", result.Tests[1].CheckerMessage);

        var shown = System.Text.Json.JsonSerializer.Serialize(result.ForStudents());
        Assert.Contains("open-input", shown);
        Assert.DoesNotContain("hidden", shown);
    }

    [Fact]
    public async Task Ungraded_runs_use_the_samples_or_the_students_own_input()
    {
        var problem = TestPackage
            .Modern("limits: { time_limit: 5 }")
            .WithTest("sample/1", "ok")
            .WithTests("sample/2", "secret/1")
            .Read();
        var echo = TestEngine.Submission(judge.Engine, problem, "python3", "print(input())");
        Assert.Equal(
            [AC, WA],
            (await judge.Engine.RunSamplesAsync(problem, echo)).Tests.Select(test => test.Verdict)
        );
        Assert.Equal(
            "mine\n",
            (await judge.Engine.RunOnInputAsync(problem, echo, Core.Blobs.Content.FromText("mine")))
                .Tests.Single()
                .Output
        );
    }
}
