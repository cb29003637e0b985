using System.Security.Cryptography;
using System.Text;
using Judge.Core.Sources;
using Judge.Core.Studies;

namespace Judge.Core.Problems;

/// <summary>What <c>judge.yaml</c> adds to a package: how its tests are made, and its studies.</summary>
public sealed record Recipe
{
    public const string FileName = "judge.yaml";

    public ProgramSource? Reference { get; init; }

    public ProgramSource? Generator { get; init; }

    /// <summary>Makes answers from inputs in place of the reference.</summary>
    public ProgramSource? Answers { get; init; }

    /// <summary>The generator's arguments by test name.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Tests { get; init; } =
        new Dictionary<string, IReadOnlyList<string>>();

    /// <summary>The generator's arguments for counterexamples. They may hold ranges, as in n=2..6.</summary>
    internal IReadOnlyList<IReadOnlyList<string>> SmallInputs { get; init; } = [];

    public IReadOnlyList<Study> Studies { get; init; } = [];

    /// <summary>The heading for the sum of what the checker writes to <c>cost.txt</c>.</summary>
    public string? CostName { get; init; }

    /// <summary>
    /// Whether the package was written for Judge: it has a judge.yaml that does more than drop allowances.
    /// </summary>
    internal bool IsNative { get; init; }

    /// <summary>Whether languages get their extra time and memory on top of the problem's limits.</summary>
    internal bool HasAllowances { get; init; } = true;

    internal IReadOnlyDictionary<string, double> TimeFactors { get; init; } =
        new Dictionary<string, double>();

    public Study? FindStudy(string name) => Studies.FirstOrDefault(study => study.Name == name);

    public double TimeFactorOf(LanguageInfo language) =>
        TimeFactors.GetValueOrDefault(language.Id, 1);

    /// <summary>
    /// The generator's command line: a seed, then the test's arguments. The seed leaves out the
    /// test's group, so that groups can share a case, and reveals nothing about the secret.
    /// </summary>
    public IReadOnlyList<string> GeneratorArguments(string secret, string problem, string test)
    {
        var subject = string.Join('\n', [problem, Path.GetFileName(test), .. Tests[test]]);
        var digest = HMACSHA256.HashData(
            Encoding.UTF8.GetBytes(secret),
            Encoding.UTF8.GetBytes(subject)
        );
        return [$"{BitConverter.ToInt64(digest) & long.MaxValue}", .. Tests[test]];
    }
}
