using System.Xml.Linq;

namespace Judge.Core.Packages.Importing;

/// <summary>Converts a full package from Codeforces' Polygon.</summary>
internal sealed class PolygonPackage(PackageFiles files)
{
    public const string SettingsName = "problem.xml";

    private readonly XElement _problem = PolygonXml.Read(files, SettingsName);

    /// <summary>The zip's own name carries a revision and a platform, as in <c>sum-7$linux</c>.</summary>
    public string? ShortName => _problem.Text("short-name");

    public PackageFiles Convert(List<string> warnings)
    {
        var package = new PackageWriter(warnings);
        var judging = _problem.Element("judging")
            ?? throw _problem.Fault("has no <judging>, so it is not from Polygon");
        var testset = ChooseTestset(judging, package);
        if (judging.Number("run-count") > 1)
            throw judging.Fault(
                "runs the program twice, which Judge cannot convert. Rewrite it as a multi-pass package"
            );
        if (
            judging.Text("input-file") is not (null or "stdin")
            || judging.Text("output-file") is not (null or "stdout")
        )
            package.Warn(
                "In Polygon, programs for this problem use named files. "
                    + "Here they use standard input and output, so change the statement and the solutions."
            );

        var programs = new PolygonPrograms(files, _problem, package);
        var tests = new PolygonTests(files, testset, package)
        {
            IsInteractive = programs.IsInteractive,
            CheckerGivesPoints = programs.CheckerGivesPoints,
            CheckerGivesPercent = judging.Text("treat-points-from-checker-as-percent") == "true",
        };
        programs.Add();
        tests.Add();
        var titles = new PolygonStatements(files, _problem, package).Add(tests.SampleNames);
        List<string> types =
        [
            tests.IsScoring ? "scoring" : "pass-fail",
            .. programs.IsInteractive ? ["interactive"] : Array.Empty<string>(),
        ];
        package.AddYaml(
            "problem.yaml",
            new()
            {
                ["problem_format_version"] = "2025-09",
                ["type"] = types,
                ["name"] = titles.Count > 0 ? titles : ShortName,
                ["limits"] = new Dictionary<string, decimal>
                {
                    ["time_limit"] = (testset.Number("time-limit") ?? 1000) / 1000,
                    ["memory"] = Math.Ceiling(
                        (testset.Number("memory-limit") ?? 256 << 20) / (1 << 20)
                    ),
                    // Polygon sets no limit, and some of its problems print a lot.
                    ["output"] = 256,
                },
            }
        );
        return package.Files;
    }

    private static XElement ChooseTestset(XElement judging, PackageWriter package)
    {
        List<XElement> all = [.. judging.Elements("testset")];
        var chosen = all.Find(testset => testset.Text("name") == "tests")
            ?? all.FirstOrDefault()
            ?? throw judging.Fault("has no <testset>");
        foreach (var other in all.Where(testset => testset != chosen))
            package.Warn(
                $"The test set '{other.Text("name")}' was left out; '{chosen.Text("name")}' is used."
            );
        return chosen;
    }
}
