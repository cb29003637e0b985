namespace Judge.Core.Packages.Importing;

/// <summary>An input with its answer, by their paths as they were given.</summary>
/// <param name="Name">The test's name in the package, such as <c>secret/03</c>.</param>
/// <param name="Answer">Null if no file goes with the input.</param>
internal sealed record PairedTest(string Name, string Input, string? Answer);

/// <summary>Loose files sorted into tests, by the namings that people use.</summary>
/// <param name="Tests">Samples first, then in the order of their numbers.</param>
/// <param name="LoneAnswers">Files that look like answers, but that no input goes with.</param>
/// <param name="Others">Files that are no part of a test.</param>
internal sealed record TestPairing(
    IReadOnlyList<PairedTest> Tests,
    IReadOnlyList<string> LoneAnswers,
    IReadOnlyList<string> Others
)
{
    private static readonly string[] SampleWords = ["sample", "samples", "example", "examples"];

    /// <summary>They tell tests from other files, but no test from another.</summary>
    private static readonly string[] FillerWords =
    [
        "data",
        "secret",
        "hidden",
        "test",
        "tests",
        "case",
        "cases",
        "testcase",
        "testcases",
        "testdata",
    ];

    public static TestPairing Of(IEnumerable<string> paths)
    {
        List<TestFileName> names =
        [
            .. paths.Order(StringComparer.Ordinal).Select(TestFileName.Parse),
        ];
        List<(TestFileName Input, TestFileName? Answer)> pairs =
        [
            .. names.GroupBy(name => name.Key).SelectMany(Pair),
        ];
        var used = pairs
            .SelectMany(pair => new[] { pair.Input.Path, pair.Answer?.Path })
            .ToHashSet();
        var unused = names
            .Where(name => !used.Contains(name.Path))
            .ToLookup(name => name.Role == TestFileRole.Answer, name => name.Path);
        return new TestPairing(NameTests(pairs), [.. unused[true]], [.. unused[false]]);
    }

    private static IEnumerable<(TestFileName, TestFileName?)> Pair(IEnumerable<TestFileName> alike)
    {
        var byRole = alike.ToLookup(name => name.Role);
        List<TestFileName> answers = [.. byRole[TestFileRole.Answer]];
        List<TestFileName> inputs = [.. byRole[TestFileRole.Input]];
        if (inputs.Count == 0 && answers.Count > 0)
            inputs.AddRange(byRole[TestFileRole.Unmarked]);
        // Of 1.ans and 1.out, the second is often what some program printed. The order puts .ans first.
        if (inputs is [var only])
            return [(only, answers.FirstOrDefault())];

        // Names such as 1-2 and 1_2 have the same words, so only the exact name can tell them apart.
        var byStem = answers.DistinctBy(StemOf).ToDictionary(StemOf);
        return
        [
            .. inputs.Select(input =>
                (input, byStem.Remove(StemOf(input), out var answer) ? answer : null)
            ),
        ];
    }

    private static string StemOf(TestFileName name) => Path.ChangeExtension(name.Path, null);

    private static List<PairedTest> NameTests(
        List<(TestFileName Input, TestFileName? Answer)> pairs
    )
    {
        if (pairs.Count == 0)
            return [];
        var common = pairs
            .Select(pair => pair.Input.Words.AsEnumerable())
            .Aggregate((first, second) => [.. first.Intersect(second)])
            .Where(word => !IsNumber(word))
            .Concat(FillerWords)
            .Concat(SampleWords)
            .ToHashSet();
        // Tests run in the byte order of their names, so numbers get leading zeros.
        var digits = pairs
            .SelectMany(pair => pair.Input.Words)
            .Where(IsNumber)
            .Select(word => word.Length)
            .DefaultIfEmpty()
            .Max();
        var taken = new HashSet<string>();
        string NameOf(TestFileName input)
        {
            var words = input
                .Words.Where(word => !common.Contains(word))
                .Select(word => IsNumber(word) ? word.PadLeft(digits, '0') : word)
                .DefaultIfEmpty("1");
            var folder = input.Words.Intersect(SampleWords).Any() ? "sample" : "secret";
            var name = $"{folder}/{PackageWriter.PlainName(string.Join('-', words))}";
            return taken.Add(name)
                ? name
                : Enumerable
                    .Range(taken.Count, int.MaxValue - taken.Count)
                    .Select(number => $"{name}_{number}")
                    .First(taken.Add);
        }

        return
        [
            .. pairs
                .Select(pair => new PairedTest(
                    NameOf(pair.Input),
                    pair.Input.Path,
                    pair.Answer?.Path
                ))
                .OrderBy(test => test.Name, StringComparer.Ordinal),
        ];
    }

    private static bool IsNumber(string word) => char.IsAsciiDigit(word[0]);
}
