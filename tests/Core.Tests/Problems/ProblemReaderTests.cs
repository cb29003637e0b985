using CsCheck;
using Judge.Core.Packages;
using Judge.Core.Statements;

namespace Judge.Core.Tests.Problems;

public class ProblemReaderTests
{
    [Fact]
    public void Tests_come_in_ordinal_order_with_samples_first() =>
        Assert.Equal(
            [
                "sample/z",
                "secret/10",
                "secret/2",
                "secret/B",
                "secret/a",
                "secret/a-1",
                "secret/more/1",
            ],
            TestPackage
                .Modern()
                .WithTests(
                    "secret/a-1",
                    "secret/a",
                    "secret/2",
                    "secret/more/1",
                    "secret/10",
                    "secret/B",
                    "sample/z"
                )
                .Read()
                .Tests.Select(test => test.Name)
        );

    [Fact]
    public void Settings_are_inherited_key_by_key_and_only_samples_are_open()
    {
        var tests = TestPackage
            .Modern("constants: { tolerance: 1e-6 }")
            .WithTests("sample/1", "secret/1", "secret/2")
            .With(
                "data/secret/test_group.yaml",
                "args: [big]\noutput_validator_args: [float_tolerance, "
                    + "'{{tolerance}}']\ninput_validator_args: { strict: [x] }"
            )
            .With("data/secret/2.yaml", "args: [small, fast]\nfull_feedback: yes")
            .Read()
            .Tests;
        Assert.Equal(
            ["", "big", "small fast"],
            tests.Select(test => string.Join(' ', test.Arguments))
        );
        Assert.Equal(["float_tolerance", "1e-6"], tests[2].CheckerArguments);
        Assert.Equal([true, false, true], tests.Select(test => test.IsOpen));
        Assert.Equal(
            (1, 0),
            (
                tests[1].ValidatorArguments("strict").Count,
                tests[1].ValidatorArguments("other").Count
            )
        );
    }

    [Fact]
    public void Reads_a_DOMjudge_package_that_has_no_yaml()
    {
        var problem = new TestPackage(PackageFiles.Empty)
            .With(
                "domjudge-problem.ini",
                "; exported\nname = 'A; B'\nTimeLimit = 2.5 ; seconds\nspecial_run = \"\"\n"
            )
            .With("problem.pdf", "%PDF")
            .WithTest("secret/1")
            .Read();
        Assert.Equal(
            ("A; B", 2.5, StatementFormat.Pdf),
            (problem.Title, problem.Limits.Time?.TotalSeconds, problem.Statements.Single().Format)
        );
    }

    [Fact]
    public void A_draft_package_with_legacy_names_and_grading_is_read_with_warnings()
    {
        var problem = TestPackage
            .Legacy("problem_format_version: 2023-07-draft\ntype: scoring\nlimits:\ncolour: red")
            .WithTests("secret/a/1", "secret/b/1", "secret/b/1 copy")
            .With("data/testdata.yaml", "accept_score: 50")
            .With("output_validators/check/main.py", "")
            .Read();
        Assert.Equal(
            (100, 2, "output_validators/check"),
            (problem.MaxScore, problem.Tests.Count, problem.Programs.Checkers.Single().Name)
        );
        Assert.All(
            ["colour", "problem_statement/", "output_validators/", "accept_score", "1 copy.in"],
            subject => Assert.Contains(problem.Warnings, warning => warning.Contains(subject))
        );
    }

    [Fact]
    public void A_legacy_checker_counts_only_when_validation_asks_for_it()
    {
        var problem = TestPackage
            .Legacy()
            .WithTest("secret/1")
            .With("output_validators/check.py", "")
            .Read();
        Assert.Empty(problem.Programs.Checkers);
        Assert.Contains("validation: custom", Assert.Single(problem.Warnings));
    }

    [Fact]
    public void Statements_come_in_each_language_with_English_first()
    {
        var problem = TestPackage
            .Modern("constants: { n: { value: 5, word: five } }")
            .WithTest("secret/1")
            .With("statement/problem.de.tex", @"\problemname{Summe} Bis $\constant{n}$.")
            .With("statement/problem.en.md", "Up to {{n.word}}. {{nextsample}}")
            .Read();
        Assert.Equal(
            [
                ("en", "Test", "Up to five. {{nextsample}}"),
                ("de", "Summe", "Bis <span>$5$</span>.\n"),
            ],
            problem.Statements.Select(statement =>
                (statement.Language, statement.Title, statement.Text)
            )
        );
    }

    [Fact]
    public void An_interactive_sample_shows_its_dialogue_and_not_the_interactors_files()
    {
        var sample = TestPackage
            .Modern("type: interactive")
            .With("output_validator/a.py", "")
            .WithTests("sample/1", "secret/1")
            .With("data/sample/1.interaction", "<1\n>2")
            .Read()
            .Samples.Single();
        Assert.Equal(
            (null, null, null, "<1\n>2"),
            (sample.Input, sample.Output, sample.InputDownload, sample.Interaction?.Excerpt(99))
        );
    }

    [Theory]
    [InlineData(
        "problem.yaml",
        "problem_format_version: 2031-01",
        "problem.yaml, line 1: `problem_format_version`"
    )]
    [InlineData("problem.yaml", "type: submit-answer", "does not support")]
    [InlineData("problem.yaml", "type: interactive", "holds none")]
    [InlineData("problem.yaml", "limits:\n  memory: lots", "line 2: `memory` should be a number")]
    [InlineData("problem.yaml", "limits: { time_limit: 0 }", "`time_limit` should be from")]
    [InlineData("problem.yaml", "name: a\nname: b", "given twice")]
    [InlineData("problem.yaml", "name: [a", "not valid YAML")]
    [InlineData("problem.yaml", "validator_flags: float_tolerance", "needs a number")]
    [InlineData("problem.yaml", "validator_flags: ignore_case", "'ignore_case' is not a flag")]
    [InlineData(".timelimit", "3", ".timelimit says 3 s")]
    [InlineData("domjudge-problem.ini", "special_compare = mine", "DOMjudge server")]
    [InlineData("static_validator/a.py", "", "static validators")]
    [InlineData("problem_statement/problem.tex", "", "both statement/ and problem_statement/")]
    [InlineData("data/secret/2.in", "", "data/secret/2.ans is missing")]
    [InlineData("data/secret/test_group.yaml", "max_score: 50", "is for scoring problems")]
    [InlineData(
        "data/secret/test_group.yaml",
        "output_validator_args: float_tolerance 1 float_absolute_tolerance 2",
        "tolerance twice"
    )]
    [InlineData("data/testdata.yaml", "grading: custom", "graders/ holds no program")]
    [InlineData("data/testdata.yaml", "grader_flags: median", "'median'")]
    [InlineData("judge.yaml", "reference: nowhere.cs", "nowhere.cs, which is not in the package")]
    [InlineData("judge.yaml", "tests: { secret: { ../x: 1 } }", "test name")]
    [InlineData("submissions/submissions.yaml", "'**/a': {}", "uses **")]
    [InlineData(
        "problem.yaml",
        "name: A\nlimits:\n\tmemory: 1\n",
        "line 3: YAML does not allow a tab"
    )]
    public void Refuses_with_the_file_and_the_cause(string path, string text, string message) =>
        AssertRefused(
            TestPackage.Modern("limits: { time_limit: 1 }").WithTest("secret/1").With(path, text),
            message
        );

    [Theory]
    [InlineData("data/secret/b/test_group.yaml", "", "must be a number")]
    [InlineData("data/secret/b/test_group.yaml", "max_score: 70", "add up to 120")]
    [InlineData(
        "data/secret/a/test_group.yaml",
        "max_score: 50\nrequire_pass: secret/b",
        "not an earlier group"
    )]
    [InlineData("data/secret/b/test_group.yaml", "accept_score: 50", "one kind throughout")]
    [InlineData("data/secret/b/testdata.yaml", "", "both test_group.yaml and testdata.yaml")]
    public void Refuses_groups_whose_scores_would_be_a_guess(
        string path,
        string text,
        string message
    ) =>
        AssertRefused(
            TestPackage
                .Modern("type: scoring")
                .WithTests("secret/a/1", "secret/b/1")
                .With("data/secret/a/test_group.yaml", "max_score: 50")
                .With("data/secret/b/test_group.yaml", "max_score: 50")
                .With(path, text),
            message
        );

    [Fact]
    public void Yaml_that_nests_or_multiplies_without_end_is_refused()
    {
        AssertRefused(TestPackage.Modern("keywords: " + new string('[', 100_000)), "problem.yaml");
        AssertRefused(
            TestPackage.Modern($"keywords: {new string('[', 40)}{new string(']', 40)}"),
            "nest more than 32"
        );
        var laughs = Enumerable
            .Range(0, 30)
            .Select(level => $"k{level + 1}: &a{level + 1} [*a{level}, *a{level}, *a{level}]");
        AssertRefused(
            TestPackage.Modern($"k0: &a0 x\n{string.Join('\n', laughs)}"),
            "expands to more than"
        );
    }

    [Fact]
    public void Any_settings_give_a_problem_or_a_refusal_and_never_a_crash()
    {
        var key = Gen.OneOf(
            "type",
            "name",
            "source",
            "limits",
            "validation",
            "validator_flags",
            "grading",
            "constants",
            "languages",
            "max_score",
            "score_aggregation",
            "require_pass",
            "range",
            "accept_score",
            "scoring",
            "args",
            "input_validator_args",
            "tests",
            "generator",
            "time_factors",
            "accepted",
            "<<"
        );
        var value = Gen.OneOf(
            "",
            "scoring",
            "custom score",
            "-1",
            "1e28",
            "0 inf",
            "unbounded",
            "sum",
            "[a, [b]]",
            "[]",
            "{ a: b }",
            "{ secret: { x: } }",
            "{ score: [2, 1] }",
            "{ permitted: [~] }",
            "{ memory: 1e99 }",
            "*x",
            "'",
            "!!binary x",
            "{ '{': {} }",
            "? [a]"
        );
        var file = Gen.OneOf(
            "problem.yaml",
            "judge.yaml",
            "data/testdata.yaml",
            "data/secret/a/test_group.yaml",
            "data/secret/a/1.yaml",
            "submissions/submissions.yaml"
        );
        var (read, refused) = (0, 0);
        Gen.Select(file, key, value)
            .Array[1, 3]
            .ForAll(3000, lines =>
            {
                var package = TestPackage
                    .Legacy("type: scoring")
                    .WithTests("sample/1", "secret/a/1")
                    .With("submissions/accepted/a.py", "");
                foreach (var (path, name, text) in lines)
                    package = package.With(
                        path,
                        $"{package.Files.Find(path)?.Excerpt(999)}{name}: {text}\n"
                    );
                try
                {
                    read += package.Read().Tests.Count >= 2 ? 1 : 0;
                }
                catch (PackageException refusal)
                {
                    Assert.Matches(@"\.yaml|data/", refusal.Message);
                    refused++;
                }
            });
        Assert.Equal(3000, read + refused);
        Assert.InRange(read, 300, 2700);
    }

    private static void AssertRefused(TestPackage package, string message) =>
        Assert.Contains(message, Assert.Throws<PackageException>(package.Read).Message);
}
