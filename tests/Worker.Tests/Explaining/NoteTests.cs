using System.Text.Json;
using Judge.Core.Results;
using Judge.Worker.Explaining.Notes;

namespace Judge.Worker.Tests.Explaining;

/// <summary>The problem: print twice the input. It has no validator, so all notes come from the hidden test.</summary>
public class NoteTests(TestEngine engine) : IClassFixture<TestEngine>
{
    private const string Hidden = "1987654321";

    private static readonly TestPackage Package = TestPackage
        .Modern("limits: { time_limit: 5, memory: 256 }")
        .WithTest("sample/1", "3", "6")
        .WithTest("secret/1", Hidden, "3975308642");

    [Theory]
    [InlineData(
        "c",
        "#include <stdio.h>\nvoid main() { long n; scanf(\"%ld\", &n); printf(\"%ld\\n\", 2 * n); }",
        2,
        "Use `int main`"
    )]
    [InlineData(
        "c",
        "#include <stdio.h>\nint main() { int n; scanf(\"%d\", &n);\nprintf(\"%d\\n\", n + n); }",
        3,
        "overflows"
    )]
    [InlineData(
        "c",
        "#include <stdio.h>\nint a[9];\nint main() { int n; scanf(\"%d\", &n);\na[n] = 6;\nprintf(\"%d\\n\", a[3]); }",
        4,
        "index is out of range"
    )]
    [InlineData(
        "c",
        "#include <stdio.h>\nint main() { int n, sum; scanf(\"%d\", "
            + "&n);\nif (n < 9) sum = 2 * n;\nprintf(\"%d\\n\", sum); }",
        4,
        "`sum` may be used before"
    )]
    [InlineData(
        "cpp",
        "#include <cstdio>\nint f() { std::puts(\"5\"); }\nint main() { f(); }",
        2,
        "`return`"
    )]
    [InlineData(
        "cpp",
        "#include <vector>\n#include <cstdio>\nint main() { std::vector<int> v;\nstd::printf(\"%d\", v.back()); }",
        4,
        "empty"
    )]
    [InlineData(
        "c",
        "#include <stdio.h>\nint main() {\nfreopen(\"in.txt\", \"r\", stdin); puts(\"0\"); }",
        3,
        "standard input"
    )]
    [InlineData(
        "c",
        "int main() {\n// a “comment”\n \u00A0return 0; }",
        3,
        "Column 2 holds a no-break space"
    )]
    [InlineData(
        "csharp",
        "Console.WriteLine(6);\nConsole.WriteLine(“a”);",
        2,
        "Column 19 holds a curly quote"
    )]
    [InlineData("python3", "x = 1\nprint(x − 1)", 2, "dash in place of a minus")]
    [InlineData(
        "csharp",
        "int Take(Queue<int> q) {\nreturn q.Dequeue();\n}\nConsole.WriteLine(Console.ReadLine() == \"3\" ? 6 "
            + ": Take(new()));",
        2,
        "InvalidOperationException. It takes from a collection that is empty"
    )]
    [InlineData(
        "csharp",
        "Console.WriteLine(2 * long.Parse(Console.ReadLine()));\nConsole.ReadKey();",
        2,
        "no keyboard"
    )]
    [InlineData("python3", "import os\nos.fork()", 2, "threads, but no processes")]
    [InlineData(
        "python3",
        "def f(n):\n    return [0, 2, 4, 6][n]\nprint(f(int(input())))",
        2,
        "IndexError"
    )]
    [InlineData(
        "java",
        "public class Twice {\npublic static void main(String[] a) {\nSystem.out.println(6 / (4 - "
            + "Math.min(4, new java.util.Scanner(System.in).nextInt()))); } }",
        3,
        "divides by zero"
    )]
    [InlineData(
        "javascript",
        "const n = +require('fs').readFileSync(0, 'utf8');\nconsole.log([0, 0, 0, [6]][n][0]);",
        2,
        "points to nothing"
    )]
    public async Task A_failure_gets_its_line_and_its_cause(
        string language,
        string source,
        int line,
        string cause
    )
    {
        var note = (
            await engine.ExplainAsync(Package, language, source)
        ).Explanation.FindMainLine();

        Assert.Contains(cause, note?.Text);
        Assert.Equal(line, note!.Line);
    }

    [Theory]
    [InlineData(
        "python3",
        "n = input()\nif n == '3': print(6)\nelse: raise type('E' + n, (Exception,), {})(n)"
    )]
    [InlineData(
        "python3",
        "n = input()\nif n == '3': print(6)\nelse: exec(compile('1/0', f'/program/{n}/x{n}.py', 'exec'))"
    )]
    [InlineData(
        "python3",
        "import sys\nn = input()\nif n == '3': print(6)\nelse: "
            + "sys.exit(f'Traceback (most recent call last):\\n  File \"solution.py\", line {n[:5]}\\nIndexError: "
            + "{n}')"
    )]
    [InlineData(
        "csharp",
        "var n = Console.ReadLine();\nif (n != \"3\") throw new InvalidOperationException($\"{n} in "
            + "{n}.cs:line {n[..4]}\");\nConsole.WriteLine(6);"
    )]
    [InlineData(
        "c",
        "#include <stdio.h>\nint a[9];\nint main() { int n; scanf(\"%d\", &n);\na[n] = 6;\nprintf(\"%d\", a[3]); }"
    )]
    [InlineData(
        "c",
        "#include <stdio.h>\nint main() { int n; scanf(\"%d\", &n); "
            + "if (n == 3) return !puts(\"6\");\nfprintf(stderr, \"solution.c:%d:1: runtime error: "
            + "index %d out of bounds\\n%d.c:1\\n\", n / 100000, n, n); return 1; }"
    )]
    public async Task A_program_cannot_spell_out_a_hidden_input(string language, string source)
    {
        var (result, explanation) = await engine.ExplainAsync(Package, language, source);

        Assert.Equal(Verdict.RTE, result.Tests[1].Verdict);
        Assert.NotEmpty(explanation.Notes);
        Assert.DoesNotContain(Hidden[..4], JsonSerializer.Serialize(explanation));
    }

    [Fact]
    public async Task A_prompt_on_a_sample_is_recognised() =>
        Assert.Contains(
            "prompt",
            Assert
                .Single(
                    (
                        await engine.ExplainAsync(
                            Package,
                            "python3",
                            "print(2 * int(input('Enter n:')))"
                        )
                    )
                        .Explanation
                        .Notes
                )
                .Text
        );

    [Fact]
    public async Task A_flood_of_warnings_does_not_fail_a_program()
    {
        var source =
            $"#include <stdio.h>\n#define A if (n = n) {{}} if (n = n) {{}} if (n = n) {{}} if (n = n) {{}} "
            + $"/*{new string(' ', 9000)}*/\n"
            + "#define B A A A A A A A A A A A A A A A A\nint main() { long n; scanf(\"%ld\", &n); "
            + "B B B B B B B B B B B B B B B B printf(\"%ld\", 2 * n); }";

        TestEngine.AssertVerdict(Verdict.AC, await engine.GradeAsync(Package, "c", source));
    }

    [Theory]
    [InlineData("2.5", "2,5", "decimal comma")]
    [InlineData("7", "n = 3\n7", "debugging output")]
    [InlineData("7", "Please give n: 7", "prompt")]
    [InlineData("1 2", "[1, 2]", "brackets")]
    [InlineData("7", "7.0", "written differently")]
    [InlineData("1 2", "12", "Spaces")]
    [InlineData("4000000000", "-294967296", "32 or 64 bits")]
    [InlineData("YES", "yes", "capital")]
    [InlineData("1 2", "2 1", "another order")]
    [InlineData("1 2", "1", "ends too early")]
    [InlineData("7", "", "prints nothing")]
    [InlineData("7", "8", null)]
    [InlineData("7", "3 7", null)]
    [InlineData("1000001", "1000000", null)]
    [InlineData("0.501", "0.502", null)]
    public void Near_misses_are_told_from_wrong_answers(
        string expected,
        string output,
        string? advice
    )
    {
        if (advice is null)
            Assert.Null(NearMisses.Describe(expected, output));
        else
            Assert.Contains(advice, NearMisses.Describe(expected, output));
    }
}
