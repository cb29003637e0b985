using Judge.Core.Results;

namespace Judge.Worker.Tests.Judging;

/// <summary>Which checker runs, where it runs, and what students see of its words.</summary>
public class CheckerSettingTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private const string ListFolder = """
        import os, sys
        open(sys.argv[3] + 'teammessage.txt', 'w').write(' '.join(sorted(os.listdir('.'))))
        sys.exit(42)
        """;

    [Theory]
    [InlineData("pass-fail")]
    [InlineData("interactive")]
    public async Task A_checker_runs_among_the_submitted_and_included_files_and_its_own_data(
        string type
    )
    {
        var package = TestPackage
            .Modern($"type: {type}\nlimits: {{ time_limit: 5 }}")
            .WithTests("secret/1", "secret/2")
            .With("include/c/api.h", "")
            .With("output_validator/check.py", ListFolder)
            .With("output_validator/words.txt", "");
        var result = await judge.GradeAsync(package, "c", "int main() {}");
        Assert.Equal(
            ["api.h solution.c words.txt", "api.h solution.c words.txt"],
            result.Tests.Select(test => test.Message)
        );
    }

    [Fact]
    public async Task A_submitted_file_cannot_stand_in_for_a_module_of_the_checker()
    {
        var package = TestEngine
            .PackageOf(["1"])
            .With("include/python3/extra.py", "")
            .With("output_validator/check.py", "import fractions; exit(43)");
        var result = await judge.GradeAsync(
            package,
            "python3",
            "if __name__ != '__main__': exit(42)",
            "fractions.py"
        );
        Assert.Equal(Verdict.WA, result.Verdict);
    }

    [Fact]
    public async Task A_script_starts_in_its_own_folder_and_finds_the_submitted_files_in_OLDPWD()
    {
        var package = TestEngine
            .PackageOf(["1"])
            .With(
                "output_validator/run",
                "#!/bin/sh\ntest -f run && test -f \"$OLDPWD/solution.py\" && exit 42"
            );
        Assert.Equal(Verdict.AC, (await judge.GradeAsync(package, "python3", "pass")).Verdict);
    }

    [Fact]
    public async Task A_legacy_checker_runs_in_its_own_folder()
    {
        var package = TestPackage
            .Legacy("validation: custom")
            .WithTest("secret/1")
            .With("output_validators/check.py", ListFolder);
        Assert.Contains(
            "check.py",
            (await judge.GradeAsync(package, "python3", "pass")).Tests[0].Message
        );
    }

    [Fact]
    public async Task A_legacy_group_may_name_its_checker_beside_the_flags()
    {
        var package = TestPackage
            .Legacy("validation: custom")
            .With("data/testdata.yaml", "on_reject: continue")
            .With(
                "output_validators/kind.py",
                "import sys; exit(42 if sys.argv[4:] == ['yes'] else 43)"
            )
            .With("output_validators/strict.py", "exit(43)");
        string[] settings =
        [
            "{ name: kind, flags: yes }",
            "{ name: strict.py }",
            "{ name: default }",
            "{ name: default, flags: case_sensitive }",
            "yes",
        ];
        foreach (var (index, flags) in settings.Index())
            package = package
                .WithTest($"secret/{index}/1", "same")
                .With($"data/secret/{index}/testdata.yaml", $"output_validator_flags: {flags}");
        var result = await judge.GradeAsync(package, "python3", "print('OK')");
        Assert.Equal(
            [Verdict.AC, Verdict.WA, Verdict.AC, Verdict.WA, Verdict.WA],
            result.Tests.Select(test => test.Verdict)
        );
    }

    [Fact]
    public async Task Students_get_no_message_that_quotes_an_answer_which_the_package_does_not_show()
    {
        var package = TestPackage
            .Modern("limits: { time_limit: 5 }")
            .WithTest("sample/1", answer: "shown")
            .WithTest("sample/2", answer: "withheld")
            .With("data/sample/2.ans.statement", "for the statement");
        var result = await judge.GradeAsync(package, "python3", "print('wrong')");
        var seen = System.Text.Json.JsonSerializer.Serialize(result.ForStudents());
        Assert.Contains("withheld", result.Tests[1].CheckerMessage);
        Assert.Contains("shown", seen);
        Assert.DoesNotContain("withheld", seen);
    }

    [Theory]
    [InlineData("secret/a", 0)]
    [InlineData("secret/a/2", 0)]
    [InlineData("secret/a/1", 70)]
    public async Task The_early_draft_s_require_pass_names_groups_or_tests(
        string required,
        int score
    )
    {
        var package = TestPackage
            .Modern()
            .With(
                "problem.yaml",
                "problem_format_version: 2023-07-draft\ntype: scoring\nlimits: { time_limit: 5 }"
            )
            .WithTest("secret/a/1")
            .WithTest("secret/a/2", answer: "other")
            .With("data/secret/a/testdata.yaml", "scoring: { score: 30 }")
            .WithTest("secret/b/1")
            .With(
                "data/secret/b/testdata.yaml",
                $"scoring: {{ score: 70, require-pass: {required} }}"
            );
        Assert.Equal(score, (await judge.GradeAsync(package, "python3", "print('ok')")).Score);
    }
}
