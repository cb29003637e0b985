using System.Text.RegularExpressions;

namespace Judge.Core.Packages.Importing;

internal enum TestFileRole
{
    /// <summary>An input if an answer goes with it, as in <c>01</c> and <c>01.a</c>.</summary>
    Unmarked,
    Input,
    Answer,
}

/// <summary>What a path says about a test's file. The path is read as words and numbers, in any letter case.</summary>
/// <param name="Words">Those that do not mark a role. An input and its answer have the same ones.</param>
internal sealed partial record TestFileName(
    string Path,
    TestFileRole Role,
    IReadOnlyList<string> Words
)
{
    private static readonly string[] InputWords = ["in", "inp", "input", "inputs", "stdin"];
    private static readonly string[] AnswerWords =
    [
        "ans",
        "answer",
        "answers",
        "out",
        "outp",
        "output",
        "outputs",
        "expected",
        "exp",
        "stdout",
        "result",
        "results",
    ];

    // Too short or too common to mean anything elsewhere in a path.
    private static readonly string[] InputExtensions = ["i", "dat"];
    private static readonly string[] AnswerExtensions =
    [
        "a",
        "o",
        "ok",
        "sol",
        "res",
        "ref",
        "cor",
    ];

    public string Key { get; } = string.Join(' ', Words);

    public static TestFileName Parse(string path)
    {
        var stem = path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase)
            ? path[..^".txt".Length]
            : path;
        var extension = System.IO.Path.GetExtension(stem).TrimStart('.').ToLowerInvariant();
        var byExtension =
            InputExtensions.Contains(extension) ? TestFileRole.Input
            : AnswerExtensions.Contains(extension) ? TestFileRole.Answer
            : RoleOf(extension);
        if (byExtension != TestFileRole.Unmarked)
            stem = stem[..^(extension.Length + 1)];
        List<string> words =
        [
            .. Word().Matches(stem).Select(word => word.Value.ToLowerInvariant()),
        ];

        // The extension decides first, then a folder such as output/, then the last word that is a mark.
        var role = stem.Split('/')
            .SkipLast(1)
            .Reverse()
            .Select(folder => RoleOf(folder.ToLowerInvariant()))
            .Prepend(byExtension)
            .Concat(Enumerable.Reverse(words).Select(RoleOf))
            .FirstOrDefault(found => found != TestFileRole.Unmarked);
        return new TestFileName(
            path,
            role,
            words.FindAll(word => RoleOf(word) == TestFileRole.Unmarked)
        );
    }

    private static TestFileRole RoleOf(string word) =>
        InputWords.Contains(word) ? TestFileRole.Input
        : AnswerWords.Contains(word) ? TestFileRole.Answer
        : TestFileRole.Unmarked;

    // A number; a mark, even within a word such as testinput; or other letters up to one of these.
    [GeneratedRegex(
        @"[0-9]+|(?i:inputs?|outputs?|answers?|expected)|((?!(?i:input|output|answer|expected))[\p{L}\p{M}])+"
    )]
    private static partial Regex Word();
}
