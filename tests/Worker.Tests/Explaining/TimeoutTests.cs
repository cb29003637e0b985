using Judge.Core.Results;

namespace Judge.Worker.Tests.Explaining;

/// <summary>The problem is to print n. The reference counts up to it.</summary>
public class TimeoutTests(TestEngine engine) : IClassFixture<TestEngine>
{
    private const string Start =
        "#include <stdio.h>\nint main() { long n; scanf(\"%ld\", &n); volatile long x = 0;\n";
    private const string End = "\nprintf(\"%ld\\n\", n); }";

    private static readonly TestPackage Bare = TestPackage
        .Modern("limits: { time_limit: 0.2 }")
        .WithTest("sample/1", "3", "3")
        .WithTest("secret/1", "987654", "987654");

    private static readonly TestPackage Studied = Bare.With(
            "make.c",
            "#include <stdio.h>\nint main(int count, char** words) { puts(words[2]); }"
        )
        .With("count.c", $"{Start}for (long i = 0; i < n; i++) x++;{End}")
        .With(
            "judge.yaml",
            """
            reference: count.c
            generator: make.c
            studies:
              first: { arguments: $n, sweep: { n: [1, 2] } }
              growth: { arguments: $n, sweep: { n: [100, 200, 400, 800, 1600, 1000000] }, explains_timeouts: true }
            """
        );

    [Theory]
    [InlineData(
        "for (long i = 0; i < n * n; i++) x++;",
        "grow as n², and the reference's grow as n. Expect .* at n = 1000000.*faster algorithm.*runs n² times"
    )]
    [InlineData(
        "for (long i = 0; i < n * 5000; i++) x++;",
        "grow as n, and the reference's grow as n.*constant too large"
    )]
    [InlineData(
        "while (n > 1000) x++;",
        "stopped at n = 1600, although it finishes n = 800.*endless loop"
    )]
    public async Task A_study_tells_a_slow_algorithm_from_a_large_constant_and_an_endless_loop(
        string loop,
        string expected
    )
    {
        var (result, explanation) = await engine.ExplainAsync(Studied, "c", Start + loop + End);

        Assert.Equal((Verdict.TLE, 3), (result.Verdict, explanation.FindMainLine()?.Line));
        Assert.Matches(expected, string.Join(' ', explanation.Notes));
    }

    [Theory]
    [InlineData("n == 3", 3)]
    [InlineData("n == 987654", null)]
    public async Task Without_a_study_only_an_open_test_is_counted(string condition, int? line)
    {
        var (result, explanation) = await engine.ExplainAsync(
            Bare,
            "c",
            $"{Start}while ({condition}) x++;{End}"
        );

        Assert.Equal((Verdict.TLE, line), (result.Verdict, explanation.FindMainLine()?.Line));
    }
}
