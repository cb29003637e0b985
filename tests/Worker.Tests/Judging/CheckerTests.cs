using Judge.Core.Results;

namespace Judge.Worker.Tests.Judging;

public class CheckerTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private const string Echo = "print(input())";

    [Theory]
    [InlineData(
        "check.cs",
        "return Console.ReadLine() == File.ReadAllText(args[1]).Trim() ? 42 : 43;"
    )]
    [InlineData(
        "check.cpp",
        "#include <cstdio>\nint main(int, char** a) { return std::getchar() == std::fgetc(std::fopen(a[2], "
            + "\"r\")) ? 42 : 43; }"
    )]
    [InlineData(
        "check.c",
        "#include <stdio.h>\nint main(int n, char** a) { return getchar() == fgetc(fopen(a[2], \"r\")) ? 42 : 43; }"
    )]
    [InlineData(
        "Check.java",
        "class Check { public static void main(String[] a) throws Exception { System.exit(System.in.read() "
            + "== new java.io.FileInputStream(a[1]).read() ? 42 : 43); } }"
    )]
    [InlineData(
        "check.py",
        "import sys; sys.exit(42 if sys.stdin.read() == open(sys.argv[2]).read() else 43)"
    )]
    [InlineData("run", "#!/bin/sh\r\ncmp -s - \"$2\" && exit 42\r\nexit 43\r\n")]
    public async Task A_checker_may_be_written_in_any_language(string file, string checker)
    {
        var result = await judge.GradeAsync(
            TestEngine.PackageOf(["ok", "no"]).With($"output_validator/{file}", checker),
            "python3",
            Echo
        );
        Assert.Equal([Verdict.AC, Verdict.WA], result.Tests.Select(test => test.Verdict));
    }

    [Fact]
    public async Task A_checker_gives_messages_and_scores_and_gets_its_arguments()
    {
        const string checker = """
            import sys
            given, _, folder, word = sys.argv[1:]
            open(folder + 'score_multiplier.txt', 'x').write(open(given).read())
            open(folder + 'teammessage.txt', 'x').write(word)
            open(folder + 'judgemessage.txt', 'x').write('for tutors')
            sys.exit(42)
            """;
        var package = TestEngine
            .PackageOf(["0.099", "1"])
            .With("output_validator/check.py", checker)
            .With("data/secret/test_group.yaml", "output_validator_args: ['a; b']");
        var result = await judge.GradeAsync(package, "python3", Echo);
        Assert.Equal((Verdict.PA, 54.95m), (result.Verdict, result.Score));
        Assert.Equal(
            (Verdict.PA, "a; b", "for tutors"),
            (result.Tests[0].Verdict, result.Tests[0].Message, result.Tests[0].CheckerMessage)
        );
    }

    [Theory]
    [InlineData("raise ValueError('the log')", "the log")]
    [InlineData("pass", "exit code 0")]
    [InlineData("import time; time.sleep(99)", "was stopped")]
    [InlineData("def (", "does not compile")]
    [InlineData(
        "import sys; open(sys.argv[3] + 'score.txt', 'w').write('nan'); exit(42)",
        "not a number"
    )]
    [InlineData("import sys; open(sys.argv[3] + 'nextpass.in', 'w'); exit(42)", "not multi-pass")]
    public async Task A_failing_checker_is_one_judge_error_with_a_log_for_tutors(
        string checker,
        string log
    )
    {
        var package = TestEngine
            .PackageOf(["1", "2"], "time_limit: 5, validation_time: 1")
            .With("output_validator/check.py", checker);
        var result = await judge.GradeAsync(package, "python3", Echo);
        Assert.Equal(Verdict.JE, result.Verdict);
        Assert.InRange(result.Tests.Count, 0, 1);
        Assert.Contains(log, result.TutorLog);
        Assert.DoesNotContain(log, System.Text.Json.JsonSerializer.Serialize(result.ForStudents()));
    }

    [Fact]
    public async Task Every_legacy_checker_must_accept_and_a_grader_has_the_last_word()
    {
        var package = TestPackage
            .Legacy("type: scoring\nvalidation: custom")
            .With(".timelimit", "5")
            .WithTest("secret/1", "ab")
            .WithTest("secret/2", "a")
            .WithTest("secret/3", "b")
            .With("output_validators/a.py", "exit(42 if 'a' in input() else 43)")
            .With("output_validators/b.py", "exit(42 if 'b' in input() else 43)")
            .With(
                "data/secret/testdata.yaml",
                "on_reject: continue\ngrading: custom\ngrader_flags: 7\nrange: 0 21"
            )
            .With(
                "graders/grade.py",
                "import sys; print('AC', sys.stdin.read().count('AC') * int(sys.argv[1]))"
            );
        var result = await judge.GradeAsync(package, "python3", Echo);
        Assert.Equal((Verdict.PA, 7, 21), (result.Verdict, result.Score, result.MaxScore));
    }

    [Fact]
    public async Task A_case_that_groups_share_runs_once_and_scores_in_each()
    {
        var package = TestPackage
            .Modern("type: scoring\nlimits: { time_limit: 5 }")
            .WithTest("secret/a/1", "same")
            .With("data/secret/a/test_group.yaml", "max_score: 30")
            .WithTest("secret/b/1", "same")
            .WithTest("secret/b/2", "also")
            .With("data/secret/b/test_group.yaml", "max_score: 70");
        var result = await judge.GradeAsync(
            package,
            "python3",
            "import os, sys; print('ok'); print(os.urandom(9), file=sys.stderr)"
        );
        Assert.Equal(100, result.Score);
        Assert.Equal(
            [0, 0, 2],
            result.Tests.Select(test =>
                result.Tests.ToList().FindIndex(other => other.Errors == test.Errors)
            )
        );
    }
}
