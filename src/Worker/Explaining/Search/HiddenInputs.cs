using Judge.Core.Blobs;
using Judge.Core.Problems;

namespace Judge.Worker.Explaining.Search;

/// <summary>
/// Recognises the inputs that students may not see. A generator can make one again, and so can shrinking.
/// </summary>
internal sealed class HiddenInputs(Problem problem)
{
    private readonly HashSet<string> _keys =
    [
        .. problem
            .DataTests.Where(test => !IsShown(test))
            .Select(problem.InputOf)
            .Where(input => input.Length <= 2 * ProblemTools.MaxTextBytes)
            .Select(input => KeyOf(input.Excerpt(int.MaxValue))),
    ];

    /// <summary>Changes when any of them does.</summary>
    public string Hash => Content.FromText(string.Concat(_keys.Order(StringComparer.Ordinal))).Hash;

    public static bool IsShown(TestCase test) =>
        test is { IsSample: true, IsOpen: true, HasSecretFiles: false };

    /// <summary>A sample that is also a hidden test is no secret.</summary>
    public bool Contains(string input) =>
        KeyOf(input) is var key
        && _keys.Contains(key)
        && !problem.DataTests.Any(test =>
            IsShown(test)
            && KeyOf(problem.InputOf(test).Excerpt(2 * ProblemTools.MaxTextBytes)) == key
        );

    private static string KeyOf(string input) =>
        Content
            .FromText(
                string.Join(' ', input.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            )
            .Hash;
}
