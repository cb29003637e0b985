using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Judge.Core.Packages.Importing;

/// <summary>Lays out a Polygon package's checker, interactor, validators and solutions.</summary>
internal sealed partial class PolygonPrograms(
    PackageFiles files,
    XElement problem,
    PackageWriter package
)
{
    private readonly XElement? _checker = problem.All("assets/checker/source").FirstOrDefault();
    private readonly XElement? _interactor = problem
        .All("assets/interactor/source")
        .FirstOrDefault();

    public bool IsInteractive => _interactor is not null;

    public bool CheckerGivesPoints =>
        new[] { _checker, _interactor }
            .OfType<XElement>()
            .Any(source => PointsCall().IsMatch(files.ReadText(source.RequiredText("path"))));

    private IEnumerable<XElement> Resources => problem.All("files/resources/file");

    public void Add()
    {
        AddChecker();
        foreach (
            var source in problem
                .All("assets/validators/validator/source")
                .Concat(problem.All("assets/validator/source"))
        )
            AddValidator(source);
        AddSolutions();
        // A grader or header that Polygon compiles with every solution.
        foreach (
            var resource in Resources.Where(file =>
                file.All("assets/asset").Any(asset => asset.Text("name") == "solution")
            )
        )
        {
            var path = resource.RequiredText("path");
            if (LanguageOf(resource.Text("for-types") ?? "") is { } language)
                package.Add($"include/{language}/{Path.GetFileName(path)}", files[path]);
            else
                package.Warn(
                    $"{path} was left out: Judge does not know the language that it is for."
                );
        }
    }

    private void AddChecker()
    {
        if (_checker is null && _interactor is null)
        {
            package.Warn("The package has no checker, so outputs are compared token by token.");
            return;
        }
        var build = new List<string>();
        string? Start(XElement? source, string role) =>
            source is null
                ? null
                : AddTool("output_validator", source, role, build)
                    ?? throw source.Fault(
                        $"is a {role} in {source.Text("type")}. Judge converts only those in C++ and Python 3"
                    );
        package.AddText(
            "output_validator/run",
            TestlibScripts.Checker(Start(_checker, "checker"), Start(_interactor, "interactor"))
        );
        package.AddText("output_validator/build", TestlibScripts.Build(build));
    }

    private void AddValidator(XElement source)
    {
        var path = source.RequiredText("path");
        var folder =
            $"input_validators/{PackageWriter.PlainName(Path.GetFileNameWithoutExtension(path))}";
        var build = new List<string>();
        if (AddTool(folder, source, "validator", build) is not { } command)
        {
            package.Warn(
                $"{path} was left out: Judge converts only validators in C++ and Python 3."
            );
            return;
        }
        package.AddText($"{folder}/run", TestlibScripts.Validator(command));
        package.AddText($"{folder}/build", TestlibScripts.Build(build));
    }

    /// <summary>Copies a program under the name of its role, so no name from the package reaches a script.</summary>
    /// <returns>The shell words that start it, or null if its language is not supported.</returns>
    private string? AddTool(string folder, XElement source, string role, List<string> build)
    {
        var type = source.Text("type") ?? "cpp";
        var language = LanguageOf(type);
        if (language is not ("cpp" or "python3"))
            return null;
        string[] companions = language == "cpp" ? [".h", ".hpp"] : [".py"];
        foreach (
            var path in Resources
                .Select(file => file.RequiredText("path"))
                .Where(path => companions.Contains(Path.GetExtension(path)))
        )
            package.Add($"{folder}/{Path.GetFileName(path)}", files[path]);
        package.Add(
            $"{folder}/{role}{(language == "cpp" ? ".cpp" : ".py")}",
            files[source.RequiredText("path")]
        );
        if (language == "python3")
            return $"python3 \"$here/{role}.py\"";
        var standard = NewerStandard().IsMatch(type) ? "gnu++20" : "gnu++17";
        build.Add($"g++ -O2 -std={standard} -I. -o {role} {role}.cpp");
        return $"\"$here/{role}\"";
    }

    private void AddSolutions()
    {
        var rules = new Dictionary<string, object?>();
        foreach (var solution in problem.All("assets/solutions/solution"))
        {
            var source = solution.Element("source") ?? throw solution.Fault("has no <source>");
            var (path, tag) = (source.RequiredText("path"), solution.Text("tag"));
            var folder = tag switch
            {
                "main" or "accepted" => "accepted",
                "wrong-answer" or "presentation-error" => "wrong_answer",
                "time-limit-exceeded" => "time_limit_exceeded",
                "memory-limit-exceeded" => "memory_limit_exceeded",
                "time-limit-exceeded-or-memory-limit-exceeded" => "brute_force",
                "time-limit-exceeded-or-accepted" => "accepted_or_slow",
                "rejected" or "incorrect" => "rejected",
                _ => null,
            };
            if (folder is null)
            {
                package.Warn($"{path} was left out, because it is tagged '{tag}'.");
                continue;
            }
            var name = $"{folder}/{PackageWriter.PlainName(Path.GetFileName(path))}";
            package.Add($"submissions/{name}", files[path]);
            if (folder == "accepted_or_slow")
                rules[folder] = new Dictionary<string, string[]> { ["permitted"] = ["AC", "TLE"] };
            if (LanguageOf(source.Text("type") ?? "") == "python2")
                rules[name] = new Dictionary<string, string> { ["language"] = "python2" };
        }
        package.AddYaml("submissions/submissions.yaml", rules);
    }

    /// <param name="type">Such as <c>cpp.g++17</c>, <c>python.pypy3-64</c> or <c>java*</c>.</param>
    private static string? LanguageOf(string type) =>
        type.Split('.')[0].TrimEnd("*0123456789".ToCharArray()) switch
        {
            "python" => type is "python.2" or "python.pypy2" ? "python2" : "python3",
            "cpp" => "cpp",
            "c" => "c",
            "java" => "java",
            "csharp" => "csharp",
            _ => null,
        };

    [GeneratedRegex(@"\+\+2[0-9]")]
    private static partial Regex NewerStandard();

    [GeneratedRegex(@"\bquitp(i)?\s*\(|\b_points\b|exit\s*\(\s*7\s*\)")]
    private static partial Regex PointsCall();
}
