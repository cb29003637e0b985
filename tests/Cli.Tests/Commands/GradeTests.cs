using System.IO.Compression;
using System.Text;

namespace Judge.Cli.Tests.Commands;

public sealed class GradeTests(JudgeProgram judge) : IClassFixture<JudgeProgram>, IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task With_explain_the_document_has_a_counterexample_and_the_line()
    {
        using var folder = new TemporaryFolder();
        var source = folder.Write("a.py", "n = int(input())\nprint(2 * n // (n < 5))");
        var package = Doubling.Package.With(
            "input_validators/digits.py",
            "exit(42 if input() in list('234567') else 43)"
        );

        var run = await judge.RunAsync(
            "grade",
            package.WriteTo(folder),
            source,
            "--explain",
            "--json"
        );

        var explanation = run.Expect(1).Json.GetProperty("explanation");
        var example = explanation.GetProperty("counterexample");
        Assert.Equal(2, explanation.Number("line"));
        Assert.Contains("divides by zero", Assert.Single(explanation.Items("notes")).GetString());
        Assert.Equal(
            ("5\n", "10\n", "", "RTE"),
            (
                example.Text("input"),
                example.Text("expected"),
                example.Text("output"),
                example.Text("verdict")
            )
        );
    }

    [Fact]
    public async Task An_accepted_program_exits_with_0_and_lists_its_tests_in_package_order()
    {
        var result = (await GradeAsync(Doubling.Solution, "--json")).Expect(0).Json;
        Assert.Equal(
            ("AC", 100, 100, "Passed 3 of 3 tests."),
            (
                result.Text("verdict"),
                result.Number("score"),
                result.Number("maxScore"),
                result.Text("message")
            )
        );
        var tests = result.Items("tests");
        Assert.Equal(
            ["sample/1", "secret/10", "secret/9"],
            tests.Select(test => test.Text("name"))
        );
        Assert.All(tests, test =>
        {
            Assert.Equal("AC", test.Text("verdict"));
            Assert.InRange(test.Number("cpuMs"), 1, 2200);
            Assert.InRange(test.Number("wallMs"), 1, 60_000);
            Assert.InRange(test.Number("memoryKiB"), 1024, 96 << 10);
        });
    }

    [Theory]
    [InlineData("print(int(input()) ** 2)", "WA")]
    [InlineData("exit(3)", "RTE")]
    [InlineData("def (", "CE")]
    [InlineData("while True: pass", "TLE")]
    [InlineData("x = 'x' * (1 << 29)", "MLE")]
    [InlineData("while True: print('x' * 9999)", "OLE")]
    public async Task Any_other_verdict_exits_with_1(string source, string verdict)
    {
        var result = (await GradeAsync(source, "--json")).Expect(1).Json;
        Assert.Equal((verdict, 0), (result.Text("verdict"), result.Number("score")));
    }

    [Fact]
    public async Task A_partial_score_exits_with_1_and_shows_its_subtasks()
    {
        var package = TestPackage
            .Modern("type: scoring\nlimits: { time_limit: 2 }")
            .With("data/secret/easy/test_group.yaml", "max_score: 12.5")
            .WithTest("secret/easy/1", "2", "4")
            .With("data/secret/hard/test_group.yaml", "max_score: 87.5")
            .WithTest("secret/hard/1", "3", "6")
            .WriteTo(_folder);
        var run = await judge.RunAsync("grade", package, _folder.Write("a.py", "print(4)"));
        Assert.Matches(@"secret/easy +AC +12\.5 / 12\.5", run.Expect(1).Output);
        Assert.Contains("12.5 of 100 points", run.Output);
    }

    [Fact]
    public async Task Hidden_answers_show_only_with_details()
    {
        Assert.DoesNotContain("8642", (await GradeAsync("print(4)")).Expect(1).Output);
        Assert.Contains("8642", (await GradeAsync("print(4)", "--details")).Expect(1).Output);
    }

    [Theory]
    [InlineData("", 1, "empty")]
    [InlineData(" \r\n", 3, "empty")]
    [InlineData("\u007FELF\u0002\u0001\u0001\0\0\0", 1, "binary")]
    [InlineData("# padding\n", 103, "limit of 1 KiB")]
    public async Task What_is_not_a_source_within_the_limit_exits_with_2(
        string piece,
        int copies,
        string cause
    )
    {
        var run = await GradeAsync(string.Concat(Enumerable.Repeat(piece, copies)), "--json");
        Assert.Contains(cause, run.Expect(2).Errors);
        Assert.Contains(cause, run.Json.Text("error"));
    }

    [Fact]
    public async Task An_endless_source_is_refused_without_being_read()
    {
        var run = await judge.RunAsync(
            "grade",
            Doubling.Package.WriteTo(_folder),
            "/dev/zero",
            "--language",
            "c"
        );
        Assert.Contains("limit of 1 KiB", run.Expect(2).Errors);
    }

    [Fact]
    public async Task Takes_a_zip_and_a_source_as_Windows_saves_and_names_it()
    {
        ZipFile.CreateFromDirectory(
            Doubling.Package.WriteTo(_folder),
            _folder["test.zip"],
            CompressionLevel.Fastest,
            includeBaseDirectory: true
        );
        var name = "@Lösung (1) $HOME.PY";
        _folder.Write(
            name,
            Encoding.Unicode.GetBytes("\uFEFF" + Doubling.Solution.ReplaceLineEndings("\r\n"))
        );
        var run = await JudgeProgram.RunAsync(
            judge.Command("grade", "test.zip", name).WithWorkingDirectory(_folder.Path)
        );
        Assert.Contains("Passed 3 of 3 tests.", run.Expect(0).Output);
    }

    [Fact]
    public async Task An_unknown_extension_asks_for_the_language()
    {
        string[] line =
        [
            "grade",
            Doubling.Package.WriteTo(_folder),
            _folder.Write("a.txt", Doubling.Solution),
        ];
        Assert.Contains(
            "--language with one of: csharp (.cs)",
            (await judge.RunAsync(line)).Expect(2).Errors
        );
        (await judge.RunAsync([.. line, "--language", "python3"])).Expect(0);
    }

    [Fact]
    public async Task A_crashing_checker_is_a_judge_error_with_its_log()
    {
        var package = Doubling.Package.With("output_validator/check.py", "exit('out of order')");
        var run = await judge.RunAsync(
            "grade",
            package.WriteTo(_folder),
            _folder.Write("a.py", Doubling.Solution),
            "--json"
        );
        Assert.Equal("JE", run.Expect(1).Json.Text("verdict"));
        Assert.Contains("out of order", run.Json.Text("message"));
    }

    [Fact]
    public async Task A_program_may_be_several_files_a_zip_or_a_projects_folder()
    {
        (string Path, string Text)[] files =
        [
            ("App/Program.cs", "Console.WriteLine(Numbers.Twice(int.Parse(Console.ReadLine())));"),
            (
                "App/Parts/Numbers.cs",
                "static class Numbers { public static int Twice(int n) => 2 * n; }"
            ),
            ("App/App.csproj", "<Project />"),
            ("App/obj/Info.cs", "This would not compile."),
        ];
        string[] paths = [.. files.Select(file => _folder.Write(file.Path, file.Text))];
        var package = Doubling.Package.WriteTo(_folder);

        (await judge.RunAsync("grade", package, paths[0], paths[1])).Expect(0);
        (await judge.RunAsync("grade", package, _folder.WriteZip("App.zip", files))).Expect(0);
        (await judge.RunAsync("grade", package, _folder["App"])).Expect(0);
    }

    private Task<Outcome> GradeAsync(string source, params string[] options) =>
        judge.RunAsync([
            "grade",
            Doubling.Package.WriteTo(_folder),
            _folder.Write("a.py", source),
            .. options,
        ]);
}
