using Judge.Core.Blobs;
using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Core.Sources;

namespace Judge.Core.Problems;

/// <summary>A test or a group of them.</summary>
/// <param name="Name">The path below <c>data/</c>, without an extension.</param>
public abstract record TestNode(string Name);

public sealed record TestCase(string Name) : TestNode(Name)
{
    public string InputPath => $"data/{Name}.in";

    public string AnswerPath => $"data/{Name}.ans";

    /// <summary>The folder of files that the submission finds in its working directory.</summary>
    public string FilesPath => $"data/{Name}.files";

    public bool IsSample => Name.StartsWith("sample/", StringComparison.Ordinal);

    /// <summary>Whether students who fail the test may see its data, and their own output on it.</summary>
    public bool IsOpen { get; init; }

    /// <summary>Whether students see other files in place of its input or answer, or none.</summary>
    internal bool HasSecretFiles { get; init; }

    /// <summary>The one checker that decides, by its path. Empty for the default comparison; null for all.</summary>
    internal string? CheckerName { get; init; }

    /// <summary>The test method to run, in a problem with unit tests. Such a test has no files.</summary>
    internal string? UnitTestId { get; init; }

    /// <summary>The input and answer of a test that is not in the package.</summary>
    internal (Content Input, Content Answer)? OwnData { get; private init; }

    /// <summary>For students who fail the test.</summary>
    public string? Hint { get; init; }

    public IReadOnlyList<string> Arguments { get; init; } = [];

    public IReadOnlyList<string> CheckerArguments { get; init; } = [];

    /// <summary>The arguments for the input validator of a given name.</summary>
    public Func<string, IReadOnlyList<string>> ValidatorArguments { get; init; } = _ => [];

    /// <summary>The group that it is in, such as <c>secret/1-small</c>.</summary>
    internal string GroupName => Path.GetDirectoryName(Name)!;

    internal IReadOnlyList<string> ArgumentsFor(ProgramSource validator) =>
        [.. ValidatorArguments(Path.GetFileNameWithoutExtension(validator.Name)), .. Arguments];

    /// <summary>An open test with other data, which is validated and checked as this one is.</summary>
    internal TestCase WithData(string input, string answer) =>
        this with
        {
            Name = Counterexample.TestName,
            OwnData = (Content.FromText(input), Content.FromText(answer)),
            IsOpen = true,
            HasSecretFiles = false,
            Hint = null,
        };
}

public sealed record TestGroup : TestNode
{
    internal TestGroup(string name, IReadOnlyList<TestNode> children, GroupRule rule)
        : base(name) => (Children, Rule, MaxScore) = (children, rule, rule.MaxScoreOf(children));

    public IReadOnlyList<TestNode> Children { get; }

    /// <summary>Not rounded. Null where scores have no bound.</summary>
    public decimal? MaxScore { get; }

    public IEnumerable<TestCase> AllTests =>
        Children.SelectMany(child => child is TestGroup group ? group.AllTests : [(TestCase)child]);

    /// <summary>The groups below this one, each after the groups that it contains.</summary>
    public IEnumerable<TestGroup> AllGroups =>
        Children.OfType<TestGroup>().SelectMany(group => group.AllGroups.Append(group));

    internal GroupRule Rule { get; }
}
