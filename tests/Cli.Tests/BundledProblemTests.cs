using System.Text.Json;

namespace Judge.Cli.Tests;

public class BundledProblemTests(JudgeProgram judge) : IClassFixture<JudgeProgram>
{
    [Fact]
    public async Task All_fourteen_verify_with_every_example_run()
    {
        // Making small inputs for all would add minutes. `./judge verify` does it by hand.
        string[] explained = ["stingy-park", "earliest-arrival", "diameter"];
        var searching = await judge.RunAsync(["verify", .. explained, "--seed", "ci", "--json"]);
        var run = await judge.RunAsync([
            "verify",
            .. BundledProblems.Names.Except(explained),
            "--no-counterexamples",
            "--seed",
            "ci",
            "--json",
        ]);
        List<JsonElement> reports =
        [
            .. searching.Json.Items("problems"),
            .. run.Json.Items("problems"),
        ];
        Assert.Empty(
            reports.SelectMany(report =>
                report.Items("errors").Select(error => $"{report.Text("name")}: {error}")
            )
        );
        Assert.Equal((0, 0, 14), (searching.ExitCode, run.ExitCode, reports.Count));
        var wrong = searching
            .Json.Items("problems")
            .SelectMany(report => report.Items("solutions"))
            .Where(solution =>
                solution.Text("name")!.StartsWith("wrong_answer/", StringComparison.Ordinal)
            )
            .ToList();
        Assert.NotEmpty(wrong);
        Assert.InRange(
            wrong.Count(solution =>
                solution.GetProperty("counterexample").ValueKind == JsonValueKind.Object
            ),
            0.9 * wrong.Count,
            wrong.Count
        );
        Assert.All(reports, report =>
        {
            var solutions = report.Items("solutions");
            Assert.All(solutions, solution => Assert.Equal("expected", solution.Text("status")));
            var verdicts = solutions.ToLookup(
                solution => solution.GetProperty("result").Text("verdict") == "AC",
                solution => solution.Text("language")
            );
            Assert.Superset(
                new HashSet<string?> { "csharp", "python3" },
                verdicts[true].ToHashSet()
            );
            Assert.True(
                verdicts[false].Count() >= 2,
                $"{report.Text("name")} needs two failing examples."
            );
        });
    }
}
