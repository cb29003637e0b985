using System.Text.Json;
using Judge.Core.Packages;
using Judge.Core.Results;
using Judge.Worker.Caching;
using Judge.Worker.Verification;

namespace Judge.Worker.Tests.Verification;

/// <summary>Verifying repeats only the runs that an edit can change.</summary>
public class ReuseTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private const string Recipe =
        "reference: submissions/accepted/double.py\ngenerator: generators/g.py\n";

    // Each of the two examples also writes a number of its own for every run, which shows a reused result.
    private const string Noise = "import os, sys; print(os.urandom(8).hex(), file=sys.stderr)\n";

    // Three junk programs try three tests each.
    private const int JunkRuns = 9;

    private static readonly TestPackage Original = TestPackage
        .Modern()
        .WithTest("secret/1", "100", "200")
        .WithTest("secret/2", "300", "600")
        .WithTest("secret/3", "400", "800")
        .With("judge.yaml", Recipe + "tests: { secret: { g1: 1 } }")
        .With("generators/g.py", "import sys; print(sys.argv[2])")
        .With("input_validators/digits.py", "exit(42 if input().isdigit() else 43)")
        .With("submissions/accepted/double.py", Noise + "print(2 * int(input()))")
        .With("submissions/wrong_answer/square.py", Noise + "print(int(input()) ** 2)");

    public static TheoryData<string, string, int> Edits =>
        new()
        {
            { "statement/problem.en.md", "Reworded.", 0 },
            { "problem.yaml", "problem_format_version: 2025-09\nlimits: { time_limit: 7 }", 0 },
            { "input_validators/digits.py", "exit(42)", 4 },
            { "submissions/wrong_answer/square.py", "print(0)", 4 },
            // The validator and both examples on the one test.
            { "data/secret/2.in", "0300\n", 3 + 3 },
            // Also the generator and the reference.
            { "judge.yaml", Recipe + "tests: { secret: { g1: 1, g2: 3 } }", 5 },
            {
                "data/secret/test_group.yaml",
                "output_validator_args: [case_sensitive]",
                8 + JunkRuns
            },
            {
                "problem.yaml",
                "problem_format_version: 2025-09\nlimits: { memory: 500 }",
                8 + JunkRuns
            },
            { "include/python3/extra.py", "", 8 + 4 + 2 },
        };

    [Theory]
    [MemberData(nameof(Edits))]
    public async Task An_edit_repeats_only_the_runs_that_it_can_change(
        string path,
        string text,
        int runs
    )
    {
        await VerifyAsync(Original);
        var report = await VerifyAsync(Original.With(path, text));
        Assert.Equal((true, runs), (report.Passed, report.NewRuns));
    }

    [Fact]
    public async Task A_fresh_verification_makes_each_run_once_even_those_that_measure_the_limit()
    {
        var earlier = await VerifyAsync(Original);
        var fresh = await VerifyAsync(Original, isFresh: true);
        Assert.Equal((2 + 4 + JunkRuns + 8, 0), (fresh.NewRuns, fresh.ReusedRuns));
        Assert.Empty(NoiseOf(earlier).Intersect(NoiseOf(fresh)));

        var later = await VerifyAsync(Original);
        Assert.Equal(
            JsonSerializer.Serialize(fresh.Solutions),
            JsonSerializer.Serialize(later.Solutions)
        );
    }

    [Fact]
    public async Task A_changed_limit_gives_the_verdicts_of_the_new_limit()
    {
        async Task<Verdict> VerdictAtAsync(string seconds)
        {
            var package = TestPackage
                .Modern($"limits: {{ time_limit: {seconds} }}")
                .WithTest("secret/1")
                .With(
                    "submissions/accepted/burn.c",
                    "#include <stdio.h>\n#include <time.h>\n"
                        + "int main() { while (clock() < CLOCKS_PER_SEC / 2); puts(\"ok\"); }"
                );
            return (await VerifyAsync(package)).Solutions[0].Result!.Verdict;
        }

        Assert.Equal(Verdict.TLE, await VerdictAtAsync("0.2"));
        Assert.Equal(Verdict.AC, await VerdictAtAsync("5"));
        Assert.Equal(Verdict.TLE, await VerdictAtAsync("0.3"));
    }

    [Fact]
    public async Task Graders_and_failed_builds_are_not_repeated_and_a_damaged_cache_does_no_harm()
    {
        var package = TestPackage
            .Legacy("type: scoring")
            .With(".timelimit", "5")
            .WithTest("secret/graded")
            .With("data/secret/testdata.yaml", "grading: custom")
            .With("graders/grade.py", "import random; print('AC', random.randrange(10 ** 9))")
            .With("input_validators/broken.c", "#error broken")
            .With("submissions/accepted/broken.c", "#error broken")
            .With("submissions/accepted/good.py", "print('ok')");
        var (first, second) = (await VerifyAsync(package), await VerifyAsync(package));
        Assert.Equal((2, 0), (second.Errors.Count, second.NewRuns));
        Assert.Equal(first.Errors, second.Errors);
        Assert.Equal(first.Solutions[1].Result!.Score, second.Solutions[1].Result!.Score);

        foreach (var file in Directory.GetFiles(judge.Data.Subfolder("cache"), "*.json"))
            await File.WriteAllTextAsync(file, "{\"cut off");
        var third = await VerifyAsync(package);
        Assert.Equal(first.Errors, third.Errors);
        Assert.Equal(0, third.ReusedRuns);
    }

    [Fact]
    public void A_file_is_hashed_again_when_it_changes_even_with_the_same_size_and_date()
    {
        using var folder = new TemporaryFolder();
        var root = TestPackage.Modern().WithTest("secret/1", "old").WriteTo(folder);
        var input = $"{root}/data/secret/1.in";
        string HashOfInput(Action afterFilling)
        {
            using var source = PackageSource.Open(root);
            FileHashes.Fill(
                source.ReadProblem(),
                new RunCache(judge.Data, isFresh: false),
                new Tomorrow()
            );
            afterFilling();
            return source.Files["data/secret/1.in"].Hash;
        }

        var old = HashOfInput(() => { });
        // While the file is away, only a remembered hash can be given.
        Assert.Equal(old, HashOfInput(() => Directory.Move(root, folder["away"])));
        Directory.Move(folder["away"], root);

        // File systems' clocks tick every few milliseconds.
        Thread.Sleep(20);
        var date = File.GetLastWriteTimeUtc(input);
        File.WriteAllText(input, "new\n");
        File.SetLastWriteTimeUtc(input, date);
        Assert.NotEqual(old, HashOfInput(() => { }));
    }

    private static IEnumerable<string?> NoiseOf(VerificationReport report) =>
        report.Solutions.SelectMany(solution => solution.Result!.Tests).Select(test => test.Errors);

    private Task<VerificationReport> VerifyAsync(TestPackage package, bool isFresh = false) =>
        judge.Engine.VerifyAsync(package.Read(), new VerifyOptions { IsFresh = isFresh });

    private sealed class Tomorrow : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => base.GetUtcNow().AddDays(1);
    }
}
