using Judge.Core.Results;
using static Judge.Worker.Tests.TestEngine;

namespace Judge.Worker.Tests.Judging;

public class ThreadCrashTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private const string Python =
        "import threading\nthreading.Thread(target=lambda: {}[1]).start()\n";

    private const string LowLevelPython = """
        import _thread, time
        started = _thread.allocate_lock()
        started.acquire()
        _thread.start_new_thread(lambda: (started.release(), {}[1]), ())
        started.acquire()
        while _thread._count(): time.sleep(0.01)
        """;

    [Theory]
    [InlineData("python3", Python, "KeyError")]
    [InlineData("pypy3", Python, "KeyError")]
    [InlineData("python3", Python + "print('ok')", "KeyError")]
    [InlineData("python3", LowLevelPython, "KeyError")]
    [InlineData(
        "java",
        "class A { public static void main(String[] a) { new Thread(() -> a[0].length()).start(); } }",
        "ArrayIndexOutOfBoundsException"
    )]
    [InlineData(
        "csharp",
        "new Thread(() => new Stack<int>().Pop()).Start();",
        "InvalidOperationException"
    )]
    [InlineData(
        "cpp",
        "#include <string>\n#include <thread>\nint main() { std::thread([] { std::stoi(\"x\"); }).join(); }",
        "std::invalid_argument"
    )]
    public async Task An_uncaught_exception_in_any_thread_is_a_run_time_error_that_names_it(
        string language,
        string source,
        string exception
    )
    {
        var result = await judge.GradeAsync(PackageOf(["hidden"]), language, source);

        AssertVerdict(Verdict.RTE, result);
        Assert.Contains(exception, result.Message);
    }

    [Fact]
    public async Task A_program_that_waits_for_its_crashed_thread_has_a_run_time_error_and_not_a_timeout() =>
        AssertVerdict(
            Verdict.RTE,
            await judge.GradeAsync(
                PackageOf(["1"], "time_limit: 0.3"),
                "python3",
                Python + "threading.Event().wait()"
            )
        );

    [Fact]
    public async Task An_exception_that_is_caught_and_logged_is_no_crash() =>
        AssertVerdict(
            Verdict.AC,
            await judge.GradeAsync(
                PackageOf(["1"]),
                "python3",
                "import traceback\ntry: {}[1]\nexcept KeyError: traceback.print_exc()\nprint('ok')"
            )
        );

    [Fact]
    public async Task An_exception_with_a_name_of_the_programs_choice_is_named_on_open_tests_only()
    {
        var package = TestPackage
            .Modern("type: scoring\nlimits: { time_limit: 20 }")
            .WithTest("sample/1", "Shown")
            .WithTest("secret/1", "Hidden");
        const string source = """
            import threading
            def work(): raise type(input() + "Error", (Exception,), {})()
            threading.Thread(target=work).start()
            """;

        var result = await judge.GradeAsync(package, "python3", source);

        Assert.Equal(
            [
                "A thread of the program ended with ShownError.",
                "A thread of the program ended with an uncaught exception.",
            ],
            result.Tests.Select(test => test.Message)
        );
    }
}
