using Judge.Core.Results;
using static Judge.Worker.Tests.TestEngine;

namespace Judge.Worker.Tests.Judging;

public class ByteOrderMarkTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private const string CSharp = """
        using var output = new StreamWriter(Console.OpenStandardOutput(), System.Text.Encoding.UTF8);
        output.AutoFlush = true;
        output.WriteLine(Console.ReadLine());
        """;

    private const string Python =
        "import sys; sys.stdout.reconfigure(encoding='utf-8-sig'); print(input())";

    private const string ExactChecker = """
        import sys
        exit(42 if sys.stdin.buffer.read() == open(sys.argv[2], 'rb').read() else 43)
        """;

    private static readonly TestPackage Package = PackageWith("ok", "ok");

    [Theory]
    [InlineData("csharp", CSharp)]
    [InlineData("python3", Python)]
    public async Task No_kind_of_checker_holds_a_leading_mark_against_a_program(
        string language,
        string source
    )
    {
        TestPackage[] packages =
        [
            Package,
            Package.With(
                "data/secret/test_group.yaml",
                "output_validator_args: [space_change_sensitive]"
            ),
            Package.With("output_validator/check.py", ExactChecker),
            TestPackage
                .Modern("type: interactive\nlimits: { time_limit: 20 }")
                .WithTest("secret/1")
                .With(
                    "output_validator/check.py",
                    "import sys; print('ok', flush=True); exit(42 if sys.stdin.read() == 'ok\\n' else 43)"
                ),
        ];
        foreach (var package in packages)
            AssertVerdict(Verdict.AC, await judge.GradeAsync(package, language, source));
    }

    [Fact]
    public async Task A_custom_checker_gets_the_mark_if_the_answer_has_one() =>
        AssertVerdict(
            Verdict.AC,
            await judge.GradeAsync(
                PackageWith("ok", "\uFEFFok").With("output_validator/check.py", ExactChecker),
                "python3",
                Python
            )
        );

    [Fact]
    public async Task A_custom_checkers_message_names_invisible_characters()
    {
        var package = Package.With(
            "output_validator/check.py",
            "import sys; open(sys.argv[3] + 'teammessage.txt', 'w').write(f'Not {input()}!'); exit(43)"
        );

        var result = await judge.GradeAsync(package, "python3", "print('o\\u200bk')");

        Assert.Equal("Not o⟨zero-width space⟩k!", result.Tests.Single().Message);
    }
}
