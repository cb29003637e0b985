using Judge.Core;
using Judge.Core.Packages;
using Judge.Core.Problems;

namespace Judge.Worker.Tests.Preparation;

public class PreparationTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private static readonly TestPackage Generated = TestPackage
        .Modern("limits: { time_limit: 1 }")
        .With(
            "judge.yaml",
            "reference: submissions/accepted/a.py\ngenerator: generators/g.py\ntests: { secret/x: { one: "
                + "small, two: small }, secret/y: { one: small } }"
        )
        .With("generators/g.py", "import sys; print(*sys.argv[1:])")
        .With("submissions/accepted/a.py", "print(input()[::-1])")
        .With("data/sample/1.in", "typed\n");

    [Fact]
    public async Task Inputs_come_from_the_generator_and_answers_from_the_reference()
    {
        Assert.False(Generated.Read().IsPrepared);
        var problem = await judge.Engine.PrepareAsync(Generated.Read());
        var inputs = Inputs(problem);
        Assert.Equal(
            inputs.Select(input => string.Concat(input.Reverse())),
            problem.Tests.Select(test => problem.AnswerOf(test).Excerpt(99).Trim())
        );
        Assert.Matches(@"^\d{10,} small$", inputs[1]);
        Assert.NotEqual(inputs[1], inputs[2]);
        Assert.Equal(inputs[1], inputs[3]);
    }

    [Fact]
    public async Task Another_installation_has_other_hidden_tests()
    {
        using var folder = new TemporaryFolder();
        await using var other = await Engine.StartAsync(new DataFolder(folder.Path));
        Assert.Equal(
            ["typed"],
            Inputs(await judge.Engine.PrepareAsync(Generated.Read()))
                .Intersect(Inputs(await other.PrepareAsync(Generated.Read())))
        );
    }

    [Fact]
    public async Task Tests_are_made_again_only_when_what_makes_them_changes()
    {
        var unrepeatable = Generated.With(
            "generators/g.py",
            "import os; print(os.urandom(9).hex())"
        );
        var first = Inputs(await judge.Engine.PrepareAsync(unrepeatable.Read()));
        await using var restarted = await Engine.StartAsync(new DataFolder(judge.Data.Path));
        Assert.Equal(
            first,
            Inputs(
                await restarted.PrepareAsync(
                    unrepeatable.With("statement/problem.en.md", "Reworded.").Read()
                )
            )
        );

        var changed = await restarted.PrepareAsync(
            unrepeatable.With("submissions/accepted/a.py", "print('new')").Read()
        );
        Assert.All(changed.Tests, test =>
            Assert.Equal("new\n", changed.AnswerOf(test).Excerpt(99))
        );
    }

    [Theory]
    [InlineData("generators/g.py", ".in cannot be made: generators/g.py")]
    [InlineData("submissions/accepted/a.py", ".ans cannot be made: submissions/accepted/a.py")]
    public async Task A_failing_program_is_named_with_its_test_and_its_error(
        string program,
        string message
    )
    {
        var failure = await Assert.ThrowsAsync<PackageException>(() =>
            judge.Engine.PrepareAsync(
                Generated.With(program, "print(1); raise ValueError('why')").Read()
            )
        );
        Assert.Contains(message, failure.Message);
        Assert.Contains("why", failure.Message);
    }

    [Fact]
    public async Task A_missing_time_limit_is_derived_from_the_slowest_accepted_solution()
    {
        var package = TestPackage
            .Modern("limits: { time_resolution: 2, time_multipliers: { ac_to_time_limit: 10 } }")
            .WithTest("secret/1")
            .With("submissions/accepted/quick.c", "int main() { puts(\"ok\"); }")
            .With(
                "submissions/accepted/slow.c",
                "#include <stdio.h>\n#include <time.h>\nint main() { while (clock() < CLOCKS_PER_SEC / 4); "
                    + "puts(\"ok\"); }"
            )
            .With("submissions/time_limit_exceeded/endless.c", "int main() { for (;;); }");
        Assert.Equal(
            TimeSpan.FromSeconds(4),
            (await judge.Engine.PrepareAsync(package.Read())).Limits.Time
        );
    }

    private static List<string> Inputs(Problem problem) =>
        [.. problem.Tests.Select(test => problem.InputOf(test).Excerpt(99).Trim())];
}
