namespace Judge.Cli.Tests.Commands;

public sealed class VerifyTests(JudgeProgram judge) : IClassFixture<JudgeProgram>, IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_sound_package_exits_with_0_after_progress_and_a_table()
    {
        var package = Doubling
            .Package.With("submissions/wrong_answer/four.py", "print(4)")
            .With("submissions/accepted/other.pas", "begin end.");
        var run = (await judge.RunAsync("verify", package.WriteTo(_folder))).Expect(0);
        Assert.Contains("Judging example solutions", run.Errors);
        Assert.Matches(@"Solution +Language +sample +secret +Result", run.Output);
        Assert.Matches(@"wrong_answer/four\.py +python3 +AC +WA +WA .* ok", run.Output);
        Assert.Matches(@"accepted/other\.pas +skipped", run.Output);
    }

    [Fact]
    public async Task An_example_that_misses_its_expectation_exits_with_1()
    {
        var package = Doubling.Package.With("submissions/accepted/four.py", "print(4)");
        var json = (await judge.RunAsync("verify", package.WriteTo(_folder), "--json"))
            .Expect(1)
            .Json;
        var report = Assert.Single(json.Items("problems"));
        Assert.Equal((false, false), (json.Flag("passed"), report.Flag("passed")));
        Assert.Equal(
            ["expected", "unexpected"],
            report.Items("solutions").Select(solution => solution.Text("status"))
        );
        Assert.Contains(
            "four.py: WA on secret/10",
            Assert.Single(report.Items("errors")).GetString()
        );
    }

    [Fact]
    public async Task A_refused_package_exits_with_2_but_the_others_are_checked()
    {
        var refused = Doubling
            .Package.With("problem.yaml", "type: submit-answer")
            .WriteTo(_folder, "refused");
        var run = await judge.RunAsync(
            "verify",
            refused,
            Doubling.Package.WriteTo(_folder),
            "--json"
        );
        Assert.Contains("problem.yaml, line 1", run.Expect(2).Errors);
        Assert.Equal(
            [false, true],
            run.Json.Items("problems").Select(report => report.Flag("passed"))
        );
    }

    [Fact]
    public async Task A_contest_is_verified_in_its_own_order_and_only_once_unless_fresh()
    {
        _folder.Write("round/problems.yaml", "[{ id: first, label: B }, { id: second, label: A }]");
        Doubling.Package.WriteTo(_folder, "round/first");
        Doubling.Package.WithTest("secret/77", "77", "154").WriteTo(_folder, "round/second");

        async Task<List<(string? Name, int NewRuns)>> VerifyAsync(params string[] flags) =>
            [
                .. (await judge.RunAsync(["verify", _folder["round"], "--json", .. flags]))
                    .Expect(0)
                    .Json.Items("problems")
                    .Select(report =>
                        (report.Text("name"), report.GetProperty("newRuns").GetInt32())
                    ),
            ];

        Assert.Equal(["second", "first"], (await VerifyAsync()).Select(report => report.Name));
        Assert.All(await VerifyAsync(), report => Assert.Equal(0, report.NewRuns));
        Assert.All(await VerifyAsync("--fresh"), report => Assert.NotEqual(0, report.NewRuns));
    }

    [Fact]
    public async Task A_new_problem_verifies_at_once_and_is_never_overwritten()
    {
        var folder = _folder["longest-run"];
        (await judge.RunAsync("new", folder)).Expect(0);
        var run = await judge.RunAsync("verify", folder, "--json");
        var report = Assert.Single(run.Expect(0).Json.Items("problems"));
        Assert.Empty(report.Items("warnings"));
        Assert.Equal(
            ["AC", "WA"],
            report
                .Items("solutions")
                .Select(solution => solution.GetProperty("result").Text("verdict"))
        );

        var settings = _folder.Write("longest-run/problem.yaml", "name: Mine");
        Assert.Contains("already exists", (await judge.RunAsync("new", folder)).Expect(2).Errors);
        Assert.Equal("name: Mine", await File.ReadAllTextAsync(settings));
    }
}
