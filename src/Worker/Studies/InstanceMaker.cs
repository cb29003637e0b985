using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Scoring;
using Judge.Core.Sources;
using Judge.Core.Studies;
using Judge.Worker.Building;
using Judge.Worker.Containers;

namespace Judge.Worker.Studies;

/// <summary>An instance as a test of the problem, with what the reference solution has reported about it.</summary>
internal sealed record StudyTest(
    TestCase Test,
    Content Input,
    Content Answer,
    IReadOnlyDictionary<string, double> Properties
);

/// <summary>Makes a study's inputs and answers. They are cached, so only the first student waits.</summary>
internal sealed class InstanceMaker(
    Compiler compiler,
    FileSetCache? cache,
    Problem problem,
    Study study,
    CancellationToken cancellation
) : IDisposable
{
    private readonly ProgramSource _answerer = (
        problem.Recipe.Answers ?? problem.Recipe.Reference
    )!;
    private readonly Dictionary<ProgramSource, Tool> _tools = [];

    /// <summary>Instances are run and checked like the problem's last test.</summary>
    private readonly TestCase _model = problem.Tests[^1];

    public async Task<StudyTest> MakeAsync(int index)
    {
        var instance = study.Instances[index];
        string[] description =
        [
            "study",
            study.Generator.Files.ComputeHash(),
            _answerer.Files.ComputeHash(),
            problem.Files.Under("include").ComputeHash(),
            string.Join('\n', _model.Arguments),
            .. instance.Arguments,
        ];
        var files = await (
            cache?.GetOrAddAsync(description, () => GenerateAsync(instance))
            ?? GenerateAsync(instance)
        );
        var counters = Counters.Read(files.ReadText("errors"));
        if (study.Properties.Except(counters.Keys).FirstOrDefault() is { } missing)
            throw new JudgeFailureException(
                $"The study {study.Name} lists the property `{missing}`, "
                    + $"but {_answerer.Name} writes no line `#{missing}: NUMBER` to standard error."
            );
        return new StudyTest(
            // Its seed is no secret and says nothing about the hidden tests, so messages may quote it.
            _model with
            {
                Name = $"study/{index}",
                IsOpen = true,
                Hint = null,
            },
            files["input"],
            files["answer"],
            study.Properties.Distinct().ToDictionary(name => name, name => counters[name])
        );
    }

    public void Dispose()
    {
        foreach (var tool in _tools.Values)
            tool.Dispose();
    }

    private async Task<PackageFiles> GenerateAsync(Instance instance)
    {
        var input = (
            await RunAsync(study.Generator, instance.Arguments, Content.Empty, instance)
        ).Output;
        var solved = await RunAsync(_answerer, _model.Arguments, input, instance);
        return new PackageFiles([
            new("input", input),
            new("answer", solved.Output),
            new("errors", Content.FromText(solved.Errors)),
        ]);
    }

    private async Task<RunOutcome> RunAsync(
        ProgramSource program,
        IReadOnlyList<string> arguments,
        Content input,
        Instance instance
    )
    {
        if (!_tools.TryGetValue(program, out var tool))
            _tools[program] = tool = new Tool(
                await compiler.BuildToolAsync(problem, program, cancellation),
                problem.Limits
            );
        var run = await tool.RunAsync(arguments, input, PackageFiles.Empty, cancellation);
        return run.ExitCode == 0
            ? run
            : throw new JudgeFailureException(
                $"The study {study.Name} cannot be made at {study.Describe(instance)}: {tool.Name} {run.Account}"
            );
    }
}
