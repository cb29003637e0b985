using System.Text.Json;
using Judge.Core.Packages;
using Judge.Core.Results;
using static Judge.Core.Results.Verdict;

namespace Judge.Worker.Tests.UnitTests;

/// <summary>One problem with the same eight tests in each framework, from Programs/unit_tests.</summary>
public class FrameworkTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private const string RightPython = "def twice(n): return 2 * n";

    private static readonly TestPackage Package = new TestPackage(
        new DiskTree(AppContext.BaseDirectory)
            .ReadFolder("Programs")
            .Where(file => file.Key.StartsWith("unit_tests/", StringComparison.Ordinal))
            .Aggregate(
                TestPackage.Modern("limits: { time_limit: 3, memory: 128 }").Files,
                (files, file) => files.With(file.Key, file.Value)
            )
    )
        .With("starter/doubling.py", "def twice(n): pass")
        .With("starter/doubling.cpp", "int twice(int n) { }");

    [Theory]
    [InlineData("csharp", "cs", "Expected: 42")]
    [InlineData("java", "java", "expected: <42> but was: <0>")]
    [InlineData("python3", "py", "assert 0 == 42")]
    [InlineData("cpp", "cpp", "0 == 42")]
    public async Task Each_fault_costs_only_its_own_test_and_only_samples_tell_why(
        string language,
        string extension,
        string assertion
    )
    {
        var result = await judge.GradeAsync(
            Package,
            language,
            TestEngine.ReadProgram($"faulty.{extension}")
        );

        var skipsInsteadOfFailing = language == "python3";
        Assert.True(result.Tests.Count == 8, $"{result.Message} {result.TutorLog}");
        Assert.Equal(
            [WA, skipsInsteadOfFailing ? RTE : WA, AC, TLE, RTE, RTE, MLE, AC],
            result.Tests.Select(test => test.Verdict)
        );
        Assert.Equal((PA, 25), (result.Verdict, result.Score));
        Assert.Contains("7777", $"{result.Tests[1].CheckerMessage}".Replace("15554", "7777"));

        var shown = result.ForStudents();
        Assert.Contains(assertion, shown.Tests[0].Message);
        Assert.Equal("False\n", shown.Tests[0].Output);
        Assert.Equal("The program ended before the test had finished.", shown.Tests[5].Message);
        Assert.DoesNotMatch(
            "7777|15554",
            JsonSerializer.Serialize(shown.Tests.Select(test => test with { MemoryKiB = 0 }))
        );
    }

    [Fact]
    public async Task Verify_runs_each_example_on_the_tests_of_its_language()
    {
        var package = Package
            .With("submissions/accepted/a.py", RightPython)
            .With("submissions/accepted/a.cpp", "int twice(int n) { return 2 * n; }")
            .With(
                "submissions/accepted/a.cs",
                "static class Numbers { public static int Twice(int n) => 2 * n; }"
            )
            .With("submissions/wrong_answer/a.py", "def twice(n): return 0");

        var report = await judge.Engine.VerifyAsync(package.Read());

        Assert.Empty(report.Errors);
        Assert.Equal(
            [100, 100, 100, 0],
            report.Solutions.Select(solution => solution.Result!.Score)
        );
    }

    [Theory]
    [InlineData("python3", "import sys; sys.exit(0)")]
    [InlineData("python3", "import os; os._exit(0)")]
    [InlineData("python3", "import pytest; pytest.skip('all', allow_module_level=True)")]
    [InlineData("python3", "import pytest\ndef twice(n): pytest.xfail()")]
    [InlineData("python3", "import pytest\ndef twice(n): pytest.exit('done', 0)")]
    [InlineData(
        "csharp",
        "static class Numbers { public static int Twice(int n) => 0; "
            + "} static class Assert { public static void Equal(int a, int b) { } }"
    )]
    public async Task A_program_that_avoids_the_tests_earns_nothing(string language, string source)
    {
        var result = await judge.GradeAsync(WithTwoTests(language), language, source);

        Assert.Equal(0, result.Score);
        Assert.Contains(result.Verdict, new[] { WA, RTE });
    }

    [Fact]
    public async Task A_program_cannot_skip_the_hard_cases_of_a_test()
    {
        var package = TestPackage
            .Modern("limits: { time_limit: 5 }")
            .With(
                "unit_tests/secret/test_a.py",
                "import pytest, solution\n@pytest.mark.parametrize('n', [1, 9])\ndef test_a(n): solution.f(n)"
            );

        var result = await judge.GradeAsync(
            package,
            "python3",
            "import unittest\ndef f(n):\n    if n > 1: raise unittest.SkipTest()"
        );

        Assert.Equal((RTE, 0), (result.Verdict, result.Score));
    }

    [Fact]
    public async Task A_compile_error_never_quotes_a_hidden_test()
    {
        var package = TestPackage
            .Modern("limits: { time_limit: 5 }")
            .With(
                "unit_tests/secret/T.java",
                "class T { @org.junit.jupiter.api.Test void t() { A.of(7777); } }"
            );

        var incomplete = await judge.GradeAsync(package, "java", "class A { }");
        var broken = await judge.GradeAsync(package, "java", "class A { int }");

        Assert.Equal((CE, CE), (incomplete.Verdict, broken.Verdict));
        Assert.Contains("with the hidden tests", incomplete.Message);
        Assert.Contains("7777", incomplete.TutorLog);
        Assert.DoesNotContain("7777", incomplete.Message + broken.Message);
        Assert.Contains("class A { int }", broken.Message);
    }

    [Theory]
    [InlineData("if False:\n    def test_never(): pass", "does not find this test")]
    [InlineData("def test_broken(): (", "SyntaxError")]
    public async Task A_test_that_cannot_run_is_the_problems_fault(string test, string log)
    {
        var package = TestPackage
            .Modern("limits: { time_limit: 5 }")
            .With("unit_tests/secret/test_a.py", test);

        var result = await judge.GradeAsync(package, "python3", RightPython);

        Assert.Equal(JE, result.Verdict);
        Assert.Contains(log, result.TutorLog);
    }

    private static TestPackage WithTwoTests(string language)
    {
        var sample = language == "csharp" ? "ShownTests.cs" : "test_shown.py";
        var text = TestEngine.ReadProgram($"unit_tests/sample/{sample}");
        return TestPackage
            .Modern("limits: { time_limit: 5 }")
            .With("starter/doubling.py", "")
            .With($"unit_tests/sample/{sample}", text)
            .With($"unit_tests/secret/{sample}", text);
    }
}
