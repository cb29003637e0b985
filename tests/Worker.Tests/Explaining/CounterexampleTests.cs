using Judge.Core.Results;
using Judge.Worker.Explaining;

namespace Judge.Worker.Tests.Explaining;

/// <summary>
/// The problem: print the largest of n numbers from -99 to 99. Its tools are in C#, which shares a process.
/// </summary>
public class CounterexampleTests(TestEngine engine) : IClassFixture<TestEngine>
{
    private const string Read =
        "Console.ReadLine(); var a = Console.ReadLine().Split().Select(int.Parse).ToList();";
    private const string Right = $"{Read} Console.WriteLine(a.Max());";
    private const string StartsAtZero = $"{Read} Console.WriteLine(Math.Max(0, a.Max()));";

    private const string Validator = """
        var lines = Console.In.ReadToEnd().Split('\n');
        var a = lines[1].Split(' ').Select(int.Parse).ToList();
        var least = args.Length > 0 ? int.Parse(args[0]) : 1;
        return lines is [_, _, ""] && int.Parse(lines[0]) == a.Count
            && a.Count >= least && a.All(x => Math.Abs(x) < 100) ? 42 : 43;
        """;

    private const string Generator = """
        var (random, n) = (new Random((int)(long.Parse(args[0]) % int.MaxValue)), int.Parse(args[1]));
        Console.WriteLine(n);
        Console.WriteLine(string.Join(' ', Enumerable.Range(0, n).Select(_ => random.Next(-99, int.Parse(args[2])))));
        """;

    private static readonly TestPackage Bare = TestPackage
        .Modern("limits: { time_limit: 5, memory: 256 }")
        .WithTest("sample/1", "3\n4 7 5", "7")
        .With("submissions/accepted/right.cs", Right);

    private static readonly TestPackage Varied = Bare.WithTest(
            "secret/1",
            "6\n-31 -41 -59 -26 -53 -58",
            "-26"
        )
        .With("input_validators/validator.cs", Validator);

    private static readonly TestPackage Generated = Varied
        .With("generator.cs", Generator)
        .With(
            "judge.yaml",
            "reference: submissions/accepted/right.cs\ngenerator: generator.cs\ntests: { secret: { large: 500 100 } }"
        );

    [Theory]
    [InlineData("csharp", StartsAtZero)]
    [InlineData(
        "csharp",
        $"{Read} foreach (var x in a) S.Best = Math.Max(S.Best, x); Console.WriteLine(S.Best); "
            + $"class S {{ public static int Best; }}"
    )]
    [InlineData("csharp", $"{StartsAtZero} Environment.Exit(0);")]
    [InlineData("python3", "input()\nprint(max(0, *map(int, input().split())))")]
    public async Task A_generated_input_is_shrunk_to_the_one_number_that_matters(
        string language,
        string source
    )
    {
        var example = (await engine.ExplainAsync(Generated, language, source))
            .Explanation
            .Counterexample!;

        Assert.Matches(@"\A1\n-\d\n\z", example.Input);
        Assert.Equal(
            (Verdict.WA, example.Input[2..], "0\n"),
            (example.Verdict, example.Expected, example.Output)
        );
    }

    [Fact]
    public async Task Without_a_generator_the_samples_are_varied() =>
        Assert.Matches(
            @"\A1\n-\d\n\z",
            (await engine.ExplainAsync(Varied, "csharp", StartsAtZero))
                .Explanation
                .Counterexample!
                .Input
        );

    [Fact]
    public async Task Without_a_validator_nothing_is_guessed()
    {
        var (result, explanation) = await engine.ExplainAsync(
            Bare.WithTest("secret/1", "1\n-5", "-5"),
            "csharp",
            StartsAtZero
        );

        Assert.Equal((Verdict.WA, null), (result.Verdict, explanation.Counterexample));
    }

    [Fact]
    public async Task A_right_program_gets_none_even_if_it_cannot_share_a_process()
    {
        // In a shared process its output comes too late, or lands in the next run's.
        const string Late =
            $"new Thread(() => {{ {Read} Thread.Sleep(2); Console.WriteLine(a.Max()); }}).Start();";
        var (result, explanation) = await engine.ExplainAsync(
            Varied.With(
                "input_validators/few.cs",
                "return Console.ReadLine() == \"3\" && Console.ReadLine().Length < 6 ? 42 : 43;"
            ),
            "csharp",
            Late
        );

        Assert.Equal((Verdict.AC, null), (result.Verdict, explanation.Counterexample));
    }

    [Theory]
    [InlineData("a")]
    [InlineData("z")]
    public async Task An_input_on_which_any_accepted_solution_differs_is_not_shown(string name)
    {
        var disputed = Generated
            .With("submissions/accepted/other.cs", $"{Read} Console.WriteLine(a.Order().Last());")
            .With(
                $"submissions/accepted/{name}.cs",
                $"{Read} Console.WriteLine(a.Count == 6 ? a.Max() : Math.Max(1, a.Max()));"
            );

        Assert.Null(
            (await engine.ExplainAsync(disputed, "csharp", StartsAtZero)).Explanation.Counterexample
        );
    }

    [Fact]
    public async Task A_hidden_test_is_never_shown_though_the_generator_makes_it_again()
    {
        var package = Generated
            .With("generator.cs", "Console.WriteLine(\"2\\n-77 -88\");")
            .With(
                "judge.yaml",
                "reference: submissions/accepted/right.cs\ngenerator: generator.cs\ntests: { secret: { fixed: x } }"
            );

        var (_, explanation) = await engine.ExplainAsync(
            package,
            "csharp",
            $"{Read} Console.WriteLine(a is [-77, -88] ? 0 : a.Max());"
        );

        Assert.Null(explanation.Counterexample);
        Assert.Contains("fails a short hidden test", Assert.Single(explanation.Notes).Text);
    }

    [Fact]
    public async Task A_program_that_fails_only_on_large_inputs_is_told_so()
    {
        var package = Generated.With(
            "judge.yaml",
            Generated.Files.ReadText("judge.yaml").Replace("500", "3000")
                + "\nsmall_inputs: [1..9 -20..100]"
        );

        var (_, explanation) = await engine.ExplainAsync(
            package,
            "csharp",
            $"{Read} Console.WriteLine(a.Count > 2000 ? 100 : a.Max());"
        );

        Assert.Contains("fails only on large inputs", Assert.Single(explanation.Notes).Text);
    }

    [Fact]
    public async Task It_keeps_to_the_easiest_subtask_that_failed_and_asks_the_checker()
    {
        var package = TestPackage
            .Modern("type: scoring\nlimits: { time_limit: 5, memory: 256 }")
            .WithTest("sample/1", "4\n-4 -7 5 1", "5")
            .WithTest("secret/a/1", "4\n-9 -8 -7 -66", "-7")
            .WithTest("secret/b/1", "1\n-66", "-66")
            .With("data/secret/a/test_group.yaml", "max_score: 50\ninput_validator_args: ['4']")
            .With("data/secret/b/test_group.yaml", "max_score: 50")
            .With("input_validators/validator.cs", Validator)
            .With(
                "output_validator/checker.cs",
                "return Console.ReadLine()?.TrimEnd('!') == File.ReadAllText(args[1]).Trim() ? 42 : 43;"
            )
            .With("submissions/accepted/right.cs", Right);

        var example = (
            await engine.ExplainAsync(
                package,
                "csharp",
                $"{Read} Console.WriteLine(Math.Max(0, a.Max()) + \"!\");"
            )
        )
            .Explanation
            .Counterexample!;

        Assert.Equal("a", example.Subtask);
        Assert.Matches(@"\A4\n(-\d+[ \n]){4}\z", example.Input);
    }

    [Fact]
    public async Task A_counterexample_of_the_class_is_tried_first()
    {
        var options = new ExplainOptions
        {
            Known =
            [
                new("1\n8\n", "8\n", "8\n", "secret/1"),
                new("2\n-12 -34\n", "-12\n", "-12\n", "secret/1"),
            ],
        };

        Assert.Equal(
            "2\n-12 -34\n",
            (await engine.ExplainAsync(Generated, "csharp", StartsAtZero, options))
                .Explanation
                .Counterexample!
                .Input
        );
    }
}
