using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Worker.Explaining;

namespace Judge.Worker.Verification;

/// <summary>Finds out which wrong examples would get a counterexample if a student submitted them.</summary>
internal sealed class CounterexampleCheck(VerificationContext context, Explainer explainer)
{
    private Problem Problem => context.Problem;

    /// <param name="triesAccepted">Also runs the accepted examples on the small inputs, which takes longer.</param>
    /// <returns>What was found, by the names of the examples that were tried, or why none can be.</returns>
    public async Task<(Dictionary<string, Counterexample?> Found, string? Obstacle)> RunAsync(
        List<ExampleRun> runs,
        bool triesAccepted
    )
    {
        var tried = runs.FindAll(run =>
            run.Result.Verdict == Verdict.AC
                ? triesAccepted
                : run.Result.Tests.Any(test => test.Verdict is Verdict.WA or Verdict.RTE)
        );
        if (tried.Count == 0)
            return ([], null);
        string[] description =
        [
            "counterexamples",
            Problem.Name,
            $"{Problem.Limits}",
            .. Problem
                .Files.Where(file => !IsText(file.Key))
                .Select(file => $"{file.Key} {file.Value.Hash}"),
        ];
        var known = context.Cache.Open<Finding>(description);
        try
        {
            var pool = known.Find("") ?? new Finding(null, await FindObstacleAsync());
            known.Set("", pool);
            if (pool.Obstacle is not null)
                return ([], pool.Obstacle);
            var findings = await context.Work.MapAsync(
                "Looking for counterexamples",
                tried,
                async (ExampleRun run) =>
                {
                    var finding = known.Find(run.Example.Name)
                        ?? new Finding(await SearchAsync(run), null);
                    known.Set(run.Example.Name, finding);
                    return finding;
                }
            );
            return (
                tried
                    .Zip(findings)
                    .ToDictionary(pair => pair.First.Example.Name, pair => pair.Second.Found),
                null
            );
        }
        finally
        {
            known.Save();
        }
    }

    private static bool IsText(string path) =>
        path.Split('/')[0] is "statement" or "problem_statement" or "solution" or "attachments";

    private async Task<string?> FindObstacleAsync() =>
        (
            await context.Work.MapAsync("Making small inputs", [Problem], (Problem problem) =>
                explainer.FindObstacleAsync(problem, context.Cancellation)
            )
        )[0];

    private async Task<Counterexample?> SearchAsync(ExampleRun run)
    {
        using var program = await context.Compiler.BuildSolutionAsync(
            Problem,
            run.Example.Program,
            context.Languages.Find(run.Language.Id)!,
            isCached: true,
            context.Cancellation
        );
        return (
            await explainer.SearchAsync(
                Problem,
                program,
                run.Result,
                new ExplainOptions { GiveWay = context.Work.GiveWay },
                context.Cancellation
            )
        ).Found;
    }

    private sealed record Finding(Counterexample? Found, string? Obstacle);
}
