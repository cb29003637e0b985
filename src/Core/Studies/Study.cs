using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Sources;
using Judge.Core.Studies.Fitting;

namespace Judge.Core.Studies;

/// <summary>Decides which charts a study gets, and whether curves are fitted.</summary>
public enum StudyShape
{
    /// <summary>One family over one parameter.</summary>
    Growth,

    /// <summary>Several families over one parameter.</summary>
    Families,

    /// <summary>Two parameters.</summary>
    Grid,
}

/// <summary>One input of a study.</summary>
/// <param name="Family">Empty in a study without families.</param>
/// <param name="Values">One for each of the study's parameters.</param>
/// <param name="Arguments">The generator's command line, seed first.</param>
public sealed record Instance(
    string Family,
    IReadOnlyList<double> Values,
    IReadOnlyList<string> Arguments,
    double? EstimatedBytes
)
{
    public double Size => Values[0];
}

/// <summary>An experiment that a package declares under <c>studies</c> in judge.yaml.</summary>
public sealed record Study
{
    public const int MostPrograms = 6;

    /// <summary>The name under which the problem's reference solution takes part.</summary>
    public const string ReferenceName = "reference";

    public required string Name { get; init; }

    public required string Title { get; init; }

    public required string? Description { get; init; }

    public required ProgramSource Generator { get; init; }

    /// <summary>The names of the one or two parameters that are swept.</summary>
    public required IReadOnlyList<string> Parameters { get; init; }

    /// <summary>Family by family, each by rising size.</summary>
    public required IReadOnlyList<Instance> Instances { get; init; }

    /// <summary>CPU time for one run, the same in every language.</summary>
    public required TimeSpan TimeLimit { get; init; }

    /// <summary>Null for the problem's own limit.</summary>
    public required int? MemoryMiB { get; init; }

    /// <summary>For each program, the time after which runs are no longer repeated.</summary>
    public required TimeSpan Budget { get; init; }

    public required Growth? ExpectedTime { get; init; }

    public required Growth? ExpectedMemory { get; init; }

    /// <summary>Counters of the reference solution that describe an instance, such as its optimal cost.</summary>
    public required IReadOnlyList<string> Properties { get; init; }

    /// <summary>What charts call parameters, properties and counters.</summary>
    public required IReadOnlyDictionary<string, string> Labels { get; init; }

    /// <summary>
    /// The package's own solutions that a program can be compared with, by name. The reference comes first.
    /// </summary>
    public required IReadOnlyDictionary<string, ProgramSource> Examples { get; init; }

    /// <summary>Whether a time-out is explained with this study, and not with the first that suits.</summary>
    internal bool ExplainsTimeouts { get; init; }

    public StudyShape Shape =>
        Parameters.Count > 1 ? StudyShape.Grid
        : Instances.Any(instance => instance.Family != Instances[0].Family) ? StudyShape.Families
        : StudyShape.Growth;

    public string LabelOf(string name) => Labels.GetValueOrDefault(name, name);

    /// <summary>Such as <c>random, n = 20</c>.</summary>
    public string Describe(Instance instance) =>
        string.Join(
            ", ",
            Parameters
                .Zip(instance.Values, (name, value) => $"{name} = {value}")
                .Prepend(instance.Family)
                .Where(part => part != "")
        );

    /// <summary>The problem under this study's memory limit, with its inputs and answers at hand.</summary>
    public Problem ApplyTo(Problem problem, PackageFiles tests) =>
        problem.With(
            tests,
            problem.Limits with
            {
                MemoryMiB = MemoryMiB ?? problem.Limits.MemoryMiB,
            }
        );
}
