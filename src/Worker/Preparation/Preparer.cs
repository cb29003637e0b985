using Judge.Core;
using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Scoring;
using Judge.Worker.Building;
using Judge.Worker.Containers;
using Judge.Worker.Verification;

namespace Judge.Worker.Preparation;

/// <summary>Completes a package with its generated tests and, where it names none, a measured time limit.</summary>
internal sealed class Preparer(DataFolder data, Scratch scratch, FileSetCache cache)
{
    /// <summary>DOMjudge's default, for a package that gives nothing to measure.</summary>
    private static readonly TimeSpan FallbackTimeLimit = TimeSpan.FromSeconds(10);

    /// <param name="seed">Stands in for the installation's. Tests made from it last only as long as the engine.</param>
    public async Task<Problem> PrepareAsync(VerificationContext context, string? seed)
    {
        try
        {
            var problem = await WithTestsAsync(context, seed);
            return problem.Limits.Time is null
                ? await WithTimeLimitAsync(context with { Problem = problem })
                : problem;
        }
        catch (JudgeFailureException failure)
        {
            throw new PackageException(failure.Message, failure);
        }
    }

    private async Task<Problem> WithTestsAsync(VerificationContext context, string? seed)
    {
        var problem = context.Problem;
        var maker = new TestMaker(context, seed ?? data.Seed);
        if (!maker.HasWork)
            return problem;
        // A fresh run must not replace the tests that programs have been graded on.
        var tests =
            seed is null && !context.Cache.IsFresh
                ? await cache.GetOrAddAsync(maker.Describe(), () => maker.MakeAsync(data.Blobs))
                : await maker.MakeAsync(new BlobStore(scratch.NewFolder()));
        return problem.With(tests, problem.Limits);
    }

    private static async Task<Problem> WithTimeLimitAsync(VerificationContext context)
    {
        var problem = context.Problem;
        var runs = await new ExampleJudge(context).JudgeAllAsync(
            "Measuring the time limit",
            problem.Programs.Examples.Where(example =>
                example.Expectations.Any(expectation => expectation.MustBeFast)
            ),
            ExampleMode.Measure
        );
        return runs.Count > 0
            ? WithTimeLimit(problem, TimeLimits.Derive(problem, runs))
            : WithTimeLimit(
                problem,
                FallbackTimeLimit,
                "The package has no time limit, and no accepted solution to measure one with, "
                    + $"so it is {FallbackTimeLimit.TotalSeconds} s. Set limits.time_limit in problem.yaml."
            );
    }

    private static Problem WithTimeLimit(
        Problem problem,
        TimeSpan limit,
        params string[] warnings
    ) =>
        problem.With(
            PackageFiles.Empty.With(".timelimit", Content.FromText($"{limit.TotalSeconds}\n")),
            problem.Limits with
            {
                Time = limit,
            },
            warnings
        );
}
