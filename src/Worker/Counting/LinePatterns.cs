using System.Text.RegularExpressions;
using Judge.Core.Studies.Counting;

namespace Judge.Worker.Counting;

/// <summary>What a line of source does, as far as its words tell in any of the counted languages.</summary>
internal static partial class LinePatterns
{
    public static bool IsLoop(string line) => Loop.IsMatch(line);

    /// <summary>The standard libraries' sorts and ordered collections are known by their names.</summary>
    public static LibraryUse? FindLibraryUse(string line) =>
        Ordered.Match(line) is { Success: true } ordered
            ? new LibraryUse(ordered.Groups["name"].Value, IsSort: false)
        : Sort.Match(line) is { Success: true } sort
            ? new LibraryUse(sort.Groups["name"].Value, IsSort: true)
        : null;

    [GeneratedRegex(@"^[\s}]*(for|foreach|while)\b")]
    private static partial Regex Loop { get; }

    [GeneratedRegex(
        @"\b(?<name>[sS]ort|sorted|(stable_|partial_|arg|q)sort|parallelSort|Order(By)?(Descending)?)\s*\("
    )]
    private static partial Regex Sort { get; }

    [GeneratedRegex(
        @"\b(?<name>(multi)?(set|map)|priority_queue|PriorityQueue|Tree(Map|Set)|Sorted(Set|Dictionary|List))\s*<"
            + @"|\b(?<name>(lower|upper)_bound|binary_search|[bB]inarySearch|bsearch|(push|pop)_heap"
            + @"|heap(push|pop|replace|pushpop)|(bisect|insort)(_left|_right)?|PriorityQueue)\s*\("
    )]
    private static partial Regex Ordered { get; }
}
