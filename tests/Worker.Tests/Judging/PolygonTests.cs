using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Results;

namespace Judge.Worker.Tests.Judging;

/// <summary>Packages in Polygon's layout, with programs that follow testlib's arguments and exit codes.</summary>
public class PolygonTests(TestEngine judge) : IClassFixture<TestEngine>
{
    /// <summary>The program's output tells it what to say.</summary>
    private const string ObedientChecker = """
        import sys
        words = open(sys.argv[2]).read().split()
        if words == open(sys.argv[3]).read().split(): sys.exit(0)
        if words[:1] == ['say']:
            print(*words[2:], file=sys.stderr)
            sys.exit(int(words[1]))
        sys.exit(1)
        """;

    private const string Checker =
        """<checker><source path="files/check.py" type="python.3"/></checker>""";

    [Fact]
    public async Task A_package_with_a_header_a_validator_and_tagged_solutions_verifies()
    {
        const string Assets = """
            <checker><source path="files/check.cpp" type="cpp.g++17"/></checker>
            <validators><validator><source path="files/valid.py" type="python.3"/></validator></validators>
            <solutions>
              <solution tag="main"><source path="solutions/echo.py" type="python.3"/></solution>
              <solution tag="wrong-answer"><source path="solutions/one.py" type="python.3"/></solution>
              <solution tag="accepted"><source path="solutions/old.py" type="python.2"/></solution>
              <solution tag="time-limit-exceeded-or-accepted"><source path="solutions/echo.py"/></solution>
            </solutions>
            """;
        var problem = Read(
            Package("""<test sample="true"/><test group="big"/>""", Assets)
                .With(
                    "files/own.h",
                    "#include <cstdio>\nint first(char* path) { return fgetc(fopen(path, \"r\")); }"
                )
                .With(
                    "files/check.cpp",
                    "#include \"own.h\"\nint main(int, char** a) { return first(a[2]) != first(a[3]); }"
                )
                .With(
                    "files/valid.py",
                    "import sys; exit((input() == '2') != (sys.argv[-2:] == ['--group', 'big']))"
                )
                .With("solutions/echo.py", "print(input())")
                .With("solutions/one.py", "print(1)")
                .With("solutions/old.py", "print 1")
        );
        Assert.Equal(
            ("echo", "Echo", 2.5, 64),
            (
                problem.Name,
                problem.Title,
                problem.Limits.Time!.Value.TotalSeconds,
                problem.Limits.MemoryMiB
            )
        );
        Assert.Matches(
            @"(?s)^Say <code>it</code>\..*Input.*A number\..*\{\{remainingsamples\}\}",
            problem.Statements[0].Text.Trim()
        );
        Assert.Equal(
            ("shown\n", "1\n"),
            (problem.Samples[0].Input!.Excerpt(9), problem.Samples[0].Output!.Excerpt(9))
        );

        var report = await judge.Engine.VerifyAsync(problem);
        Assert.Equal([], report.Errors.Concat(report.Warnings));
        Assert.Equal(
            [Verdict.AC, null, Verdict.AC, Verdict.WA],
            report.Solutions.Select(solution => solution.Result?.Verdict)
        );
    }

    [Theory]
    [InlineData("say 2 wrong output format", Verdict.WA)]
    [InlineData("say 8 unexpected eof", Verdict.WA)]
    [InlineData("say 3 FAIL", Verdict.JE)]
    [InlineData("say 0 partially correct (0)", Verdict.JE)]
    [InlineData("say 7 points 5", Verdict.JE)]
    public async Task Each_exit_code_of_a_checker_has_its_verdict(string output, Verdict verdict) =>
        Assert.Equal(
            verdict,
            (await GradeAsync(Package("<test/>", Checker), $"print('{output}')")).Verdict
        );

    [Theory]
    [InlineData("", 100)]
    [InlineData("1", 40)]
    [InlineData("2", 70)]
    [InlineData("3", 40)]
    [InlineData("5", 90)]
    [InlineData("7", 80)]
    public async Task Groups_keep_their_points_policies_and_dependencies(string failed, int score)
    {
        const string Tests = """
            <test sample="true" group="0"/><test group="hard" points="30"/>
            <test group="easy" points="15"/><test group="easy" points="15"/>
            <test group="each" points="10"/><test group="each" points="10"/><test group="each" points="20"/>
            """;
        const string Groups = """
            <group name="0" points-policy="complete-group"/>
            <group name="hard" points-policy="complete-group">
              <dependencies><dependency group="easy"/></dependencies>
            </group>
            <group name="easy" points="30" points-policy="complete-group">
              <dependencies><dependency group="0"/></dependencies>
            </group>
            <group name="each" points-policy="each-test"/>
            """;
        var result = await GradeAsync(
            Package(Tests, Checker, Groups),
            $"n = input(); print('no' if n == '{failed}' else n)"
        );
        Assert.Equal((score, 100), (result.Score, result.MaxScore));
    }

    [Theory]
    [InlineData("", "2.5", 5)]
    [InlineData("treat-points-from-checker-as-percent='true'", "25", 10)]
    [InlineData("", "0", 0)]
    public async Task A_checker_may_give_points_or_percent(
        string attribute,
        string points,
        int score
    )
    {
        var package = Package(
                """<test points="10"/><test points="30"/>""",
                Checker,
                judging: attribute
            )
            .With("files/check.py", ObedientChecker + "\n# As quitp() does.");
        Assert.Equal(
            score,
            (await GradeAsync(package, $"print('say 7 points {points} fine')")).Score
        );
    }

    [Theory]
    [InlineData("print(input())", Verdict.AC)]
    [InlineData("print(input(), flush=True); import sys; sys.stdin.read()", Verdict.AC)]
    [InlineData("print('for the checker to reject')", Verdict.WA)]
    [InlineData("print('rude', flush=True)\nwhile True: pass", Verdict.WA)]
    public async Task The_checker_judges_what_the_interactor_has_written(
        string source,
        Verdict verdict
    )
    {
        const string Interactor = """
            import sys
            print(open(sys.argv[1]).read().strip(), flush=True)
            reply = input()
            open(sys.argv[2], 'w').write(reply)
            sys.exit(reply == 'rude')
            """;
        var package = Package(
                "<test/>",
                Checker
                    + """<interactor><source path="files/talk.py" type="python.3"/></interactor>"""
            )
            .With("files/talk.py", Interactor);
        Assert.Equal(verdict, (await GradeAsync(package, source)).Verdict);
    }

    [Theory]
    [InlineData(
        "tests/%02d<",
        "missing/%02d<",
        "missing/01 is missing, so this is not a full package"
    )]
    [InlineData("<judging ", "<judging run-count='2' ", "runs the program twice")]
    [InlineData("python.3", "pas.fpc", "is a checker in pas.fpc")]
    [InlineData("2500", "soon", "'soon' for time-limit")]
    [InlineData("</problem>", "", "problem.xml is not valid XML")]
    [InlineData(
        "<problem ",
        "<!DOCTYPE a [<!ENTITY b 'c'>]><problem ",
        "problem.xml is not valid XML"
    )]
    public void What_cannot_be_converted_is_refused_with_its_cause(
        string old,
        string replacement,
        string refusal
    )
    {
        var package = Package("<test/>", Checker);
        package = package.With(
            "problem.xml",
            package.Files.ReadText("problem.xml").Replace(old, replacement)
        );
        Assert.Contains(refusal, Assert.Throws<PackageException>(() => Read(package)).Message);
    }

    /// <summary>Each test's input and answer are its number.</summary>
    private static TestPackage Package(
        string tests,
        string assets,
        string groups = "",
        string judging = ""
    )
    {
        var package = new TestPackage(PackageFiles.Empty)
            .With(
                "problem.xml",
                $"""
                <problem short-name="echo">
                  <names><name language="english" value="Echo"/></names>
                  <statements>
                    <statement language="english" path="statements/english/problem.tex" type="application/x-tex"/>
                  </statements>
                  <judging {judging}><testset name="tests">
                    <time-limit>2500</time-limit><memory-limit>67108864</memory-limit>
                    <input-path-pattern>tests/%02d</input-path-pattern>
                    <answer-path-pattern>tests/%02d.a</answer-path-pattern>
                    <tests>{tests}</tests><groups>{groups}</groups>
                  </testset></judging>
                  <files><resources><file path="files/own.h"/></resources></files>
                  <assets>{assets}</assets>
                </problem>
                """
            )
            .With(
                "statements/english/problem.tex",
                """
                \begin{problem}{Echo}{standard input}{standard output}{2.5 seconds}{64 megabytes}
                Say \t{it}.
                \InputFile
                A number.
                \Example
                \begin{example}
                \exmpfile{example.01}{example.01.a}%
                \end{example}
                \end{problem}
                """
            )
            .With("statements/english/example.01", "shown\n")
            .With("statements/english/example.01.a", "1\r\n")
            .With("files/check.py", ObedientChecker);
        for (var number = 1; number < tests.Split("<test").Length; number++)
            package = package
                .With($"tests/{number:00}", $"{number}\n")
                .With($"tests/{number:00}.a", $"{number}\n");
        return package;
    }

    private static Problem Read(TestPackage package)
    {
        using var source = PackageSource.FromFiles("echo-1$linux", package.Files);
        return source.ReadProblem();
    }

    private Task<GradeResult> GradeAsync(TestPackage package, string python) =>
        judge.GradeAsync(new TestPackage(Read(package).Files), "python3", python);
}
