using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Scoring;
using Judge.Core.Sources;
using Judge.Worker.Building;
using Judge.Worker.Verification;

namespace Judge.Worker.Preparation;

/// <summary>Makes the inputs and answers that a package leaves to its generator and reference solution.</summary>
internal sealed class TestMaker(VerificationContext context, string seed)
{
    private readonly List<Job> _inputJobs =
    [
        .. context
            .Problem.DataTests.Where(test => !context.Problem.Files.Contains(test.InputPath))
            .Select(test => new Job(
                test.InputPath,
                context.Problem.Recipe.GeneratorArguments(seed, context.Problem.Name, test.Name),
                Content.Empty
            )),
    ];

    private readonly List<TestCase> _unanswered =
    [
        .. context.Problem.DataTests.Where(test =>
            !context.Problem.Files.Contains(test.AnswerPath)
        ),
    ];

    /// <summary>An interactive problem's reference cannot run alone, so by default its answers are empty.</summary>
    private readonly ProgramSource? _answerer = context.Problem.Recipe.Answers
        ?? (context.Problem.IsInteractive ? null : context.Problem.Recipe.Reference);

    private Problem Problem => context.Problem;

    public bool HasWork => _inputJobs.Count + _unanswered.Count > 0;

    /// <summary>
    /// Everything that the tests depend on. A new statement or example solution changes nothing here.
    /// </summary>
    public IEnumerable<string> Describe() =>
        [
            "tests",
            Problem.Recipe.Generator?.Files.ComputeHash() ?? "",
            _answerer?.Files.ComputeHash() ?? "",
            Problem.Files.Under("include").ComputeHash(),
            .. _inputJobs.Select(job => $"{job.Path} {job.Key}"),
            .. _unanswered.Select(test =>
                string.Join(
                    ' ',
                    test.Name,
                    Problem.Files.Find(test.InputPath)?.Hash,
                    Problem.Files.Under(test.FilesPath).ComputeHash(),
                    string.Join('\n', test.Arguments)
                )
            ),
        ];

    public async Task<PackageFiles> MakeAsync(BlobStore store)
    {
        var inputs = await RunAllAsync(
            "Generating inputs",
            Problem.Recipe.Generator,
            _inputJobs,
            store
        );
        List<Job> answerJobs =
        [
            .. _unanswered.Select(test => new Job(
                test.AnswerPath,
                test.Arguments,
                inputs.Find(test.InputPath) ?? Problem.InputOf(test)
            )
            {
                Files = Problem.Files.Under(test.FilesPath),
            }),
        ];
        return inputs.With(await RunAllAsync("Computing answers", _answerer, answerJobs, store));
    }

    private async Task<PackageFiles> RunAllAsync(
        string step,
        ProgramSource? program,
        List<Job> jobs,
        BlobStore store
    )
    {
        if (program is null)
            return new PackageFiles(
                jobs.Select(job => KeyValuePair.Create(job.Path, Content.Empty))
            );
        var distinct = jobs.GroupBy(job => job.Key).ToList();
        var outputs = await CachedTool.MapAsync(
            context,
            step,
            program,
            distinct,
            same => [same.Key],
            async (tool, same) =>
            {
                var output = store.Add(await RunAsync(tool, same.First(), context.Cancellation));
                return new StoredOutput(output.Hash, output.Length);
            },
            output => store.Contains(output.Hash)
        );
        return new PackageFiles(
            distinct
                .Zip(outputs)
                .SelectMany(pair =>
                    pair.First.Select(job =>
                        KeyValuePair.Create(
                            job.Path,
                            store.Get(pair.Second.Hash, pair.Second.Length)
                        )
                    )
                )
        );
    }

    private static async Task<Content> RunAsync(Tool tool, Job job, CancellationToken cancellation)
    {
        var run = await tool.RunAsync(job.Arguments, job.Input, job.Files, cancellation);
        return run.ExitCode == 0
            ? run.Output
            : throw new JudgeFailureException(
                $"{job.Path} cannot be made: {tool.Name} {run.Account}"
            );
    }

    private sealed record StoredOutput(string Hash, long Length);

    /// <summary>One run of a program, whose output becomes the file at <paramref name="Path"/>.</summary>
    private sealed record Job(string Path, IReadOnlyList<string> Arguments, Content Input)
    {
        public PackageFiles Files { get; init; } = PackageFiles.Empty;

        public string Key => string.Join('\n', [Input.Hash, Files.ComputeHash(), .. Arguments]);
    }
}
