namespace Judge.Core.Problems.UnitTests;

/// <summary>Finds doctest's test cases in a C++ source.</summary>
internal static class DoctestCases
{
    private static readonly string[] Macros =
    [
        "TEST_CASE",
        "TEST_CASE_FIXTURE",
        "TEST_CASE_TEMPLATE",
        "SCENARIO",
    ];

    public static List<TestMethod> Find(string source)
    {
        var tokens = new SourceTokens(source);
        return
        [
            .. from index in Enumerable.Range(0, tokens.Count)
            where Macros.Contains(tokens[index].Replace("DOCTEST_", "")) && tokens[index + 1] == "("
            let arguments = tokens.Inside(index + 1)
            let literals = arguments
                .SkipWhile(token => !IsString(token))
                .TakeWhile(IsString)
                .ToList()
            where literals.Count > 0
            let name = string.Concat(literals.Select(Unquote))
            select new TestMethod(
                name,
                name,
                arguments.Contains("skip") && !arguments.Contains("false")
            ),
        ];
    }

    private static bool IsString(string token) => token is ['"', .., '"'];

    private static string Unquote(string literal) =>
        literal[1..^1].Replace("\\\"", "\"").Replace(@"\\", @"\");
}
