using System.Text.Json;

namespace Judge.Cli.Tests;

public class BundledProblemTests(JudgeProgram judge) : IClassFixture<JudgeProgram>
{
    [Fact]
    public async Task All_fourteen_verify_with_every_example_run()
    {
        var run = await judge.RunAsync("verify", "--seed", "ci", "--json");
        var reports = run.Json.Items("problems");
        Assert.Empty(
            reports.SelectMany(report =>
                report.Items("errors").Select(error => $"{report.Text("name")}: {error}")
            )
        );
        Assert.Equal((0, 14), (run.ExitCode, reports.Count));
        var wrong = reports
            .SelectMany(report => report.Items("solutions"))
            .Where(solution =>
                solution.Text("name")!.StartsWith("wrong_answer/", StringComparison.Ordinal)
            )
            .ToList();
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
