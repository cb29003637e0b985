using Judge.Core.Scoring;
using Judge.Core.Sources;
using Judge.Worker.Building;
using Judge.Worker.Caching;

namespace Judge.Worker.Verification;

/// <summary>Runs a validator or generator on many items, and remembers each result.</summary>
internal static class CachedTool
{
    /// <param name="describe">All that the result for an item depends on, beside the program.</param>
    /// <param name="isUsable">Whether a stored result can still be used.</param>
    /// <exception cref="JudgeFailureException">The program cannot be built.</exception>
    public static async Task<TResult[]> MapAsync<TItem, TResult>(
        VerificationContext context,
        string step,
        ProgramSource program,
        IReadOnlyList<TItem> items,
        Func<TItem, IEnumerable<string>> describe,
        Func<Tool, TItem, Task<TResult>> run,
        Func<TResult, bool>? isUsable = null
    )
        where TResult : class
    {
        var (problem, cache) = (context.Problem, context.Cache);
        string[] description =
        [
            context.Describe(program),
            problem.Files.Under("include").ComputeHash(),
            $"{problem.Limits.ValidationTime} {problem.Limits.ValidationMemoryMiB}",
            $"{CompileLimits.Of(problem)}",
        ];
        var results = cache.Open<TResult>([typeof(TResult).Name, .. description]);
        var failures = cache.Open<string>(["build failure", .. description]);
        if (failures.Find("") is { } failure)
            throw new JudgeFailureException(failure);

        using var building = new SemaphoreSlim(1);
        async Task<Tool> BuildAsync()
        {
            // One at a time, so that the first compiles the program and the others find it cached.
            await building.WaitAsync(context.Cancellation);
            try
            {
                var built = await context.Compiler.BuildToolAsync(
                    problem,
                    program,
                    context.Cancellation
                );
                return new Tool(built, problem.Limits);
            }
            catch (JudgeFailureException broken)
            {
                failures.Set("", broken.Message);
                throw;
            }
            finally
            {
                building.Release();
            }
        }

        try
        {
            return await context.Work.MapAsync(
                step,
                items,
                () => Task.FromResult(new Lane()),
                (lane, item) =>
                    cache.GetOrRunAsync(
                        results,
                        describe(item),
                        async () => await run(lane.Tool ??= await BuildAsync(), item),
                        isUsable
                    )
            );
        }
        finally
        {
            results.Save();
            failures.Save();
        }
    }

    /// <summary>One core's copy of the program, once it has needed one.</summary>
    private sealed class Lane : IDisposable
    {
        public Tool? Tool { get; set; }

        public void Dispose() => Tool?.Dispose();
    }
}
