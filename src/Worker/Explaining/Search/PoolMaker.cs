using System.Text.Json;
using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Worker.Building;
using Judge.Worker.Explaining.Inputs;

namespace Judge.Worker.Explaining.Search;

/// <param name="RuleSets">The indexes of those of <see cref="ProblemTools.RuleSets"/> under which it is valid.</param>
internal sealed record PoolInput(string Input, string Answer, IReadOnlyList<int> RuleSets);

/// <summary>
/// Makes a problem's small inputs with their answers: its samples, generated ones, and variations of both.
/// </summary>
internal sealed class PoolMaker(ProblemTools tools, HiddenInputs hidden)
{
    private const string FileName = "pool.json";

    /// <summary>Raise it when the same problem would get another pool.</summary>
    private const int Revision = 1;

    private const int GeneratorRuns = 600;
    private const int MaxInputs = 500;
    private const int MaxTimeOuts = 1;
    private static readonly TimeSpan Budget = TimeSpan.FromSeconds(20);

    // A fixed seed, which has nothing to do with the secret behind the hidden tests.
    private readonly Random _random = new(Revision);
    private readonly HashSet<string> _seen = [];
    private readonly List<PoolInput> _pool = [];

    private Problem Problem => tools.Problem;

    private IEnumerable<Content> Samples =>
        Problem
            .DataTests.Where(HiddenInputs.IsShown)
            .Select(Problem.InputOf)
            .Where(input => input.Length <= ProblemTools.MaxTextBytes);

    /// <summary>The shortest input first. They are made once, and kept in the data folder.</summary>
    public async Task<List<PoolInput>> GetAsync(FileSetCache cache)
    {
        var arguments = SmallArguments.Of(Problem);
        string[] description =
        [
            $"small inputs {Revision} {hidden.Hash} {Problem.IsInteractive}",
            .. new[] { Problem.Recipe.Generator, Problem.Recipe.Reference, Problem.Recipe.Answers }
                .Concat(Problem.Programs.InputValidators)
                .Concat(
                    Problem.Recipe.Reference is null
                        ? Problem.Programs.Examples.Select(example => example.Program)
                        : []
                )
                .Select(program => program?.Files.ComputeHash() ?? ""),
            Problem.Files.Under("include").ComputeHash(),
            .. arguments.Select(line => $"{line.KeptShare} {string.Join(' ', line.Words)}"),
            .. Samples.Select(sample => sample.Hash),
            .. tools.RuleSets.Select(rules => rules.Key),
        ];
        var files = await cache.GetOrAddAsync(description, async () =>
            PackageFiles.Empty.With(
                FileName,
                Content.FromBytes(JsonSerializer.SerializeToUtf8Bytes(await MakeAsync(arguments)))
            )
        );
        return JsonSerializer.Deserialize<List<PoolInput>>(files[FileName].ReadBytes())!;
    }

    private async Task<List<PoolInput>> MakeAsync(List<SmallArguments> arguments)
    {
        var start = tools.Meter.Used;
        foreach (var sample in Samples)
            await TryAddAsync(sample.Excerpt(int.MaxValue));
        var isGenerated = arguments.Count > 0;
        if (isGenerated)
            await GenerateAsync(arguments, until: start + Budget * 0.8);

        // A generator keeps to its usual values, and variations reach the bounds.
        var mutator = new Mutator(_random);
        var originals = _pool.Count;
        for (
            var tries = isGenerated ? 200 : 3000;
            tries > 0 && _pool.Count is > 0 and < MaxInputs && tools.Meter.Used < start + Budget;
            tries--
        )
        {
            var parent = _pool[_random.Next(_random.Next(4) == 0 ? originals : _pool.Count)];
            await TryAddAsync(mutator.Mutate(parent.Input));
        }
        return [.. _pool.OrderBy(entry => entry.Input.Length)];
    }

    private async Task GenerateAsync(List<SmallArguments> arguments, TimeSpan until)
    {
        var generator = await tools.OpenAsync(Problem.Recipe.Generator!);
        var timeOuts = new int[arguments.Count];
        for (
            var run = 0;
            run < GeneratorRuns && _pool.Count < MaxInputs * 0.8 && tools.Meter.Used < until;
            run++
        )
        {
            // Made small, a line may ask for something impossible, and its generator may search for ever.
            var line = run % arguments.Count;
            if (timeOuts[line] >= MaxTimeOuts)
                continue;
            var made = await generator.RunAsync(arguments[line].Draw(_random), "");
            timeOuts[line] += made.WasTooSlow ? 1 : 0;
            if (made.ExitCode == 0)
                await TryAddAsync(made.Output);
        }
    }

    private async Task TryAddAsync(string input)
    {
        // Bytes that are not text would not reach the student's editor unchanged.
        if (
            input.Length > ProblemTools.MaxTextBytes
            || input.Contains('\uFFFD')
            || !_seen.Add(input)
            || hidden.Contains(input)
        )
            return;
        var ruleSets = new List<int>();
        foreach (var (index, rules) in tools.RuleSets.Index())
        {
            if (await tools.IsValidAsync(input, rules.First()))
                ruleSets.Add(index);
        }
        if (ruleSets.Count > 0 && await tools.AnswerAsync(input) is { } answer)
            _pool.Add(new PoolInput(input, answer, ruleSets));
    }
}
