using System.Text.RegularExpressions;
using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems.Reading;
using Judge.Core.Scoring;

namespace Judge.Core.Problems.UnitTests;

/// <summary>
/// Reads <c>unit_tests/</c>. The tests are found in the sources, since a framework could list them only
/// with a solution that compiles.
/// </summary>
internal sealed partial class UnitTestReader(Package package, ProblemKind kind)
{
    private const string Folder = UnitTestSuite.Folder;
    private const int MaxTests = 1000;
    private const int MaxNameLength = 200;

    private static readonly (string Id, string[] Extensions)[] Languages =
    [
        ("csharp", [".cs"]),
        ("cpp", [".cpp", ".cc", ".cxx"]),
        ("java", [".java"]),
        ("python3", [".py"]),
    ];

    /// <summary>A package that also has tests in <c>data/</c> is judged on those, as it always was.</summary>
    public static bool Applies(Package package) =>
        package.Files.ContainsFolder(Folder)
        && !package.Files.Under("data").Paths.Any(path => Path.GetExtension(path) == ".in")
        && !Setting.Read(package.Files, Recipe.FileName)["tests"].IsPresent;

    public List<UnitTestSuite> Read(ProblemPrograms programs, Recipe recipe)
    {
        if (kind.AsksForChecker || programs.Checkers.Count > 0 || recipe.Studies.Count > 0)
            throw new PackageException(
                $"The tests in {Folder}/ decide the verdicts, so the problem can have no checker, "
                    + "interactor or study. Remove that."
            );
        var files = package.SourcesUnder(Folder);
        List<UnitTestSuite> suites =
        [
            .. Languages.Select(language => ReadSuite(language.Id, files)).OfType<UnitTestSuite>(),
        ];
        return suites.Count > 0
            ? suites
            : throw new PackageException(
                $"{Folder}/ holds no tests. Put xUnit, JUnit, "
                    + $"pytest or doctest files into {Folder}/sample/ and {Folder}/secret/."
            );
    }

    private UnitTestSuite? ReadSuite(string language, PackageFiles all)
    {
        var files = new PackageFiles(
            all.Where(file => (LanguageOf(file.Key) ?? language) == language)
                .Select(file =>
                    LanguageOf(file.Key) is null
                        ? file
                        : KeyValuePair.Create(
                            file.Key,
                            Content.FromText(EnableTests(all.ReadText(file.Key)))
                        )
                )
        );
        var (sample, secret) = (files.Under("sample"), files.Under("secret"));
        var (sampleMethods, secretMethods) = (
            FindMethods(language, sample),
            FindMethods(language, secret)
        );
        var (sampleTests, secretTests) = (
            ToTests("sample", sampleMethods),
            ToTests("secret", secretMethods)
        );
        var count = sampleTests.Count + secretTests.Count;
        if (count == 0)
            return null;
        if (count > MaxTests)
            throw new PackageException(
                $"{Folder}/ has more than {MaxTests} tests in one language. Remove some."
            );

        var shared = new PackageFiles(
            files.Where(file => file.Key.Split('/') is not ["sample" or "secret", _, ..])
        );
        WarnOfStrayTests(language, shared);
        TestGroup Group(string name, IReadOnlyList<TestNode> children, int tests) =>
            new(
                name,
                children,
                kind.IsScoring
                    ? new AggregationRule(Aggregation.Sum, Score.PassFailMaximum * tests / count)
                    : AggregationRule.Unscored
            );
        TestGroup[] groups =
        [
            Group("sample", sampleTests, sampleTests.Count),
            Group("secret", secretTests, secretTests.Count),
        ];
        return new UnitTestSuite(
            language,
            Group("", [.. groups.Where(group => group.Children.Count > 0)], count),
            shared.With(sample),
            shared.With(sample.Where(file => !sampleMethods.Contains(file.Key))).With(secret)
        )
        {
            SampleTestPaths = [.. sampleMethods.Select(file => file.Key)],
        };
    }

    private static string? LanguageOf(string path) =>
        Array.Find(Languages, language => language.Extensions.Contains(Path.GetExtension(path))).Id;

    /// <summary>
    /// Exercises often ship with tests switched off, and a reason that tells the student to remove that.
    /// </summary>
    private static string EnableTests(string source) =>
        SkipToRemove.Replace(source, match => match.Value[0] == '@' ? "" : "Skip = null");

    /// <summary>The test methods by file.</summary>
    private static ILookup<string, TestMethod> FindMethods(string language, PackageFiles files)
    {
        var paths = files.Paths.Where(path => LanguageOf(path) == language).ToList();
        if (language == "python3" && paths.Exists(PytestFunctions.HasUsualName))
            paths = paths.FindAll(PytestFunctions.HasUsualName);
        return (
            from path in paths
            from method in language switch
            {
                "python3" => PytestFunctions.Find(path, files.ReadText(path)),
                "cpp" => DoctestCases.Find(files.ReadText(path)),
                _ => AttributedTests.Find(files.ReadText(path)),
            }
            select (path, method)
        ).ToLookup(found => found.path, found => found.method);
    }

    private List<TestCase> ToTests(string group, ILookup<string, TestMethod> methodsByFile)
    {
        var methods = methodsByFile.SelectMany(file => file).ToList();
        package.Warnings.AddRange(
            methods
                .Where(method => method.IsSkipped)
                .Select(method =>
                    $"{Folder}/{group}: {method.Name} is marked as skipped, so it is not a test."
                )
        );
        var uses = new Dictionary<string, int>();
        var tests = new List<TestCase>();
        foreach (
            var method in methods.Where(method => !method.IsSkipped).DistinctBy(method => method.Id)
        )
        {
            var name = string.Concat(method.Name.Take(MaxNameLength))
                .Replace('/', '-')
                .Trim(' ', '.');
            var use = uses[name] = uses.GetValueOrDefault(name) + 1;
            tests.Add(
                new TestCase($"{group}/{name}{(use > 1 || name == "" ? $" #{use}" : "")}")
                {
                    IsOpen = group == "sample",
                    UnitTestId = method.Id,
                }
            );
        }
        return tests;
    }

    private void WarnOfStrayTests(string language, PackageFiles shared) =>
        package.Warnings.AddRange(
            FindMethods(language, shared)
                .Select(file =>
                    $"The tests in {Folder}/{file.Key} are not run. Move the file into sample/ or secret/."
                )
        );

    [GeneratedRegex(
        """(Skip *= *"Remove\b[^"\n]*")|@(Disabled|Ignore|pytest\.mark\.skip)\((reason *= *)?"Remove\b[^"\n]*"\)""",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex SkipToRemove { get; }
}
