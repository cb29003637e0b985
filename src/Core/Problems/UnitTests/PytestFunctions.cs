using System.Text.RegularExpressions;

namespace Judge.Core.Problems.UnitTests;

/// <summary>Finds the functions and methods that pytest collects from a Python file.</summary>
internal static partial class PytestFunctions
{
    public static bool HasUsualName(string path) =>
        Path.GetFileNameWithoutExtension(path) is var stem
        && (
            stem.StartsWith("test_", StringComparison.Ordinal)
            || stem.EndsWith("_test", StringComparison.Ordinal)
        );

    public static List<TestMethod> Find(string path, string source)
    {
        var lines = Statement.Matches(CommentOrString.Replace(source, "''"));
        var bases = lines
            .SelectMany(line => line.Groups["bases"].Value.Split([',', ' ']))
            .ToHashSet();
        var found = new List<TestMethod>();
        var blocks = new Stack<Block>();
        var decorators = new List<string>();
        foreach (Match line in lines)
        {
            var (indent, keyword, name) = (
                line.Groups["indent"].Length,
                line.Groups["keyword"].Value.Trim(),
                line.Groups["name"].Value
            );
            if (keyword == "@")
            {
                decorators.Add(name.Split('.')[^1]);
                continue;
            }
            while (blocks.TryPeek(out var ended) && ended.Indent >= indent)
                blocks.Pop();
            var owner = blocks.FirstOrDefault();
            var isCollected = owner?.HoldsTests ?? true;
            var isSkipped = decorators.Contains("skip") || owner is { IsSkipped: true };
            if (
                keyword != "class"
                && isCollected
                && name.StartsWith("test", StringComparison.Ordinal)
                && !decorators.Contains("fixture")
            )
            {
                string?[] parts = [Path.GetFileNameWithoutExtension(path), owner?.Name, name];
                found.Add(
                    new TestMethod(
                        string.Join('.', parts.OfType<string>()),
                        $"{path}::{owner?.Name}::{name}",
                        isSkipped
                    )
                );
            }
            // A class with a base may be unittest's, and a base may pass its tests on.
            var holdsTests =
                keyword == "class"
                && isCollected
                && (
                    name.StartsWith("Test", StringComparison.Ordinal)
                    || line.Groups["bases"].Length > 0
                    || bases.Contains(name)
                );
            blocks.Push(new Block(indent, name, holdsTests, isSkipped));
            decorators.Clear();
        }
        return found;
    }

    [GeneratedRegex(
        """"
            \#[^\n]* | """(?:[^\\]|\\.)*?""" | '''(?:[^\\]|\\.)*?''' | "(?:[^"\\\n]|\\.)*" | '(?:[^'\\\n]|\\.)*'
            """",
        RegexOptions.Singleline
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.NonBacktracking
    )]
    private static partial Regex CommentOrString { get; }

    [GeneratedRegex(
        @"^(?<indent>[ \t]*)(?:(?:async +)?(?<keyword>def +|@)(?<name>[\w.]+)"
            + @"|(?<keyword>class +)(?<name>\w+) *(?:\((?<bases>[^)\n]*))?)",
        RegexOptions.Multiline | RegexOptions.NonBacktracking
    )]
    private static partial Regex Statement { get; }

    private sealed record Block(int Indent, string Name, bool HoldsTests, bool IsSkipped);
}
