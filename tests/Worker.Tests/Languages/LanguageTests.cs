using Judge.Core.Results;
using Judge.Worker.Containers;
using Judge.Worker.Languages;

namespace Judge.Worker.Tests.Languages;

public class LanguageTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private static readonly TestPackage Package = TestPackage
        .Modern("limits: { time_limit: 5 }")
        .WithTest("secret/1", "é", "é 1.5");

    [Theory]
    [InlineData(
        "csharp",
        "using System; namespace N { class P { static async Task<int> Main(string[] a) { await Task.Yield(); "
            + "Console.Write(Console.ReadLine() + ' ' + 1.5); return 0; } } }"
    )]
    [InlineData(
        "csharp",
        "Console.Write($\"{P.R().Match(Console.ReadLine()!)} {double.Parse(\"1.5\")}\"); "
            + "partial class P { [System.Text.RegularExpressions.GeneratedRegex(\"é\")] public static partial "
            + "System.Text.RegularExpressions.Regex R(); }"
    )]
    [InlineData(
        "cpp",
        "#include <bits/stdc++.h>\n#include <boost/graph/adjacency_list.hpp>\nint main() { "
            + "boost::adjacency_list<> g(3); std::integral auto n = num_vertices(g); "
            + "std::cout << \"é \" << n / 2.0; }"
    )]
    [InlineData(
        "c",
        "#include <math.h>\n#include <stdio.h>\nint main(int n) { char s[9]; fscanf(fopen(\"/dev/stdin\", "
            + "\"r\"), \"%s\", s); fprintf(fopen(\"/dev/stdout\", \"w\"), \"%s %g\", s, sqrt(2.25 * n)); }"
    )]
    [InlineData(
        "java",
        "package a.b; /* public class No */ class Helper { long big = 1L << 40; "
            + "void main() { } } public final class Lösung { public static void main(String... "
            + "a) { System.out.printf(\"%s %.1f\", new java.util.Scanner(System.in).next(), 1.5); } }"
    )]
    [InlineData(
        "java",
        "class Outer { public static class Inner { public static void main(String[] a) { "
            + "System.out.print(\"é 1.5\"); } } }"
    )]
    [InlineData(
        "python3",
        "import random, fractions\nif __name__ == '__main__': print(open(0).read().strip(), 1.5)"
    )]
    [InlineData(
        "python3",
        "import numpy as np\nprint(input(), (np.eye(2) @ np.array([1.0, 2.0])).mean())"
    )]
    [InlineData(
        "javascript",
        "import fs from 'node:fs'; console.log(fs.readFileSync('/dev/stdin', 'utf8'), 1.5)"
    )]
    [InlineData(
        "javascript",
        "require('readline').createInterface({ input: process.stdin }).on('line', line => console.log(line, 1.5))"
    )]
    [InlineData(
        "fsharp",
        "module A\n[<EntryPoint>]\nlet main _ = printfn \"%s %.1f\" (stdin.ReadLine()) 1.5; 0"
    )]
    [InlineData(
        "haskell",
        "import Data.Map ()\nmain = getLine >>= \\line -> putStrLn (line ++ \" 1.5\")"
    )]
    public async Task Accepts_the_ways_people_write_programs(string language, string source)
    {
        var result = await judge.GradeAsync(Package, language, source, "-o random.py");
        Assert.True(
            result.Verdict == Verdict.AC,
            $"{result.Message} {result.TutorLog} {string.Concat(result.Tests.Select(test => test.Errors))}"
        );
    }

    [Theory]
    [InlineData("compilation_memory: 100", "#include \"/dev/zero\"", "100 MiB of memory")]
    [InlineData("compilation_time: 1", "#include \"/dev/stderr\"", "1 s of time")]
    public async Task A_compiler_that_is_stopped_at_a_limit_says_which(
        string limit,
        string source,
        string message
    )
    {
        var result = await judge.GradeAsync(
            TestEngine.PackageOf(["1"], $"time_limit: 1, {limit}"),
            "c",
            source
        );
        Assert.Equal(Verdict.CE, result.Verdict);
        Assert.Contains(message, result.Message);
    }

    [Fact]
    public async Task Compiler_output_that_is_not_UTF8_still_reaches_the_student()
    {
        var result = await judge.GradeAsync(
            Package,
            "c",
            """asm(".error \"bad \xff\xfe bytes\""); int main() { }"""
        );
        Assert.Equal(Verdict.CE, result.Verdict);
        Assert.Contains("bad \uFFFD\uFFFD bytes", result.Message);
    }

    [Fact]
    public async Task JavaScript_loses_no_output_when_it_exits_at_once() =>
        TestEngine.AssertVerdict(
            Verdict.AC,
            await judge.GradeAsync(
                TestEngine.PackageWith("", new string('x', 2 << 20)),
                "javascript",
                "console.log('x'.repeat(2 << 20)); process.exit(0)"
            )
        );

    [Fact]
    public async Task A_Java_program_without_a_main_method_does_not_compile() =>
        Assert.Contains(
            "public static void main",
            (await judge.GradeAsync(Package, "java", "public class A { void main() { } }")).Message
        );

    [Fact]
    public async Task A_missing_toolchain_is_left_out()
    {
        var missing = LanguageTable.Find("java") with
        {
            FindToolchain = () => Toolchain.At("/usr/bin/no-such-compiler"),
        };
        await using var engine = new Engine(
            judge.Data,
            await ContainerHost.CreateAsync(),
            [LanguageTable.Find("c"), missing]
        );
        Assert.Equal("c", engine.Languages.Single().Id);
    }

    [Fact]
    public async Task A_broken_toolchain_is_a_judge_error_and_not_the_students_fault()
    {
        Language[] broken =
        [
            LanguageTable.Find("c") with
            {
                Compile = ["/bin/false"],
            },
            LanguageTable.Python with
            {
                Run = ["/bin/false"],
            },
        ];
        await using var engine = new Engine(judge.Data, await ContainerHost.CreateAsync(), broken);
        foreach (var language in engine.Languages)
        {
            var result = await TestEngine.GradeAsync(
                engine,
                Package,
                language.Id,
                language.Starter
            );
            Assert.Equal(Verdict.JE, result.Verdict);
            Assert.Contains("judge doctor", result.TutorLog);
        }
    }

    [Theory]
    [InlineData(
        "python3",
        "twice.py",
        "def twice(n): return 2 * n",
        "python3/main.py",
        "from twice import twice; print(twice(int(input())))"
    )]
    [InlineData(
        "c",
        "mine.c",
        "int twice(int n) { return 2 * n; }",
        "c/driver.c",
        "#include <stdio.h>\nint twice(int); int main() { printf(\"%d\", twice(21)); }"
    )]
    [InlineData("python3", "mine.py", "print(open('table.txt').read())", "default/table.txt", "42")]
    [InlineData(
        "java",
        "x.java",
        "public class Twice { static int of(int n) { return 2 * n; } public static void main(String[] a) { } }",
        "java/Main.java",
        "public class Main { public static void main(String[] a) { System.out.print(Twice.of(21)); } }"
    )]
    [InlineData("python3", "__main__.py", "print(0)", "python3/main.py", "print(42)")]
    [InlineData(
        "javascript",
        "index.js",
        "console.log(0)",
        "javascript/main.js",
        "console.log(42)"
    )]
    public async Task Included_files_join_the_submission_and_may_drive_it(
        string language,
        string fileName,
        string source,
        string includedPath,
        string included
    )
    {
        var package = TestPackage
            .Modern("limits: { time_limit: 5 }")
            .WithTest("secret/1", "21", "42")
            .With($"include/{includedPath}", included);
        Assert.Equal(
            Verdict.AC,
            (await judge.GradeAsync(package, language, source, fileName)).Verdict
        );
    }

    [Fact]
    public async Task A_test_can_bring_arguments_and_files_which_the_next_does_not_see()
    {
        var package = TestPackage
            .Modern("limits: { time_limit: 5 }")
            .WithTest("secret/1", answer: "first True")
            .With("data/secret/1.yaml", "args: [first]")
            .With("data/secret/1.files/extra.txt", "x")
            .WithTest("secret/2", answer: "False");
        Assert.Equal(
            Verdict.AC,
            (
                await judge.GradeAsync(
                    package,
                    "python3",
                    "import os, sys; print(*sys.argv[1:], os.path.exists('extra.txt') or os.listdir('/given') != [])"
                )
            ).Verdict
        );
    }
}
