using Judge.ReferenceSolutions.Common;

namespace Judge.ReferenceSolutions.ClusterEditing;

internal static class Generator
{
    private const int MaxDraws = 200;

    public static void Main(string[] arguments)
    {
        using var output = BufferedOutput.Open();
        Generate(new GeneratorArguments(arguments)).Write(output);
    }

    /// <summary>
    /// Instances of one size differ a hundredfold in difficulty. With <c>work=N</c>, draws until
    /// the reference needs at most N thousand units of <see cref="Effort.Work"/>. Many are also
    /// solved by luck: with <c>trap=1</c> as well, draws until <see cref="GreedyMerging"/> is not optimal.
    /// </summary>
    public static Instance Generate(GeneratorArguments arguments)
    {
        var mostWork = 1000L * arguments.Int("work", 0);
        var isTrap = arguments.Int("trap", 0) == 1;
        for (var draw = 0; draw < MaxDraws; draw++)
        {
            var instance = Shuffled(Draw(arguments), arguments.Random);
            if (mostWork == 0)
                return instance;
            if (
                LeastCostWithin(instance, mostWork) is { } cost
                && (!isTrap || GreedyMerging.Cost(instance) > cost)
            )
                return instance;
        }
        throw new ArgumentException(
            $"All {MaxDraws} draws were too hard, or no trap. Change n or raise work."
        );
    }

    private static Instance Draw(GeneratorArguments arguments) =>
        arguments.Family switch
        {
            "random" => RandomFamilies.Uniform(arguments),
            "similarity" => RandomFamilies.Similarity(arguments),
            "actions" => RandomFamilies.ActionSequences(arguments),
            "cliques" => BuiltFamilies.Cliques(arguments),
            "missing-edges" => BuiltFamilies.MissingEdges(arguments),
            "greedy-traps" => BuiltFamilies.GreedyTraps(arguments),
            "odd-cycles" => BuiltFamilies.OddCycles(arguments),
            _ => throw arguments.UnknownFamily(),
        };

    private static Instance Shuffled(Instance instance, SeededRandom random)
    {
        var order = random.Permutation(instance.Size);
        return Instance.Of(instance.Size, (u, v) => instance.Weights[order[u], order[v]]);
    }

    private static long? LeastCostWithin(Instance instance, long mostWork)
    {
        try
        {
            return BranchAndBound.Solve(instance, new Effort(mostWork)).Cost;
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }
}
