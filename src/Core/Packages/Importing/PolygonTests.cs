using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Judge.Core.Packages.Importing;

/// <summary>Lays out a Polygon test set, with its groups, points and dependencies.</summary>
internal sealed partial class PolygonTests
{
    private readonly PackageFiles _files;
    private readonly XElement _testset;
    private readonly PackageWriter _package;
    private readonly List<Test> _tests;
    private readonly Dictionary<string, XElement> _groups = [];

    /// <summary>What stands for each Polygon group in a <c>require_pass</c>.</summary>
    private readonly Dictionary<string, List<string>> _foldersByGroup = [];
    private decimal _totalPoints;
    private int _folderCount;

    public PolygonTests(PackageFiles files, XElement testset, PackageWriter package)
    {
        (_files, _testset, _package) = (files, testset, package);
        List<XElement> listed = [.. testset.All("tests/test")];
        PackageLimits.CheckFileCount(2 * listed.Count);
        _tests =
        [
            .. listed.Select(
                (test, index) =>
                    new Test(
                        index + 1,
                        $"{index + 1}".PadLeft($"{listed.Count}".Length, '0'),
                        test.Text("sample") == "true",
                        test.Text("group") ?? "",
                        test.Number("points") ?? 0
                    )
            ),
        ];
        foreach (var group in testset.All("groups/group"))
            _groups[group.RequiredText("name")] = group;
        IsScoring =
            _tests.Exists(test => test.Points > 0)
            || _groups.Values.Any(group => group.Number("points") > 0);
    }

    public bool IsInteractive { get; init; }

    public bool CheckerGivesPoints { get; init; }

    public bool CheckerGivesPercent { get; init; }

    public bool IsScoring { get; }

    public IReadOnlyList<string> SampleNames =>
        [.. _tests.Where(test => test.IsSample).Select(test => $"sample/{test.Name}")];

    public void Add()
    {
        foreach (var sample in _tests.Where(test => test.IsSample))
            AddTest("sample", sample, fullPoints: sample.Points);
        if (!IsScoring)
        {
            foreach (var test in _tests.Where(test => !test.IsSample))
                AddTest("secret", test, fullPoints: 0);
            return;
        }

        var testsByGroup = _tests.ToLookup(test => test.Group);
        var waiting = testsByGroup.Select(group => group.Key).ToList();
        if (waiting.Count > PackageLimits.PolygonGroups)
            throw _testset.Fault($"has more than {PackageLimits.PolygonGroups} groups. Merge some");
        // A group may only require groups whose folders come before its own.
        while (waiting.Count > 0)
        {
            var next = waiting.Find(name => !DependenciesOf(name).Intersect(waiting).Any())
                ?? throw _groups[waiting[0]]
                    .Fault("depends on groups that depend on each other. Remove one dependency");
            AddGroup(next, [.. testsByGroup[next]]);
            waiting.Remove(next);
        }
        _package.AddYaml("data/secret/test_group.yaml", new() { ["max_score"] = _totalPoints });
    }

    private IEnumerable<string> DependenciesOf(string group) =>
        _groups
            .GetValueOrDefault(group)
            ?.All("dependencies/dependency")
            .Select(dependency => dependency.RequiredText("group"))
        ?? [];

    private void AddGroup(string name, List<Test> tests)
    {
        var group = _groups.GetValueOrDefault(name);
        var ofTests = tests.Sum(test => test.Points);
        var points = ofTests > 0 ? ofTests : group?.Number("points") ?? 0;
        if (group?.Number("points") is > 0 and var declared && declared != points)
            _package.Warn(
                $"The group {name} is declared with {declared} points, but gets the {points} of its tests."
            );
        _foldersByGroup[name] = [];
        if (points == 0 && tests.TrueForAll(test => test.IsSample))
        {
            _foldersByGroup[name].AddRange(tests.Select(test => $"sample/{test.Name}"));
        }
        else if (group?.Text("points-policy") == "complete-group")
        {
            if (CheckerGivesPoints && points > 0)
                _package.Warn(
                    $"The checker gives partial points, so the group {name} earns the share of its weakest test."
                );
            AddFolder(name, tests, points, CheckerGivesPoints ? "min" : "pass-fail");
        }
        else
        {
            // The tests of a folder share its points equally, so each worth needs a folder of its own.
            foreach (var alike in tests.GroupBy(test => test.Points))
                AddFolder(
                    name,
                    [.. alike],
                    ofTests > 0 ? alike.Key * alike.Count() : points,
                    "sum"
                );
        }
    }

    private void AddFolder(string group, List<Test> tests, decimal points, string aggregation)
    {
        var number = $"{++_folderCount}".PadLeft($"{_tests.Count}".Length, '0');
        var folder =
            group == "" ? $"secret/{number}" : $"secret/{number}-{PackageWriter.PlainName(group)}";
        foreach (
            var missing in DependenciesOf(group).Where(name => !_foldersByGroup.ContainsKey(name))
        )
            _package.Warn($"The group {group} depends on {missing}, which has no tests.");
        List<string> required =
        [
            .. DependenciesOf(group)
                .SelectMany(name => _foldersByGroup.GetValueOrDefault(name, [])),
        ];
        _package.AddYaml(
            $"data/{folder}/test_group.yaml",
            new()
            {
                ["max_score"] = points,
                ["score_aggregation"] = aggregation,
                ["require_pass"] = required.Count > 0 ? required : null,
            }
        );
        var share = aggregation == "sum" ? points / tests.Count : points;
        foreach (var test in tests)
            AddTest(folder, test, fullPoints: test.Points > 0 ? test.Points : share);
        _foldersByGroup[group].Add(folder);
        _totalPoints += points;
    }

    /// <param name="fullPoints">What the checker gives a faultless answer.</param>
    private void AddTest(string folder, Test test, decimal fullPoints)
    {
        var stem = $"data/{folder}/{test.Name}";
        _package.Add($"{stem}.in", Find(PathOf("input-path-pattern", test)));
        var answer = PathOf("answer-path-pattern", test);
        _package.Add(
            $"{stem}.ans",
            IsInteractive ? _files.Find(answer) ?? Blobs.Content.Empty : Find(answer)
        );
        _package.AddYaml(
            $"{stem}.yaml",
            new()
            {
                ["input_validator_args"] =
                    test.Group == "" ? null : new[] { "--group", test.Group },
                ["output_validator_args"] =
                    CheckerGivesPoints && IsScoring
                        ? new[] { $"{(CheckerGivesPercent ? 100 : fullPoints)}" }
                        : null,
            }
        );
    }

    private Blobs.Content Find(string path) =>
        _files.Find(path)
        ?? throw new PackageException(
            $"{path} is missing, so this is not a full package. "
                + "In Polygon, create a full package and download its Linux version."
        );

    private string PathOf(string pattern, Test test) =>
        NumberFormat()
            .Replace(_testset.RequiredText(pattern), format =>
                $"{test.Number}".PadLeft(
                    format.Groups[1].Success ? format.Groups[1].Value[0] - '0' : 0,
                    '0'
                )
            );

    [GeneratedRegex("%(?:0([1-9]))?d")]
    private static partial Regex NumberFormat();

    /// <param name="Group">Empty for none.</param>
    private sealed record Test(
        int Number,
        string Name,
        bool IsSample,
        string Group,
        decimal Points
    );
}
