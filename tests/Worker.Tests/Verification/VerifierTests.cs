using Judge.Core.Results;
using Judge.Worker.Verification;

namespace Judge.Worker.Tests.Verification;

public class VerifierTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private static readonly TestPackage Sound = TestPackage
        .Modern("limits: { time_limit: 0.4 }")
        .WithTest("secret/1", "1", "2")
        .WithTest("secret/2", "2", "4")
        .With("judge.yaml", "")
        .With("input_validators/digit.py", "exit(42 if input().isdigit() else 'not a number')")
        .With("submissions/accepted/double.py", "print(2 * int(input()))")
        .With("submissions/wrong_answer/square.py", "print(int(input()) ** 2)");

    [Fact]
    public async Task A_sound_package_passes_and_other_languages_are_listed_as_skipped()
    {
        var report = await VerifyAsync(
            Sound
                .With("submissions/accepted/other.pas", "begin end.")
                .With("submissions/accepted/old.py", "#!/usr/bin/env python2\nprint 1")
        );
        Assert.Equal((true, 0), (report.Passed, report.Warnings.Count));
        Assert.Equal(
            [Verdict.AC, null, null, Verdict.WA],
            report.Solutions.Select(solution => solution.Result?.Verdict)
        );
        Assert.Contains("python2", report.Solutions[1].Remark);
    }

    [Theory]
    [InlineData("data/secret/2.in", "+2\n", "data/secret/2.in is invalid")]
    [InlineData("data/secret/2.ans", "5\n", "accepted/double.py: WA on secret/2")]
    [InlineData(
        "submissions/wrong_answer/right.py",
        "print(int(input()) << 1)",
        "right.py: expected WA on some test"
    )]
    [InlineData("submissions/wrong_answer/typo.py", "def (", "typo.py: does not compile")]
    [InlineData(
        "submissions/time_limit_exceeded/also_wrong.py",
        "if input() == '1':\n  while True: pass",
        "also_wrong.py: WA on secret/2"
    )]
    [InlineData(
        "output_validator/check.py",
        "import sys; exit(43 if sys.stdin.buffer.read().strip() not in (b'', open(sys.argv[2], "
            + "'rb').read().strip()) else 42)",
        "accepts empty output"
    )]
    [InlineData(
        "output_validator/check.py",
        "import sys; exit(43 if sys.stdin.buffer.read() in (b'', b'1\\n') else 42)",
        "accepts garbage output"
    )]
    [InlineData(
        "output_validator/check.py",
        "import sys; exit(42 if int(input()) == int(open(sys.argv[2]).read()) else 43)",
        "fails on empty output"
    )]
    [InlineData("output_validator/check.py", "exit(1)", "double.py and 1 more: judge error")]
    public async Task Each_kind_of_unsoundness_is_an_error(string path, string text, string error)
    {
        var report = await VerifyAsync(Sound.With(path, text));
        Assert.False(report.Passed);
        Assert.Contains(report.Errors, found => found.Contains(error));
    }

    [Theory]
    [InlineData("accepted", 0.25, "near the limit")]
    [InlineData("time_limit_exceeded", 0.45, "barely over")]
    public async Task A_thin_margin_to_the_time_limit_is_a_warning(
        string folder,
        double seconds,
        string warning
    )
    {
        var source =
            $"#include <stdio.h>\n#include <time.h>\nint main() {{ while (clock() < CLOCKS_PER_SEC * "
            + $"{seconds}); printf(\"%d\", 2 * (getchar() - '0')); }}";
        var report = await VerifyAsync(Sound.With($"submissions/{folder}/burn.c", source));
        Assert.True(report.Passed);
        Assert.Contains(warning, Assert.Single(report.Warnings));
    }

    [Fact]
    public async Task A_slow_example_runs_past_the_limit_only_until_it_is_clearly_over()
    {
        var report = await VerifyAsync(
            Sound
                .With(
                    "problem.yaml",
                    "problem_format_version: 2025-09\nlimits: { time_limit: 0.2, time_multipliers: "
                        + "{ time_limit_to_tle: 5 } }"
                )
                .With("submissions/time_limit_exceeded/endless.c", "int main() { for (;;); }")
        );
        Assert.Equal(
            [true, false],
            report.Solutions[1].Result!.Tests.Select(test => test.CpuMs >= 1000)
        );
    }

    [Fact]
    public async Task A_sleeping_example_times_out_as_it_would_for_a_student_whatever_the_margin()
    {
        var package = TestPackage
            .Modern("limits: { time_limit: 0.2, time_multipliers: { time_limit_to_tle: 50 } }")
            .WithTest("secret/1")
            .With(
                "submissions/time_limit_exceeded/sleep.c",
                "#include <unistd.h>\nint main() { sleep(2); }"
            );
        Assert.Equal(
            Verdict.TLE,
            Assert.Single((await VerifyAsync(package)).Solutions).Result!.Verdict
        );
    }

    [Fact]
    public async Task The_time_limit_is_measured_only_on_the_tests_that_must_be_fast()
    {
        // Stopping at the endless test would leave nothing to measure.
        var package = TestPackage
            .Modern()
            .WithTest("secret/1", "loop")
            .WithTest("secret/2", "end")
            .With(
                "submissions/mixed/a.c",
                "#include <stdio.h>\nint main() { if (getchar() == 'l') for (;;); puts(\"ok\"); }"
            )
            .With(
                "submissions/submissions.yaml",
                "mixed: { secret/1: { use_for_time_limit: upper }, secret/2: { use_for_time_limit: lower } }"
            );
        var report = await VerifyAsync(package);
        Assert.Equal((true, 1), (report.Passed, report.TimeLimitSeconds));
    }

    [Fact]
    public async Task Python_examples_of_other_judges_packages_run_on_PyPy_unless_only_CPython_can()
    {
        var package = TestPackage
            .Legacy()
            .WithTest("secret/1")
            .With("submissions/accepted/any.py", "print('ok')")
            .With(
                "submissions/accepted/cpython.py",
                "import sys; assert sys.implementation.name == 'cpython'; print('ok')"
            );
        var report = await VerifyAsync(package);
        Assert.Equal((true, true), (report.Passed, report.IsTimeLimitDerived));
        Assert.Equal(["pypy3", "python3"], report.Solutions.Select(solution => solution.Language));
    }

    [Theory]
    [InlineData("print 'ok'")]
    [InlineData("raw_input(); print('ok')")]
    [InlineData("print(map(str, ['ok'])[0])")]
    [InlineData("try: print('ok')\nexcept ValueError, error: pass")]
    public async Task Python_2_without_a_first_line_is_skipped_in_a_legacy_package(string source)
    {
        var package = TestPackage
            .Legacy()
            .WithTest("secret/1")
            .With("submissions/accepted/old.py", source)
            .With("input_validators/old.py", source);
        var report = await VerifyAsync(package);
        Assert.Equal((true, 10), (report.Passed, report.TimeLimitSeconds));
        Assert.Contains("skipped: it is Python 2", Assert.Single(report.Solutions).Remark);
        Assert.Contains(report.Warnings, found =>
            found.Contains("old.py is skipped: it is Python 2")
        );
    }

    [Fact]
    public async Task Other_failures_of_Python_examples_stay_errors()
    {
        var legacy = await VerifyAsync(
            TestPackage
                .Legacy()
                .With(".timelimit", "5")
                .WithTest("secret/1")
                .With("submissions/accepted/crash.py", "[][0]")
                .With("submissions/accepted/said.py", "#!/usr/bin/env python3\nraw_input()")
                .With("submissions/accepted/typo.py", "def (")
        );
        Assert.Equal(
            [true, false, true],
            legacy.Errors.Select(error => error.Contains("no #! line"))
        );

        var modern = await VerifyAsync(Sound.With("submissions/accepted/old.py", "print 2"));
        Assert.Contains("does not compile", Assert.Single(modern.Errors));
    }

    [Fact]
    public async Task An_allowance_that_lets_a_slow_example_pass_is_named_and_can_be_dropped()
    {
        var package = TestPackage
            .Legacy()
            .With(".timelimit", "1")
            .WithTest("secret/1")
            .With(
                "submissions/time_limit_exceeded/slow.py",
                "import time\nwhile time.process_time() < 1.1: pass\nprint('ok')"
            );
        var error = Assert.Single((await VerifyAsync(package)).Errors);
        Assert.Contains("PyPy) has an allowance of 0.5 s", error);
        Assert.Contains("allowances: false", error);

        var strict = await VerifyAsync(package.With("judge.yaml", "allowances: false"));
        var solution = Assert.Single(strict.Solutions);
        Assert.Equal(
            (true, "pypy3", Verdict.TLE),
            (strict.Passed, solution.Language, solution.Result!.Verdict)
        );
    }

    [Fact]
    public async Task The_same_holds_for_the_allowance_of_memory()
    {
        var package = TestPackage
            .Modern("limits: { time_limit: 5, memory: 64 }")
            .WithTest("secret/1")
            .With("judge.yaml", "time_factors: {}")
            .With(
                "submissions/memory_limit_exceeded/big.py",
                "table = b'x' * (70 << 20); print('ok')"
            );
        Assert.Contains("allowance of 32 MiB", Assert.Single((await VerifyAsync(package)).Errors));
        Assert.Empty(
            (
                await VerifyAsync(package.With("judge.yaml", "time_factors: {}\nallowances: no"))
            ).Errors
        );
    }

    [Theory]
    [InlineData("float_tolerance, 1e-4", "10000000", "10001000 would pass for 10000000")]
    [InlineData("float_absolute_tolerance, 1e-4", "YES 7", "are integers. Remove")]
    [InlineData("float_tolerance, 1e-4", "10000000.0", null)]
    [InlineData("case_sensitive", "10000000", null)]
    public async Task A_tolerance_on_integers_is_a_warning(
        string flags,
        string answer,
        string? warning
    )
    {
        var package = TestPackage
            .Modern("limits: { time_limit: 5 }")
            .WithTest("secret/1", answer: "3")
            .WithTest("secret/2", answer: answer)
            .With("data/secret/test_group.yaml", $"output_validator_args: [{flags}]");
        var found = (await VerifyAsync(package)).Warnings.SingleOrDefault(text =>
            text.Contains("tolerance")
        );
        Assert.Equal(warning is null, found is null);
        Assert.Contains(warning ?? "", found ?? "");
    }

    [Fact]
    public async Task Maths_that_will_not_render_is_a_warning() =>
        Assert.Contains(
            @"\nosuchcommand",
            Assert.Single(
                (
                    await VerifyAsync(
                        Sound.With("statement/problem.en.md", @"Find $\nosuchcommand{x}$.")
                    )
                ).Warnings
            )
        );

    [Fact]
    public async Task A_time_factor_for_an_unknown_language_is_a_warning() =>
        Assert.Contains(
            "'python' was ignored",
            Assert.Single(
                (
                    await VerifyAsync(Sound.With("judge.yaml", "time_factors: { python: 5 }"))
                ).Warnings
            )
        );

    private Task<VerificationReport> VerifyAsync(TestPackage package) =>
        judge.Engine.VerifyAsync(package.Read(), new VerifyOptions { Seed = "fixed" });
}
