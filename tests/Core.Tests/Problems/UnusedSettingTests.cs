using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Results;

namespace Judge.Core.Tests.Problems;

public class UnusedSettingTests
{
    private const string Modern = "problem_format_version: 2025-09\n";

    private static readonly TestPackage Scored = TestPackage
        .Modern("type: scoring")
        .WithTests("sample/1", "secret/a/1")
        .With("data/secret/a/test_group.yaml", "max_score: 100");

    private static readonly TestPackage PassFail = TestPackage.Legacy().WithTest("secret/1");

    [Theory]
    [InlineData(
        "data/secret/a/test_group.yaml",
        "scoring: { score: 100, requires: sample }",
        "`requires`"
    )]
    [InlineData(
        "data/secret/a/test_group.yaml",
        "max_score: 100\nscoring: { score: 5 }",
        "`score`"
    )]
    [InlineData(
        "data/secret/a/test_group.yaml",
        "max_score: 100\nrequire-pass: sample",
        "`require-pass`"
    )]
    [InlineData("data/secret/a/1.yaml", "max_score: 5", "not a test's")]
    [InlineData("data/secret/b/test_group.yaml", "max_score: 5", "holds no tests")]
    [InlineData("data/sample/test_group.yaml", "max_score: 5", "only data/secret")]
    [InlineData("data/test_group.yaml", "score_aggregation: min", "only data/secret")]
    [InlineData(
        "problem.yaml",
        Modern + "type: scoring\ngrading: { accept_score: 5 }",
        "`accept_score`"
    )]
    [InlineData(
        "problem.yaml",
        Modern + "type: scoring\nlimits: { time_multipliers: { ac: 5 } }",
        "`ac`"
    )]
    [InlineData("domjudge-problem.ini", "points = 5", "`points`")]
    [InlineData("graders/grade.py", "", "graders/grade.py is not used")]
    public void A_scoring_setting_without_effect_is_a_warning(
        string path,
        string text,
        string warning
    ) => Assert.Contains(warning, Assert.Single(Scored.With(path, text).Read().Warnings));

    [Theory]
    [InlineData("data/secret/testdata.yaml", "accept_score: 5")]
    [InlineData("problem.yaml", "grading: { objective: min }")]
    public void Points_in_a_pass_fail_problem_are_a_warning(string path, string text) =>
        Assert.Contains("type: scoring", Assert.Single(PassFail.With(path, text).Read().Warnings));

    [Theory]
    [InlineData(
        "problem.yaml",
        Modern + "type: scoring\nname: %",
        "name has 500,000 characters. Shorten it to 200"
    )]
    [InlineData("problem.yaml", Modern + "type: scoring\nsource: %", "`source` has")]
    [InlineData("statement/problem.de.tex", @"\problemname{%}", "name has")]
    [InlineData("data/secret/a/1.hint", "%", "hint for data/secret/a/1")]
    [InlineData("judge.yaml", "cost: %", "`cost` has")]
    [InlineData(
        "data/secret/a/test_group.yaml",
        "scoring: { score: 100, require-pass: z }",
        "names 'z'"
    )]
    public void What_a_new_package_is_refused_for_does_not_keep_a_stored_one_from_opening(
        string path,
        string text,
        string refusal
    )
    {
        var files = Scored.With(path, text.Replace("%", new string('x', 500_000))).Files;
        using var source = PackageSource.FromFiles("test", files);
        Assert.Contains(refusal, Assert.Throws<PackageException>(source.ReadProblem).Message);
        Assert.Equal(2, ProblemReader.Read("test", files).Tests.Count);
    }

    [Theory]
    [InlineData("answers.ctd")]
    [InlineData("answers.viva.template")]
    [InlineData("check.py.bak")]
    public void Templates_and_grammars_beside_a_checker_are_not_checkers(string name)
    {
        var package = TestPackage
            .Legacy("validation: custom")
            .WithTest("secret/1")
            .With("output_validators/check.py", "")
            .With($"output_validators/{name}", "");
        Assert.Equal(
            "output_validators/check.py",
            Assert.Single(package.Read().Programs.Checkers).Name
        );
    }

    [Fact]
    public void A_comment_that_contradicts_a_standard_folder_is_ignored_with_a_warning()
    {
        var problem = PassFail
            .With("submissions/wrong_answer/copied.py", "# @EXPECTED_RESULTS@: CORRECT")
            .Read();
        var wrong = new GradeResult(Verdict.WA, 0, 100, "")
        {
            Tests = [new("secret/1", Verdict.WA, 1, 1, 1)],
        };
        Assert.Null(problem.Programs.Examples[0].FindMiss(wrong));
        Assert.Contains("contradicts its folder", Assert.Single(problem.Warnings));
    }
}
